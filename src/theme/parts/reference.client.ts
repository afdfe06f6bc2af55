import { holdInPlace } from '../../tags/code-tabs/hold-in-place.client.ts';
import { chosenLabel, onTabChoice, rememberLabel } from '../../tags/code-tabs/tab-choice.client.ts';

const ownedSelector = '[data-shown-with]';

/** Shows the sections and outline entries of the framework that the code tabs show. */
function followChoice(control: HTMLElement): void {
  const buttons = [...control.querySelectorAll('button')];
  const labels = buttons.map(({ value }) => value);
  const served = buttons.find(({ ariaPressed }) => ariaPressed === 'true')!.value;

  function show(label: string): void {
    for (const button of buttons) button.ariaPressed = String(button.value === label);
    for (const element of document.querySelectorAll<HTMLElement>(ownedSelector)) {
      delete element.dataset.waiting;
      if (element.dataset.shownWith === label) element.removeAttribute('hidden');
      // The browser's Find should look in a section, but not in its entries in the outline.
      else element.setAttribute('hidden', element.localName === 'li' ? '' : 'until-found');
    }
  }

  const ownerOf = (target: Element | null): string | undefined =>
    target?.closest<HTMLElement>(ownedSelector)?.dataset.shownWith;

  /** A link shows what it points to, and leaves the reader's choice for other pages as it is. */
  function reveal(target: Element | null): void {
    const owner = ownerOf(target);
    if (owner) show(owner);
  }

  function targetOf(hash: string): Element | null {
    try {
      return document.getElementById(decodeURIComponent(hash.slice(1)));
    } catch {
      return null;
    }
  }

  show(ownerOf(targetOf(location.hash)) ?? chosenLabel(labels) ?? served);
  onTabChoice(() => show(chosenLabel(labels) ?? served));
  for (const button of buttons) {
    button.addEventListener('click', () => {
      holdInPlace(control);
      rememberLabel(button.value);
    });
  }
  let found: Element | undefined;
  addEventListener('beforematch', ({ target }) => reveal((found = target as Element)));
  // These are for browsers that have no `until-found`.
  addEventListener('click', ({ target }) => {
    const link = (target as Element).closest('a');
    if (link?.pathname === location.pathname) reveal(targetOf(link.hash));
  });
  addEventListener('hashchange', () => {
    const target = targetOf(location.hash);
    // On Back, Firefox reveals it first, and then restores a position from the other layout.
    const wasHidden = target?.closest(`${ownedSelector}[hidden]`) ?? found?.contains(target);
    found = undefined;
    if (!target || !wasHidden) return;
    reveal(target);
    target.scrollIntoView();
  });
}

const control = document.querySelector<HTMLElement>('.vt-frameworks');
if (control) followChoice(control);
