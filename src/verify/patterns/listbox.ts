import { withItems, withRole, type Check, type Checks } from './checks.ts';
import {
  arrowsOf,
  checkMoveAndSelection,
  checkOptionalWrap,
  checkTypeAhead,
  currentOf,
  enabledIn,
  goToEnd,
  goToUnselected,
  isSelected,
  jumps,
  supportedIf,
  type List,
} from './lists.ts';
import type { Part } from './part.ts';
import { describePart, type Sight } from './sight.ts';
import { tabTo } from './tab-order.ts';
import { Unfit } from './visit.ts';

interface Listbox extends List {
  listbox: Part;
}

const entered =
  (check: Check<Listbox>): Check<Listbox> =>
  async (visit, list) => {
    await tabTo(visit, [list.listbox]);
    await visit.comesTrue((sight) => currentOf(list, sight));
    return check(visit, list);
  };

export const listbox: Checks<'listbox', Listbox> = {
  find({ sight }, choice) {
    const popups = sight.all('combobox').flatMap(({ controls }) => controls);
    const own = withRole(sight, 'listbox', choice).filter(({ id }) => !popups.includes(id));
    if (own.length === 0)
      throw new Unfit('its listbox belongs to a combobox. Use the pattern combobox.');
    const box = withItems(sight, own, 'option');
    return {
      listbox: box,
      items: (now) => now.itemsOf(box, 'option'),
      keys: arrowsOf(box, 'vertical'),
    };
  },
  rows: {
    async enter(visit, list) {
      const hasSelection = enabledIn(list, visit.sight).some((option) => option.isSelected);
      await tabTo(visit, [list.listbox], { isOwn: true });
      if (hasSelection)
        await visit.expect(
          'focus on a selected option',
          (sight) => currentOf(list, sight)?.isSelected,
        );
    },
    next: entered((visit, list) => checkMoveAndSelection(visit, list, 'next')),
    previous: entered((visit, list) => checkMoveAndSelection(visit, list, 'previous')),
    'wrap-next': entered((visit, list) => checkOptionalWrap(visit, list, 'next')),
    'wrap-previous': entered((visit, list) => checkOptionalWrap(visit, list, 'previous')),
    first: entered(async (visit, list) => supportedIf(await jumps(visit, list, 'previous'))),
    last: entered(async (visit, list) => supportedIf(await jumps(visit, list, 'next'))),
    'type-ahead': entered(checkTypeAhead),
    select: entered(async (visit, list) => {
      const option = await goToUnselected(visit, list);
      await visit.pressOwn();
      if (!option) return 'automatic';
      // The guide asks for Space only where several can be selected, but some key must select.
      if (!list.listbox.isMultiple && !(await visit.comesTrue(isSelected(option)))) {
        await visit.press('Enter');
        if (await visit.comesTrue(isSelected(option))) return 'enter';
      }
      await visit.expect(
        `${describePart(option)} to be selected`,
        isSelected(option),
        () => 'it is not',
      );
      if (!list.listbox.isMultiple) return 'selects';
      await visit.pressOwn();
      await visit.expect(
        `a second press to deselect ${describePart(option)}`,
        (sight) => !isSelected(option)(sight),
        () => 'it is still selected',
      );
      return 'toggles';
    }),
    extend: entered(async (visit, list) => {
      if (!list.listbox.isMultiple) return 'inapplicable';
      await goToEnd(visit, list, 'previous');
      const [from, to] = enabledIn(list, visit.sight) as [Part, Part];
      if (!from.isSelected) await visit.press('Space');
      if (isSelected(to)(visit.sight)) {
        await visit.click(to);
        await goToEnd(visit, list, 'previous');
      }
      await visit.pressOwn(`Shift+${list.keys.next}`);
      return supportedIf(
        await visit.comesTrue(
          (sight) =>
            currentOf(list, sight)?.id === to.id &&
            isSelected(from)(sight) &&
            isSelected(to)(sight),
        ),
      );
    }),
    'select-all': entered(async (visit, list) => {
      if (!list.listbox.isMultiple) return 'inapplicable';
      const areAllSelected = (sight: Sight): boolean =>
        enabledIn(list, sight).every((option) => option.isSelected);
      if (areAllSelected(visit.sight)) await visit.click(enabledIn(list, visit.sight)[0]!);
      await visit.pressOwn();
      return supportedIf(await visit.comesTrue(areAllSelected));
    }),
  },
};
