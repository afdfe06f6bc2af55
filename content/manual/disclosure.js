/**
 * @cssclass disclosure-open - Is set on the element while its panel shows.
 * @attr {'open' | 'closed'} [data-start=closed] - Sets how it starts.
 * @attr {boolean} data-open - Starts it open. {@deprecated Use `data-start`.}
 * @fires {CustomEvent<boolean>} disclosure-toggle - Fires when it opens or closes.
 */
export class Disclosure {
  #element;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
    this.toggle(element.dataset.start === 'open' || element.hasAttribute('data-open'));
  }

  /**
   * Opens or closes the panel.
   * @param {boolean} [force]
   */
  toggle(force) {
    const detail = this.#element.classList.toggle('disclosure-open', force);
    this.#element.dispatchEvent(new CustomEvent('disclosure-toggle', { detail }));
  }
}
