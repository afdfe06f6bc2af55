import type { Part } from './part.ts';
import { describePart, isWithin } from './sight.ts';
import type { Test, Visit } from './visit.ts';

interface TabOptions {
  /** Whether it is the row's own key, Tab or Shift+Tab, and not a step towards it. */
  isOwn?: boolean;
}

/** A date field takes several presses, and a scrolling area is a stop that the page does not list. */
const sparePresses = 8;

/** Presses Tab from where focus is, and resolves to whether `test` came true before the page's end. */
export async function tabUntil(
  visit: Visit,
  test: Test,
  { isOwn }: TabOptions = {},
): Promise<boolean> {
  const limit = visit.sight.parts.filter((part) => part.isTabbable).length + sparePresses;
  for (let presses = 0; presses < limit; presses++) {
    await (isOwn ? visit.pressOwn() : visit.press('Tab'));
    if (test(visit.sight)) return true;
    if (visit.sight.focus?.tag === 'vitrine-edge') break;
  }
  return visit.comesTrue(test);
}

/** Arrives as a keyboard user does, from the stop before. Focus from a script would hide a fault. */
export async function tabTo(visit: Visit, parts: Part[], options: TabOptions = {}): Promise<void> {
  await visit.addEdges();
  const isInside = (part: Part | undefined): boolean => parts.some((one) => isWithin(part, one));
  const inOrder =
    options.isOwn && visit.key === 'Shift+Tab' ? visit.sight.parts.toReversed() : visit.sight.parts;
  const before = inOrder
    .slice(0, inOrder.findIndex(isInside))
    .findLast((part) => part.isTabbable && !parts.some((one) => isWithin(one, part)));
  // A positive tabindex puts the stops out of the page's order, so the second try starts at its edge.
  for (const start of new Set([before, inOrder.find(({ tag }) => tag === 'vitrine-edge')])) {
    if (start) await visit.focus(start);
    if (await tabUntil(visit, ({ focus }) => isInside(focus), options)) return;
  }
  visit.fail(
    `${options.isOwn ? visit.key : 'Tab'} to reach ${describePart(parts[0]!)}`,
    'it never did',
  );
}

/** Brings focus to a control, unless it is there. */
export async function reach(visit: Visit, part: Part): Promise<void> {
  if (!visit.sight.hasFocusIn(part)) await tabTo(visit, [part]);
}

/** Works a button on the way to the row's key. One broken key should not fail the other rows. */
export async function operate(visit: Visit, button: Part, test: Test): Promise<boolean> {
  for (const way of ['Enter', 'Space', 'click']) {
    if (way !== 'click' && !visit.sight.hasFocusIn(button)) await visit.focus(button);
    await (way === 'click' ? visit.click(button) : visit.press(way));
    if (await visit.comesTrue(test)) return true;
  }
  return false;
}
