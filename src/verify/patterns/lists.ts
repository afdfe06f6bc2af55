// Moving among the items of a widget, by roving focus or by an active descendant. A disabled item
// may take focus or be passed over, as both are allowed.
import { mirrored } from '../../base/manifest/standard-row.ts';
import type { Part } from './part.ts';
import { describePart, isWithin, type Sight } from './sight.ts';
import type { Visit } from './visit.ts';

export type Way = 'next' | 'previous';

export interface List {
  items(sight: Sight): Part[];
  keys: Record<Way, string>;
  /** Whether focus is in a text field, whose Home and End may change what is listed. */
  isUnderText?: boolean;
}

export const opposite = (way: Way): Way => (way === 'next' ? 'previous' : 'next');

export function arrowsOf(
  { orientation, isRightToLeft }: Part,
  usual: 'horizontal' | 'vertical',
): List['keys'] {
  if ((orientation ?? usual) === 'vertical') return { next: 'ArrowDown', previous: 'ArrowUp' };
  const next = isRightToLeft ? 'ArrowLeft' : 'ArrowRight';
  return { next, previous: mirrored(next) };
}

export const currentOf = (list: List, sight: Sight): Part | undefined =>
  list.items(sight).findLast((item) => isWithin(sight.current, item));

export const enabledIn = (list: List, sight: Sight): Part[] =>
  list.items(sight).filter((item) => !item.isDisabled);

function inOrder(list: List, sight: Sight, way: Way): Part[] {
  return way === 'next' ? list.items(sight) : list.items(sight).toReversed();
}

/** The items beyond the current one. */
function ahead(list: List, sight: Sight, way: Way): Part[] {
  const items = inOrder(list, sight, way);
  const current = currentOf(list, sight);
  return items.slice(items.findIndex(({ id }) => id === current?.id) + 1);
}

const firstEnabled = (items: Part[]): Part | undefined => items.find((item) => !item.isDisabled);

const upToEnabled = (items: Part[]): Part[] =>
  items.slice(0, items.indexOf(firstEnabled(items)!) + 1);

const isOnOneOf = (items: Part[], { current }: Sight): boolean =>
  items.some((item) => isWithin(current, item));

/** Whether focus is at the end that `way` leads to. */
export const isAtEnd = (list: List, sight: Sight, way: Way): boolean =>
  isOnOneOf(upToEnabled(inOrder(list, sight, opposite(way))), sight);

/** Moves to the next enabled item that way, which must exist. */
export async function step(visit: Visit, list: List, way: Way, isOwn = false): Promise<void> {
  for (;;) {
    const beyond = ahead(list, visit.sight, way);
    // From outside the items, a widget may go on from the one that had focus last.
    const allowed = currentOf(list, visit.sight) ? upToEnabled(beyond) : beyond;
    const goal = firstEnabled(allowed) ?? visit.fail('another enabled item', 'there is none');
    const key = list.keys[way];
    await (isOwn ? visit.pressOwn(key) : visit.press(key));
    await visit.expect(`${key} to move focus to ${describePart(goal)}`, (sight) =>
      isOnOneOf(allowed, sight),
    );
    if (!currentOf(list, visit.sight)?.isDisabled) return;
  }
}

/** Makes sure that focus is on an item, with an enabled one beyond it. */
async function makeRoom(visit: Visit, list: List, way: Way): Promise<void> {
  if (!currentOf(list, visit.sight)) await step(visit, list, 'next');
  while (!firstEnabled(ahead(list, visit.sight, way))) await step(visit, list, opposite(way));
}

/** Home or End, or else wrapping around from the other end. Nothing is lost if it does not work. */
async function tryShortcut(visit: Visit, list: List, way: Way): Promise<void> {
  if (!list.isUnderText) await visit.press(way === 'next' ? 'End' : 'Home');
  else if (isAtEnd(list, visit.sight, opposite(way))) {
    await visit.press(list.keys[opposite(way)]);
    if (!(await visit.comesTrue((sight) => currentOf(list, sight))))
      await visit.press(list.keys[opposite(way)]);
  }
  await visit.rest();
}

export async function goToEnd(visit: Visit, list: List, way: Way): Promise<void> {
  if (ahead(list, visit.sight, way).length > 4) await tryShortcut(visit, list, way);
  if (!currentOf(list, visit.sight)) await step(visit, list, 'next');
  while (firstEnabled(ahead(list, visit.sight, way))) await step(visit, list, way);
}

export async function goTo(visit: Visit, list: List, goal: Part): Promise<void> {
  while (!isOnOneOf([goal], visit.sight)) {
    const isAhead = ahead(list, visit.sight, 'next').some(({ id }) => id === goal.id);
    await step(visit, list, isAhead ? 'next' : 'previous');
  }
}

export async function checkMove(visit: Visit, list: List, way: Way): Promise<void> {
  await makeRoom(visit, list, way);
  await step(visit, list, way, true);
}

export const isSelected =
  (part: Part) =>
  (sight: Sight): boolean =>
    Boolean(sight.now(part)?.isSelected);

export const isAloneSelected =
  (list: List, { id }: Part) =>
  (sight: Sight): boolean =>
    list.items(sight).every((one) => one.isSelected === (one.id === id));

/** Also finds out whether selection follows focus. */
export async function checkMoveAndSelection(
  visit: Visit,
  list: List,
  way: Way,
): Promise<'automatic' | 'manual'> {
  await makeRoom(visit, list, way);
  const goal = firstEnabled(ahead(list, visit.sight, way))!;
  // An item that stays selected while another has focus is not selected by arriving on it.
  const wasLeftSelected = !(await visit.comesTrue((sight) => !isSelected(goal)(sight)));
  await step(visit, list, way, true);
  return !wasLeftSelected && (await visit.comesTrue(isSelected(goal))) ? 'automatic' : 'manual';
}

/** Moves to an item that is not selected. Resolves to nothing if arriving selects it. */
export async function goToUnselected(visit: Visit, list: List): Promise<Part | undefined> {
  const current = currentOf(list, visit.sight);
  if (
    current &&
    !current.isSelected &&
    !current.isDisabled &&
    !(await visit.comesTrue(isSelected(current)))
  )
    return current;
  const others = list
    .items(visit.sight)
    .filter(({ id, isDisabled }) => id !== current?.id && !isDisabled);
  const goal = others.find((item) => !item.isSelected) ?? others[0]!;
  await goTo(visit, list, goal);
  return (await visit.comesTrue(isSelected(goal))) ? undefined : goal;
}

/** Presses on from the last enabled item. `outside` is focus that has left the items. */
export async function checkWrap(
  visit: Visit,
  list: List,
  way: Way,
  isRequired = false,
): Promise<'wraps' | 'stops' | 'outside'> {
  await goToEnd(visit, list, way);
  const key = list.keys[way];
  const goal = firstEnabled(inOrder(list, visit.sight, way))!;
  const wanted = `${key} to wrap around to ${describePart(goal)}`;
  for (let presses = list.items(visit.sight).length; presses > 0; presses--) {
    const from = currentOf(list, visit.sight);
    const hasMoved = (sight: Sight): boolean => currentOf(list, sight)?.id !== from?.id;
    await visit.pressOwn(key);
    if (isRequired)
      await visit.expect(wanted, (sight) => hasMoved(sight) && currentOf(list, sight));
    if (!(await visit.comesTrue(hasMoved))) return 'stops';
    if (!(await visit.comesTrue((sight) => currentOf(list, sight)))) return 'outside';
    if (!currentOf(list, visit.sight)!.isDisabled) break;
  }
  await visit.expect(wanted, (sight) => isAtEnd(list, sight, opposite(way)));
  return 'wraps';
}

/** For a widget whose focus must stay among its items. */
export async function checkOptionalWrap(visit: Visit, list: List, way: Way): Promise<string> {
  const behaviour = await checkWrap(visit, list, way);
  return behaviour === 'outside' ? visit.fail('focus to wrap around or to stay') : behaviour;
}

/** Home or End. Resolves to whether it went to that end. */
export async function jumps(visit: Visit, list: List, way: Way): Promise<boolean> {
  await makeRoom(visit, list, way);
  // From next to the end, a key that moves by one would pass.
  if (
    ahead(list, visit.sight, way).filter((item) => !item.isDisabled).length < 2 &&
    firstEnabled(ahead(list, visit.sight, opposite(way)))
  )
    await step(visit, list, opposite(way));
  const from = currentOf(list, visit.sight)!;
  await visit.pressOwn();
  if (await visit.comesTrue((sight) => isAtEnd(list, sight, way))) return true;
  const current = currentOf(list, visit.sight);
  if (current && current.id !== from.id)
    visit.fail(`focus to move to the ${way === 'next' ? 'last' : 'first'} item, or to stay`);
  return false;
}

export const supportedIf = (isSupported: boolean): string =>
  isSupported ? 'supported' : 'unsupported';

const initialOf = ({ name }: Part): string => name.charAt(0).toLowerCase();

/** Types the first letter of an item. Only those on a US keyboard can be pressed. */
export async function checkTypeAhead(visit: Visit, list: List): Promise<string> {
  const current = currentOf(list, visit.sight);
  const goal = list
    .items(visit.sight)
    .findLast(
      (item) =>
        !item.isDisabled &&
        /[a-z\d]/.test(initialOf(item)) &&
        (!current || initialOf(item) !== initialOf(current)),
    );
  if (!goal) return 'inapplicable';
  await visit.pressOwn(initialOf(goal));
  return supportedIf(
    await visit.comesTrue((sight) =>
      list
        .items(sight)
        .some((item) => isWithin(sight.current, item) && initialOf(item) === initialOf(goal)),
    ),
  );
}
