import { mirrored } from '../../base/manifest/standard-row.ts';
import { missingRole, type Check, type Checks } from './checks.ts';
import { findOpener } from './find-opener.ts';
import {
  arrowsOf,
  checkMove,
  checkOptionalWrap,
  checkTypeAhead,
  checkWrap,
  currentOf,
  goTo,
  isAtEnd,
  jumps,
  opposite,
  type List,
  type Way,
} from './lists.ts';
import type { Part } from './part.ts';
import { describePart, isWithin, type Sight } from './sight.ts';
import { operate, reach } from './tab-order.ts';
import { Unfit, type Visit } from './visit.ts';

const itemRoles = ['menuitem', 'menuitemcheckbox', 'menuitemradio'];

interface Button {
  button: Part;
  /** Its menu, if it is open. Others may have been in view from the start. */
  menuIn(sight: Sight): Part | undefined;
}

interface Menu extends Button, List {
  menu: Part;
}

/** The menu that has just opened, once it has its items. */
async function findMenu(visit: Visit, button: Button): Promise<Menu> {
  const menu = button.menuIn(visit.sight)!;
  const items = (sight: Sight): Part[] => sight.itemsOf(menu, ...itemRoles);
  if (await visit.comesTrue((sight) => items(sight).filter((item) => !item.isDisabled).length > 1))
    return { ...button, menu, items, keys: arrowsOf(menu, 'vertical') };
  if (items(visit.sight).length === 0) throw missingRole(visit.sight, 'menuitem', ' in its menu');
  throw new Unfit('its menu needs two enabled elements with the role "menuitem".');
}

const opened =
  (check: Check<Menu>): Check<Button> =>
  async (visit, button) => {
    if (!(await operate(visit, button.button, button.menuIn)))
      visit.fail(`${describePart(button.button)} to open the menu`, 'it did not');
    const menu = await findMenu(visit, button);
    await visit.comesTrue((sight) => currentOf(menu, sight));

    return check(visit, menu);
  };

const openTo =
  (way: Way, behaviour: string): Check<Button> =>
  async (visit, button) => {
    await reach(visit, button.button);
    await visit.pressOwn();
    if (!(await visit.comesTrue(button.menuIn))) return 'unsupported';
    const menu = await findMenu(visit, button);
    return (await visit.comesTrue((sight) => isAtEnd(menu, sight, way))) ? behaviour : 'opens';
  };

/** Home and End are optional only in a menu whose arrow keys wrap. */
const jump = (way: Way): Check<Button> =>
  opened(async (visit, menu) => {
    if (await jumps(visit, menu, way)) return 'supported';
    const wraps = (await checkWrap(visit, menu, opposite(way))) === 'wraps';
    if (await jumps(visit, menu, way)) return 'supported';
    return wraps
      ? 'unsupported'
      : visit.fail(`${visit.key} to move focus to that end, as the arrow keys do not wrap`);
  });

const activate = (isRequired: boolean): Check<Button> =>
  opened(async (visit, menu) => {
    const usable = menu.items(visit.sight).filter((item) => !item.isDisabled && !item.popup);
    const item =
      usable.find(({ role }) => role === 'menuitem') ??
      usable.find(({ role, isSelected }) => role === 'menuitemcheckbox' || !isSelected);
    if (!item) return 'inapplicable';
    await goTo(visit, menu, item);
    const isClosed = (sight: Sight): boolean => !sight.now(menu.menu)?.isVisible;
    const { departures } = visit.sight;
    const hasActed = (sight: Sight): boolean =>
      isClosed(sight) || sight.departures > departures || sight.now(item)?.checked !== item.checked;
    await visit.pressOwn();
    if (isRequired)
      await visit.expect(
        `${describePart(item)} to close the menu or change its state`,
        hasActed,
        () => 'it did neither',
      );
    if (!(await visit.comesTrue(hasActed))) return 'unsupported';
    return (await visit.comesTrue(isClosed)) ? 'closes' : 'stays';
  });

/** Resolves to nothing if no item has a submenu. */
async function openSubmenu(
  visit: Visit,
  menu: Menu,
  isOwn: boolean,
): Promise<{ item: Part; submenu: Part; key: string } | undefined> {
  const item = menu
    .items(visit.sight)
    .find(({ popup, isDisabled }) => popup === 'menu' && !isDisabled);
  if (!item) return undefined;
  await goTo(visit, menu, item);
  const key = arrowsOf(
    { ...item, orientation: undefined },
    menu.keys.next === 'ArrowDown' ? 'horizontal' : 'vertical',
  ).next;
  const submenuIn = (sight: Sight): Part | undefined =>
    sight
      .showing('menu')
      .findLast((part) => part.id !== menu.menu.id && isWithin(sight.current, part));
  await (isOwn ? visit.pressOwn(key) : visit.press(key));
  await visit.expect(`${key} to move focus into the submenu of ${describePart(item)}`, submenuIn);
  return { item, submenu: submenuIn(visit.sight)!, key };
}

const expectClosed = (visit: Visit, menu: Part): Promise<void> =>
  visit.expect(
    `${describePart(menu)} to close`,
    (sight) => !sight.now(menu)?.isVisible,
    () => 'it is still open',
  );

export const menuButton: Checks<'menu-button', Button> = {
  async find(visit, choice) {
    const { opener } = await findOpener(visit, 'menu', choice);
    if (!opener)
      throw missingRole(visit.sight, 'menu', ` that ${choice.label || 'a button'} opens`);
    const before = visit.sight;
    return {
      button: opener,
      menuIn: (sight) => sight.showing('menu').find((menu) => !before.now(menu)?.isVisible),
    };
  },
  rows: {
    async open(visit, button) {
      await reach(visit, button.button);
      await visit.pressOwn();
      await visit.expect('the menu to open', button.menuIn, () => 'it did not');
      const menu = await findMenu(visit, button);
      await visit.expect('focus to move to its first item', (sight) =>
        isAtEnd(menu, sight, 'previous'),
      );
    },
    'open-first': openTo('previous', 'first'),
    'open-last': openTo('next', 'last'),
    next: opened((visit, menu) => checkMove(visit, menu, 'next')),
    previous: opened((visit, menu) => checkMove(visit, menu, 'previous')),
    'wrap-next': opened((visit, menu) => checkOptionalWrap(visit, menu, 'next')),
    'wrap-previous': opened((visit, menu) => checkOptionalWrap(visit, menu, 'previous')),
    first: jump('previous'),
    last: jump('next'),
    'type-ahead': opened(checkTypeAhead),
    'open-submenu': opened(async (visit, menu) =>
      (await openSubmenu(visit, menu, true)) ? 'supported' : 'inapplicable',
    ),
    'close-submenu': opened(async (visit, menu) => {
      const open = await openSubmenu(visit, menu, false);
      if (!open) return 'inapplicable';
      await visit.pressOwn(open.key === 'ArrowDown' ? 'ArrowUp' : mirrored(open.key));
      await expectClosed(visit, open.submenu);
      await visit.expect(
        `focus to return to ${describePart(open.item)}`,
        ({ current }) => current?.id === open.item.id,
      );
      return 'supported';
    }),
    activate: activate(true),
    'activate-with-space': activate(false),
    close: opened(async (visit, { menu, button }) => {
      await visit.pressOwn();
      await expectClosed(visit, menu);
      await visit.expect(`focus to return to ${describePart(button)}`, (sight) =>
        sight.hasFocusIn(button),
      );
    }),
    async leave(visit, button) {
      await visit.addEdges();
      await opened(async (_, { menu }) => {
        await visit.pressOwn();
        await expectClosed(visit, menu);
      })(visit, button);
    },
  },
};
