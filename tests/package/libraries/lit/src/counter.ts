import { html, LitElement } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';

/**
 * Counts the seats in a booking.
 * @slot - What is counted.
 * @fires hb-change - The count has changed.
 * @csspart button - The button that adds one.
 * @cssprop [--hb-gap=1rem] - The space before the count.
 */
@customElement('hb-counter')
export class Counter extends LitElement {
  /** The number of seats. */
  @property({ type: Number }) count = 0;
  @state() private presses = 0;

  /** Adds one seat. */
  add() {
    this.presses += 1;
    this.count += 1;
    this.dispatchEvent(new Event('hb-change'));
  }

  override render() {
    return html`<button part="button" @click=${this.add}><slot></slot>: ${this.count}</button>`;
  }
}
