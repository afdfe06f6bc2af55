import { missingRole, withRole, type Check, type Checks, type Choice } from './checks.ts';
import {
  checkMove,
  checkTypeAhead,
  checkWrap,
  currentOf,
  enabledIn,
  goTo,
  isAtEnd,
  jumps,
  step,
  supportedIf,
  type List,
  type Way,
} from './lists.ts';
import type { Part } from './part.ts';
import { remembered } from './remembered.ts';
import { describePart, type Sight } from './sight.ts';
import { reach, tabTo } from './tab-order.ts';
import { Unfit, type Visit } from './visit.ts';

const itemRoles: Record<string, string> = { listbox: 'option', tree: 'treeitem', grid: 'row' };

interface Combobox extends List {
  field: Part;
  popupIn(sight: Sight): Part | undefined;
}

const textIn = ({ field }: Combobox, sight: Sight): string | undefined => sight.now(field)?.text;

const hasChoice =
  (box: Combobox) =>
  (sight: Sight): boolean =>
    enabledIn(box, sight).length > 1;

/** Brings focus to the field, with its list closed. Some open as they get focus. */
async function enter(visit: Visit, box: Combobox): Promise<void> {
  if (box.popupIn(visit.sight)) await visit.press('Escape');
  await reach(visit, box.field);
  if (box.popupIn(visit.sight)) await visit.press('Escape');
  await visit.comesTrue((sight) => !box.popupIn(sight));
}

/** Some lists appear only once the text matches something, so the commonest letters are tried. */
async function typeToOpen(visit: Visit, box: Combobox): Promise<boolean> {
  if (!box.field.isEditable) return false;
  for (const letter of 'aesbcmpt1') {
    await visit.page.keyboard.press('ControlOrMeta+a');
    await visit.press(letter);
    if (await visit.comesTrue(hasChoice(box))) return true;
  }
  return false;
}

/** Resolves to whether the list opened, with a choice of items. */
async function openAnyhow(visit: Visit, box: Combobox): Promise<boolean> {
  await enter(visit, box);
  for (const key of ['ArrowDown', 'Alt+ArrowDown']) {
    if (!box.popupIn(visit.sight)) await visit.press(key);
    if (await visit.comesTrue(hasChoice(box))) return true;
  }
  if (await typeToOpen(visit, box)) return true;
  if (!box.popupIn(visit.sight)) await visit.click(box.field);
  return visit.comesTrue(hasChoice(box));
}

/** Runs a check with the list open, and focus on one of its items. */
const inList =
  (check: Check<Combobox>): Check<Combobox> =>
  async (visit, box) => {
    if (!(await openAnyhow(visit, box))) visit.fail('the list to open', 'it did not');
    if (!(await visit.comesTrue((sight) => currentOf(box, sight)))) await step(visit, box, 'next');
    return check(visit, box);
  };

const wrap = (way: Way): Check<Combobox> =>
  inList(async (visit, box) => {
    const behaviour = await checkWrap(visit, box, way);
    if (behaviour !== 'outside') return behaviour;
    await visit.expect('focus to wrap around, stay or return to the field', (sight) =>
      sight.hasFocusIn(box.field),
    );
    return 'field';
  });

const jump = (way: Way): Check<Combobox> =>
  inList(async (visit, box) => {
    if (await jumps(visit, box, way)) return 'supported';
    if (!box.field.isEditable) return 'unsupported';
    // The text cursor needs somewhere to go.
    await visit.page.keyboard.type('ab');
    await visit.press('ArrowLeft');
    const before = visit.sight.now(box.field)?.caret;
    await visit.pressOwn();
    return (await visit.comesTrue((sight) => sight.now(box.field)?.caret !== before))
      ? 'caret'
      : 'unsupported';
  });

const isClosedOnField =
  (box: Combobox) =>
  (sight: Sight): boolean =>
    !box.popupIn(sight) && sight.hasFocusIn(box.field);

function describeCombobox(start: Sight, choice: Choice): Combobox {
  const field = withRole(start, 'combobox', choice).find(
    ({ tag, expanded }) => tag !== 'select' && (tag !== 'input' || expanded !== undefined),
  );
  if (!field)
    throw new Unfit(
      'its combobox has no aria-expanded. The list of a <select> or <datalist> is drawn by the browser, outside the page, and cannot be tested.',
    );
  const popupIn = (sight: Sight): Part | undefined => {
    const showing = sight.showing(...Object.keys(itemRoles));
    const own = sight.controlledBy(field).map(({ id }) => id);
    return (
      showing.find(({ id, ancestors }) => [id, ...ancestors].some((one) => own.includes(one))) ??
      showing.find((popup) => field.expanded || !start.now(popup)?.isVisible)
    );
  };
  const items = (sight: Sight): Part[] => {
    const popup = popupIn(sight);
    return popup ? sight.itemsOf(popup, itemRoles[popup.role]!) : [];
  };
  return {
    field,
    popupIn,
    items,
    isUnderText: field.isEditable,
    keys: { next: 'ArrowDown', previous: 'ArrowUp' },
  };
}

export const combobox: Checks<'combobox', Combobox> = {
  async find(visit, choice) {
    const roles = await remembered(visit, `combobox ${choice.label}`, async () => {
      const box = describeCombobox(visit.sight, choice);
      const hasItems = await openAnyhow(visit, box);
      const found = hasItems ? ['listbox', 'option'] : box.popupIn(visit.sight) ? ['listbox'] : [];
      await visit.reload();
      return found;
    });
    if (roles.includes('option')) return describeCombobox(visit.sight, choice);
    if (roles.includes('listbox'))
      throw new Unfit('its list needs two enabled elements with the role "option".');
    throw missingRole(
      visit.sight,
      'listbox',
      ' that an arrow key, a letter or a click opens from its combobox',
    );
  },
  rows: {
    async enter(visit, box) {
      if (box.popupIn(visit.sight)) await visit.press('Escape');
      await tabTo(visit, [box.field], { isOwn: true });
    },
    async open(visit, box) {
      const isInList = (sight: Sight): unknown => currentOf(box, sight);
      await enter(visit, box);
      await visit.pressOwn();
      if (await visit.comesTrue(isInList)) return 'enters';
      const hasOpened = box.items(visit.sight).length > 0;
      if (!hasOpened && !(await typeToOpen(visit, box)))
        visit.fail('the list to open', 'it did not');
      const from = currentOf(box, visit.sight);
      await visit.pressOwn();
      await visit.expect(
        'focus to move into the list',
        (sight) => isInList(sight) && currentOf(box, sight)!.id !== from?.id,
      );
      return hasOpened ? 'opens' : 'typed';
    },
    async 'open-last'(visit, box) {
      await enter(visit, box);
      await visit.pressOwn();
      if (!(await visit.comesTrue(box.popupIn))) return 'unsupported';
      return (await visit.comesTrue((sight) => isAtEnd(box, sight, 'next'))) ? 'last' : 'opens';
    },
    async 'open-with-alt'(visit, box) {
      await enter(visit, box);
      await visit.pressOwn();
      return supportedIf(await visit.comesTrue(box.popupIn));
    },
    next: inList((visit, box) => checkMove(visit, box, 'next')),
    previous: inList((visit, box) => checkMove(visit, box, 'previous')),
    'wrap-next': wrap('next'),
    'wrap-previous': wrap('previous'),
    first: jump('previous'),
    last: jump('next'),
    type: inList(async (visit, box) => {
      if (!box.field.isEditable) return checkTypeAhead(visit, box);
      const before = textIn(box, visit.sight);
      await visit.pressOwn(
        /[a-z\d]/i.exec(currentOf(box, visit.sight)!.name)?.[0].toLowerCase() ?? 'a',
      );
      await visit.expect(
        'the letter to appear in the field',
        (sight) => textIn(box, sight) !== before,
        () => 'its text did not change',
      );
      return 'types';
    }),
    accept: inList(async (visit, box) => {
      const start = textIn(box, visit.sight);
      const isNew = ({ name }: Part): boolean => name !== start;
      const item = [currentOf(box, visit.sight)!, ...enabledIn(box, visit.sight)].find(
        (one) => !one.isDisabled && isNew(one),
      );
      if (item) await goTo(visit, box, item);
      const chosen = currentOf(box, visit.sight)!;
      const { isMultiple } = box.popupIn(visit.sight)!;
      const isAccepted = (sight: Sight): boolean => {
        const text = textIn(box, sight) ?? '';
        if (isMultiple)
          return !box.popupIn(sight) || sight.now(chosen)?.isSelected !== chosen.isSelected;
        return !box.popupIn(sight) && (text !== start || text.includes(chosen.name));
      };
      await visit.pressOwn();
      await visit.expect(
        `the list to close with ${describePart(chosen)} in the field`,
        isAccepted,
        (sight) =>
          box.popupIn(sight) ? 'it is still open' : `the field holds "${textIn(box, sight)}"`,
      );
    }),
    close: inList(async (visit, box) => {
      await visit.pressOwn();
      await visit.expect(
        'the list to close, with focus on the field',
        isClosedOnField(box),
        (sight) => (box.popupIn(sight) ? 'it is still open' : sight.describeFocus()),
      );
    }),
    'close-with-alt': inList(async (visit, box) => {
      await visit.pressOwn();
      return supportedIf(await visit.comesTrue(isClosedOnField(box)));
    }),
  },
};
