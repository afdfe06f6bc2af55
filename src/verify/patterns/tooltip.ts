import { missingRole, type Checks } from './checks.ts';
import { mostCandidates, rememberedRoles } from './find-opener.ts';
import type { Part } from './part.ts';
import { describePart, type Sight } from './sight.ts';
import { tabTo } from './tab-order.ts';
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

export const tooltip: Checks<'tooltip', Part> = {
  async find(visit, choice) {
    const positions = [...controlsOf(visit.sight).entries()]
      .filter(([, part]) => choice.allows(part))
      .slice(0, mostCandidates)
      .map(([position]) => position);
    const isNew =
      (before: Sight) =>
      (sight: Sight): boolean =>
        sight.showing('tooltip').some((part) => !before.now(part)?.isVisible);
    // One that only the pointer shows is still this pattern's, and fails its rows.
    for (const way of ['focus', 'hover']) {
      for (const position of positions) {
        const roles = await rememberedRoles(visit, `${way} ${position}`, async () => {
          const control = controlsOf(visit.sight)[position];
          if (!control) return [];
          if (shown(visit.sight)) await visit.press('Escape');
          const test = isNew(visit.sight);
          const hasShown =
            way === 'hover'
              ? await visit.hover(control, test)
              : await tabTo(visit, [control]).then(
                  () => visit.comesTrue(test),
                  () => false,
                );
          await visit.reload();
          return hasShown ? ['tooltip'] : [];
        });
        if (roles.length > 0) return controlsOf(visit.sight)[position]!;
      }
    }
    if (shown(visit.sight) && positions.length > 0) return controlsOf(visit.sight)[positions[0]!]!;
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
