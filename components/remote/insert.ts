import { create } from '../create.ts';
import { contains, focusedElement } from '../flat-tree.ts';
import { unclobbered } from '../unclobbered.ts';
import { moveFocus } from './dom.ts';
import { fade } from './fade.ts';
import { announce } from './status.ts';
import { makeIdsUnique } from './unique-ids.ts';

export type Swap = 'replace' | 'append' | 'outer';

export interface Placing {
  /** What is announced for content whose own text is too long. */
  updated: string;
  onInsert(added: Element[]): void;
}

/** Puts safe content in the page, fades it in, announces it, and rescues a focus that it displaces. */
export function insert(
  content: DocumentFragment,
  target: HTMLElement,
  swap: Swap,
  { updated, onInsert }: Placing,
): void {
  const view = unclobbered(target);
  const leaving = { replace: [...view.children], append: [], outer: [target] }[swap];
  const losesFocus = leaving.some((element) => contains(element, focusedElement()));
  announce(content, target, updated);
  makeIdsUnique(content, target, leaving);
  const hasBareText = [...content.childNodes].some(
    (node) => node instanceof Text && node.data.trim(),
  );
  if (hasBareText && swap !== 'replace')
    content.append(create(content.children.length ? 'div' : 'span', '', ...content.childNodes));
  const added = [...content.children] as HTMLElement[];

  if (swap === 'outer') view.replaceWith(content);
  else if (swap === 'replace') view.replaceChildren(content);
  else {
    for (const placeholder of view.querySelectorAll<HTMLElement>('[data-remote-placeholder]')) {
      void fade(placeholder, 'out');
    }
    view.append(content);
  }
  onInsert(added);
  for (const element of hasBareText && swap === 'replace' ? [target] : added) {
    if (!unclobbered(element).hasAttribute('hidden')) void fade(element, 'in');
  }
  const landing = swap === 'outer' ? added[0] : target;
  if (losesFocus && landing) moveFocus(landing);
}
