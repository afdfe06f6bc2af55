import { html, LitElement } from 'lit';
import { customElement, property } from 'lit/decorators.js';

/**
 * A short status beside a sailing.
 * @slot - Its text.
 */
@customElement('hb-badge')
export class Badge extends LitElement {
  /** How urgent it looks. */
  @property() tone: 'calm' | 'loud' = 'calm';

  override render() {
    return html`<b class=${this.tone}><slot></slot></b>`;
  }
}
