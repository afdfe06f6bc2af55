import { formHeld, linkHeld, reloadHeld } from 'virtual:vitrine/words';

function say(demo: HTMLElement, text: string): void {
  demo.parentElement!.querySelector('.vt-held')?.remove();
  const note = Object.assign(document.createElement('p'), { className: 'vt-held', role: 'status' });
  demo.after(note);
  // A live region is announced only if it was there before its text.
  requestAnimationFrame(() => note.append(text));
}

/**
 * A static host cannot answer a demo's form, and the reader would lose their place. So a submit
 * that nothing else has taken is stopped, and the demo says what would have happened.
 */
export function holdSubmits(demo: HTMLElement, isHeld: (method: string) => boolean): void {
  // In a frame, a form may be in a dialog at the end of the body.
  const scope = demo.closest('.vt-bare') ?? demo;
  // On the window, to come after the listeners of frameworks and of the components.
  addEventListener('submit', (event) => {
    const form = event.target as HTMLFormElement;
    const written = event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    const method = (written ?? 'get').toUpperCase();
    if (event.defaultPrevented || !scope.contains(form) || method === 'DIALOG' || !isHeld(method))
      return;
    event.preventDefault();
    say(demo, formHeld.replaceAll('{method}', method));
  });
}

/** Keeps a link from replacing the demo in its frame with another page. */
export function holdLinks(demo: HTMLElement): void {
  addEventListener('click', (event) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    const href = link?.getAttribute('href');
    const opensElsewhere =
      link?.target === '_blank' || event.ctrlKey || event.metaKey || event.shiftKey;
    if (typeof href !== 'string' || event.defaultPrevented || opensElsewhere) return;
    if (
      href.startsWith('#') ||
      link!.hasAttribute('download') ||
      !link!.protocol.startsWith('http')
    )
      return;
    event.preventDefault();
    say(demo, href ? linkHeld.replaceAll('{url}', () => href) : reloadHeld);
  });
}
