import { withItems, withRole, type Check, type Checks } from './checks.ts';
import {
  arrowsOf,
  checkMoveAndSelection,
  checkWrap,
  currentOf,
  goToUnselected,
  isAloneSelected,
  isSelected,
  jumps,
  supportedIf,
  type List,
  type Way,
} from './lists.ts';
import type { Part } from './part.ts';
import { describePart, isWithin, type Sight } from './sight.ts';
import { tabTo, tabUntil } from './tab-order.ts';
import type { Visit } from './visit.ts';

interface Tabs extends List {
  tablist: Part;
}

/** A tab list may hold other controls, such as buttons that scroll it. */
async function enter(visit: Visit, tabs: Tabs, isOwn = false): Promise<void> {
  await tabTo(visit, [tabs.tablist], { isOwn });
  const isOnTab = (sight: Sight): unknown => currentOf(tabs, sight);
  if (!(await visit.comesTrue(isOnTab)))
    await tabUntil(visit, (sight) => isOnTab(sight) || !sight.hasFocusIn(tabs.tablist), { isOwn });
  if (!isOnTab(visit.sight)) visit.fail('Tab to move focus to a tab');
}

async function expectShown(visit: Visit, tabs: Tabs, tab: Part): Promise<void> {
  await visit.expect(
    `${describePart(tab)} alone to be selected`,
    isAloneSelected(tabs, tab),
    (sight) => (isSelected(tab)(sight) ? 'another tab is too' : 'it is not selected'),
  );
  await visit.expect(
    `the panel of ${describePart(tab)} to be shown`,
    (sight) => sight.controlledBy(tab).every((panel) => panel.isRendered),
    () => 'it is hidden',
  );
}

const entered =
  (check: Check<Tabs>): Check<Tabs> =>
  async (visit, tabs) => {
    await enter(visit, tabs);
    return check(visit, tabs);
  };

const move = (way: Way): Check<Tabs> =>
  entered(async (visit, tabs) => {
    const behaviour = await checkMoveAndSelection(visit, tabs, way);
    if (behaviour === 'automatic') await expectShown(visit, tabs, currentOf(tabs, visit.sight)!);
    return behaviour;
  });

export const tabs: Checks<'tabs', Tabs> = {
  find({ sight }, choice) {
    const tablist = withItems(sight, withRole(sight, 'tablist', choice), 'tab');
    return {
      tablist,
      items: (now) => now.itemsOf(tablist, 'tab'),
      keys: arrowsOf(tablist, 'horizontal'),
    };
  },
  rows: {
    async enter(visit, tabs) {
      const selected = tabs.items(visit.sight).find((tab) => tab.isSelected);
      await enter(visit, tabs, true);
      if (selected)
        await visit.expect(`focus on the selected ${describePart(selected)}`, ({ current }) =>
          isWithin(current, selected),
        );
      else
        await visit.expect(
          'a tab to be selected',
          (sight) => currentOf(tabs, sight)?.isSelected,
          () => 'none has aria-selected="true"',
        );
    },
    leave: entered(async (visit, tabs) => {
      const from = currentOf(tabs, visit.sight)!;
      const isElsewhere = (sight: Sight): boolean =>
        !sight.hasFocusIn(tabs.tablist) || (currentOf(tabs, sight) ?? from).id !== from.id;
      await tabUntil(visit, isElsewhere, { isOwn: true });
      await visit.expect('focus to leave the tab list', (sight) => !sight.hasFocusIn(tabs.tablist));
      const { sight } = visit;
      const panels = sight.all('tabpanel').filter((panel) => !isWithin(from, panel));
      return panels.some((panel) => sight.hasFocusIn(panel)) ? 'panel' : 'onward';
    }),
    next: move('next'),
    previous: move('previous'),
    'wrap-next': entered((visit, tabs) => checkWrap(visit, tabs, 'next', true)),
    'wrap-previous': entered((visit, tabs) => checkWrap(visit, tabs, 'previous', true)),
    first: entered(async (visit, tabs) => supportedIf(await jumps(visit, tabs, 'previous'))),
    last: entered(async (visit, tabs) => supportedIf(await jumps(visit, tabs, 'next'))),
    select: entered(async (visit, tabs) => {
      const unselected = await goToUnselected(visit, tabs);
      const tab = currentOf(tabs, visit.sight)!;
      await visit.pressOwn();
      await expectShown(visit, tabs, tab);
      return unselected ? 'manual' : 'automatic';
    }),
    remove: entered(async (visit, tabs) => {
      const count = tabs.items(visit.sight).length;
      await visit.pressOwn();
      if (!(await visit.comesTrue((sight) => tabs.items(sight).length < count)))
        return 'unsupported';
      await visit.expect('focus to move to another tab', (sight) => currentOf(tabs, sight));
      return 'supported';
    }),
  },
};
