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
    const { start, open } = element.dataset;
    this.toggle(start === 'open' || open !== undefined);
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
