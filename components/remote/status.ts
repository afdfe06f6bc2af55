import { create } from '../create.ts';
import { closest } from '../flat-tree.ts';
import { unclobbered } from '../unclobbered.ts';

/** Set on the element, because the region may be in a shadow root that lacks the stylesheet. */
const offScreen =
  'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

/** Made when a request starts, because a live region must be there before its text. */
export function statusRegion(near: Element): Element {
  // Whatever is outside an open modal is inert.
  const host = unclobbered(closest(near, ':modal') ?? document.body);
  const region =
    host.querySelector<HTMLElement>(':scope > .remote-status') ??
    host.appendChild(create('div', 'remote-status'));
  region.style.cssText = offScreen;
  region.ariaLive = 'polite';
  return region;
}

/** Announces new content for `target`: its text if that is short, and otherwise `updated`. */
export function announce(content: DocumentFragment, target: Element, updated: string): void {
  if (closest(target, '[aria-live],[role=status],[role=alert],[role=log]')) return;
  const text = content.textContent!.replace(/\s+/g, ' ').trim();
  const announcement = create('div', '', text && text.length <= 200 ? text : updated);
  statusRegion(target).replaceChildren(announcement);
  // Left there, it would be met a second time by somebody reading down the page.
  setTimeout(() => announcement.remove(), 7000);
}
