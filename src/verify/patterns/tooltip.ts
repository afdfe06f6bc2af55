import { missingRole, type Checks } from './checks.ts';
import { mostCandidates } from './find-opener.ts';
import type { Part } from './part.ts';
import { remembered } from './remembered.ts';
import { describePart, type Sight } from './sight.ts';
import { tabTo, tabUntil } from './tab-order.ts';
import type { Visit } from './visit.ts';

const controlsOf = (sight: Sight): Part[] =>
  sight.parts.filter((part) => part.isTabbable && !part.isConcealed && part.tag !== 'vitrine-edge');

const shown = (sight: Sight): Part | undefined => sight.showing('tooltip')[0];

/** The tooltip that arriving brings. One from the stop before, or one that was open from the start, has gone by then. */
async function show(visit: Visit, control: Part, isOwn = false): Promise<Part> {
  await tabTo(visit, [control], { isOwn });
  await visit.rest();
  await visit.expect(
    `focus on ${describePart(control)} to show a tooltip`,
    shown,
    () => 'none is showing',
  );
  return visit.sight.showing('tooltip').at(-1)!;
}

/** One element may serve as the tooltip of several controls, with a different text for each. */
const expectHidden = (visit: Visit, tooltip: Part): Promise<void> =>
  visit.expect(
    'the tooltip to hide',
    (sight) => !sight.now(tooltip)?.isVisible || sight.now(tooltip)!.name !== tooltip.name,
    () => 'it is still showing',
  );

/** One whose tooltip only the pointer shows is still this pattern's, and fails its rows. */
async function findControl(visit: Visit, controls: Part[]): Promise<Part | undefined> {
  const startsOpen = shown(visit.sight) !== undefined;
  if (startsOpen) await visit.press('Escape');
  const before = visit.sight;
  const isNew = (sight: Sight): boolean =>
    sight.showing('tooltip').some((part) => !before.now(part)?.isVisible);
  await visit.addEdges();
  await visit.focus(visit.sight.parts[0]!);
  for (const control of controls) {
    const isReached = await tabUntil(visit, (sight) => sight.hasFocusIn(control));
    await visit.rest();
    if (isReached && isNew(visit.sight)) return control;
    // It was not a stop, as most buttons of a radio group are not, so Tab has gone too far.
    if (!isReached) await visit.focus(control);
  }
  for (const control of controls) if (await visit.hover(control, isNew)) return control;
  return startsOpen ? controls[0] : undefined;
}

export const tooltip: Checks<'tooltip', Part> = {
  async find(visit, choice) {
    const position = await remembered(visit, `tooltip ${choice.label}`, async () => {
      const all = controlsOf(visit.sight);
      const control = await findControl(
        visit,
        all.filter((part) => choice.allows(part)).slice(0, mostCandidates),
      );
      await visit.reload();
      return all.indexOf(control!);
    });
    const control = controlsOf(visit.sight)[position];
    if (control) return control;
    throw missingRole(
      visit.sight,
      'tooltip',
      ` that ${choice.label || 'a control in the tab order'} shows`,
    );
  },
  rows: {
    async show(visit, control) {
      if (shown(visit.sight)) await visit.press('Escape');
      await show(visit, control, true);
    },
    async dismiss(visit, control) {
      const tip = await show(visit, control);
      await visit.pressOwn();
      await expectHidden(visit, tip);
      await visit.expect(`focus to stay on ${describePart(control)}`, (sight) =>
        sight.hasFocusIn(control),
      );
    },
    async leave(visit, control) {
      const tip = await show(visit, control);
      await visit.pressOwn();
      await visit.expect(
        `focus to leave ${describePart(control)}`,
        (sight) => !sight.hasFocusIn(control),
      );
      await expectHidden(visit, tip);
    },
  },
};
