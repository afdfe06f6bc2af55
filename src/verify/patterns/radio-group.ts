import { withRole, type Check, type Checks } from './checks.ts';
import { eitherWay } from './either-way.ts';
import {
  arrowsOf,
  checkMoveAndSelection,
  checkWrap,
  currentOf,
  enabledIn,
  isAloneSelected,
  isAtEnd,
  isSelected,
  type List,
  type Way,
} from './lists.ts';
import type { Part } from './part.ts';
import { describePart, isWithin, type Sight } from './sight.ts';
import { tabTo } from './tab-order.ts';
import { Unfit, type Visit } from './visit.ts';

interface Group extends List {
  /** Absent for native buttons, which a shared name makes a group. */
  radiogroup: Part | undefined;
  /** In one, Tab belongs to the toolbar, and arrow keys only move focus. */
  toolbar: Part | undefined;
}

function groupOf(sight: Sight, radio: Part): Group {
  const radiogroup = sight.closest(radio, 'radiogroup');
  const toolbar = sight.closest(radio, 'toolbar');
  const items = (now: Sight): Part[] =>
    radiogroup
      ? now.itemsOf(radiogroup, 'radio')
      : now.all('radio').filter(({ group }) => group && group === radio.group);
  return {
    radiogroup,
    toolbar,
    items,
    keys: arrowsOf(
      toolbar ?? { ...radio, orientation: undefined },
      toolbar ? 'horizontal' : 'vertical',
    ),
  };
}

async function enter(visit: Visit, group: Group, isOwn = false): Promise<void> {
  const radios = enabledIn(group, visit.sight);
  if (group.toolbar) await visit.focus(radios[0]!);
  else await tabTo(visit, group.radiogroup ? [group.radiogroup] : radios, { isOwn });
  await visit.expect('focus on a radio button', (sight) => currentOf(group, sight));
}

async function expectChecked(visit: Visit, group: Group): Promise<void> {
  const radio = currentOf(group, visit.sight)!;
  await visit.expect(
    `${describePart(radio)} alone to be checked`,
    isAloneSelected(group, radio),
    (sight) => (isSelected(radio)(sight) ? 'another is too' : 'it is not checked'),
  );
}

/** Both axes must work, so the row's key takes the place of the group's own for that way. */
const withArrow =
  (way: Way, check: Check<Group>): Check<Group> =>
  async (visit, group) => {
    await enter(visit, group);
    if (group.toolbar) return check(visit, group);
    return eitherWay(
      visit,
      group.items(visit.sight)[0]!,
      way === 'next' ? 'ArrowRight' : 'ArrowLeft',
      (key) => check(visit, { ...group, keys: { ...group.keys, [way]: key } }),
    );
  };

const move = (way: Way): Check<Group> =>
  withArrow(way, async (visit, group) => {
    const behaviour = await checkMoveAndSelection(visit, group, way);
    if (group.toolbar) return behaviour;
    await expectChecked(visit, group);
    return behaviour === 'automatic'
      ? behaviour
      : visit.fail('the arrow keys to check each button that they reach', 'one was left unchecked');
  });

const wrap = (way: Way): Check<Group> =>
  withArrow(way, async (visit, group) => {
    if (group.toolbar) return 'inapplicable';
    await checkWrap(visit, group, way, true);
    await expectChecked(visit, group);
    return 'supported';
  });

export const radioGroup: Checks<'radio-group', Group> = {
  find({ sight }, choice) {
    const groups = withRole(sight, 'radio', choice).map((radio) => groupOf(sight, radio));
    const fit = groups.find((group) => enabledIn(group, sight).length > 1);
    if (fit) return fit;
    throw new Unfit(
      'it needs two enabled radio buttons in an element with the role "radiogroup", or two native ones with the same name.',
    );
  },
  rows: {
    async enter(visit, group) {
      if (group.toolbar) return 'inapplicable';
      const checked = enabledIn(group, visit.sight).find((radio) => radio.isSelected);
      await enter(visit, group, true);
      // With none checked, some browsers start at the last button when focus comes from behind.
      const isAtStart = (sight: Sight): boolean =>
        isAtEnd(group, sight, 'previous') || (visit.key !== 'Tab' && isAtEnd(group, sight, 'next'));
      if (checked)
        await visit.expect(`focus on the checked ${describePart(checked)}`, ({ current }) =>
          isWithin(current, checked),
        );
      else await visit.expect('focus on the first radio button', isAtStart);
      return 'supported';
    },
    async leave(visit, group) {
      await visit.addEdges();
      await enter(visit, group);
      // Until one is checked, Firefox makes each native button a tab stop.
      if (!currentOf(group, visit.sight)!.isSelected) await visit.press('Space');
      await visit.pressOwn();
      await visit.expect(
        'focus to leave the group',
        (sight) => !currentOf(group, sight) && sight.focus?.id !== (group.radiogroup?.id ?? -1),
      );
    },
    async check(visit, group) {
      await enter(visit, group);
      const unchecked = enabledIn(group, visit.sight).find((radio) => !radio.isSelected);
      // A key that reached another button would check it too.
      if (unchecked && currentOf(group, visit.sight)!.isSelected) await visit.focus(unchecked);
      const radio = currentOf(group, visit.sight);
      if (!radio || (await visit.comesTrue(isSelected(radio)))) return 'automatic';
      await visit.pressOwn();
      await expectChecked(visit, group);
      return 'checks';
    },
    next: move('next'),
    previous: move('previous'),
    'wrap-next': wrap('next'),
    'wrap-previous': wrap('previous'),
  },
};
