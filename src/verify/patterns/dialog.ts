import { missingRole, type Check, type Checks } from './checks.ts';
import { findOpener } from './find-opener.ts';
import type { Part } from './part.ts';
import { describePart, isWithin, type Sight } from './sight.ts';
import { operate, reach } from './tab-order.ts';
import type { Visit } from './visit.ts';

interface Dialog {
  role: string;
  /** Absent if the example starts with it open, and has no way to open it again. */
  opener: Part | undefined;
}

const shown = ({ role }: Dialog, sight: Sight): Part | undefined => sight.showing(role).at(-1);

const hasFocus = (dialog: Dialog, sight: Sight): boolean =>
  sight.showing(dialog.role).some((part) => sight.hasFocusIn(part));

async function open(visit: Visit, dialog: Dialog): Promise<Part> {
  const { opener, role } = dialog;
  if (opener && !(await operate(visit, opener, (sight) => shown(dialog, sight))))
    visit.fail(`${describePart(opener)} to open the ${role}`, 'it did not');
  await visit.comesTrue((sight) => hasFocus(dialog, sight));
  return shown(dialog, visit.sight)!;
}

/** In the order that the key visits them. Focus guards are not for the user, and a radio group is one stop. */
function stopsIn(visit: Visit, box: Part): Part[] {
  const all = visit.sight.parts.filter(
    (part) => part.isTabbable && !part.isConcealed && part.id !== box.id && isWithin(part, box),
  );
  const stops = all.filter((part) => {
    const group = all.filter((other) => part.group && other.group === part.group);
    return part === (group.find((radio) => radio.isSelected) ?? group[0] ?? part);
  });
  return visit.key === 'Tab' ? stops : stops.toReversed();
}

/** A field such as a date keeps focus for several presses. */
async function pressUntilMoved(visit: Visit): Promise<void> {
  const from = visit.sight.focus;
  for (let presses = from?.tag === 'input' ? 8 : 1; presses > 0; presses--) {
    await visit.pressOwn();
    if (visit.sight.focus?.id !== from?.id) return;
  }
}

const move: Check<Dialog> = async (visit, dialog) => {
  const box = await open(visit, dialog);
  const [first, ...later] = stopsIn(visit, box);
  if (!first || later.length === 0) return 'inapplicable';
  await visit.focus(first);
  const from = visit.sight.focus;
  await pressUntilMoved(visit);
  await visit.expect(
    `focus to move to ${describePart(later[0]!)}`,
    (sight) => sight.hasFocusIn(box) && sight.focus!.id !== from?.id,
  );
  return 'supported';
};

const wrap: Check<Dialog> = async (visit, dialog) => {
  const box = await open(visit, dialog);
  const stops = stopsIn(visit, box);
  if (stops.length > 0) await visit.focus(stops.at(-1)!);
  const from = visit.sight.focus;
  await pressUntilMoved(visit);
  // The dialog itself, or an area that scrolls, may be one more stop on the way out.
  const isOnUnlistedStop = (sight: Sight): boolean =>
    sight.hasFocusIn(box) && !stops.some((stop) => sight.hasFocusIn(stop));
  for (let presses = 3; presses > 0 && isOnUnlistedStop(visit.sight); presses--)
    await visit.pressOwn();
  // A native modal dialog lets focus out to the browser, from where it can only come back in.
  const isBehindReachable = (sight: Sight): boolean =>
    sight.parts.some((part) => part.isTabbable && part.role && !isWithin(part, box));
  const isInBrowser = (sight: Sight): boolean => !sight.focus && !isBehindReachable(sight);
  const hasWrapped = (sight: Sight): boolean =>
    sight.hasFocusIn(box) && (stops.length < 2 || sight.focus!.id !== from?.id);
  if (await visit.comesTrue(hasWrapped)) return 'wraps';
  await visit.expect(
    `focus to wrap around in the ${dialog.role}`,
    (sight) => hasWrapped(sight) || isInBrowser(sight),
    (sight) =>
      sight.focus ? sight.describeFocus() : 'focus left it, and the page behind is not inert',
  );
  return hasWrapped(visit.sight) ? 'wraps' : 'browser';
};

export const dialogChecks = (role: 'dialog' | 'alertdialog'): Checks<'dialog', Dialog> => ({
  async find(visit, choice) {
    const { opener, roles } = await findOpener(visit, role, choice);
    if (opener || shown({ role, opener }, visit.sight)) return { role, opener };
    const others = roles.length > 0 ? ` (they open: ${roles.join(', ')})` : '';
    throw missingRole(
      visit.sight,
      role,
      `, and ${choice.label ? `${choice.label} opens none` : 'none of its buttons opens one'}${others}`,
    );
  },
  rows: {
    async open(visit, dialog) {
      if (!dialog.opener) return 'inapplicable';
      await reach(visit, dialog.opener);
      await visit.pressOwn();
      await visit.expect(
        `the ${role} to open`,
        (sight) => shown(dialog, sight),
        () => 'it did not',
      );
      await visit.expect(`focus to move into the ${role}`, (sight) => hasFocus(dialog, sight));
      return 'supported';
    },
    next: move,
    previous: move,
    'wrap-next': wrap,
    'wrap-previous': wrap,
    async close(visit, dialog) {
      const { opener } = dialog;
      const box = await open(visit, dialog);
      // A tooltip on the focused control takes the first Escape.
      if (visit.sight.showing('tooltip').length > 0) await visit.pressOwn();
      if (visit.sight.now(box)?.isVisible) await visit.pressOwn();
      await visit.expect(
        `the ${role} to close`,
        (sight) => !sight.now(box)?.isVisible,
        () => 'it is still open',
      );
      if (!opener || !(await visit.comesTrue((sight) => sight.now(opener)?.isRendered)))
        return 'closes';
      await visit.expect(`focus to return to ${describePart(opener)}`, (sight) =>
        sight.hasFocusIn(opener),
      );
      return 'returns';
    },
  },
});
