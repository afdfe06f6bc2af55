import type { Choice } from './checks.ts';
import type { Part } from './part.ts';
import { remembered } from './remembered.ts';
import type { Sight } from './sight.ts';
import type { Visit } from './visit.ts';

const popupRoles = ['dialog', 'alertdialog', 'menu'];

/** An example with more buttons than this names the right one with `target`. */
export const mostCandidates = 12;

/** Closes a popup that the example starts with. Resolves to whether none is left. */
async function dismiss(visit: Visit, role: string): Promise<boolean> {
  const isClosed = (sight: Sight): boolean => sight.showing(role).length === 0;
  if (isClosed(visit.sight)) return true;
  const [popup] = visit.sight.showing(role);
  if (!visit.sight.hasFocusIn(popup!)) await visit.focus(popup!);
  await visit.press('Escape');
  if (await visit.comesTrue(isClosed)) return true;
  const button =
    visit.sight.all('button').find(({ expanded, popup }) => expanded && popup) ??
    visit.sight.itemsOf(popup!, 'button')[0];
  if (button) await visit.click(button);
  return visit.comesTrue(isClosed);
}

const buttonsOf = (sight: Sight): Part[] =>
  sight.all('button', 'link').filter((part) => !part.isDisabled && part.tag !== 'summary');

export interface Opening {
  opener: Part | undefined;
  /** The kinds of popup that the example's buttons opened. */
  roles: string[];
}

/** Finds the button that opens a popup by trying them, as nothing else need say so. Leaves it closed. */
export async function findOpener(visit: Visit, role: string, choice: Choice): Promise<Opening> {
  const startsOpen = visit.sight.showing(role).length > 0;
  if (!(await dismiss(visit, role))) return { opener: undefined, roles: [role] };
  const kind = role.replace('alert', '');
  const rank = ({ popup, role }: Part): number =>
    popup === kind ? 0 : popup ? 3 : role === 'button' ? 1 : 2;
  const positions = [...buttonsOf(visit.sight).entries()]
    .filter(([, part]) => choice.allows(part))
    .sort(([, first], [, second]) => rank(first) - rank(second))
    .slice(0, mostCandidates)
    .map(([position]) => position);

  const seen = new Set<string>();
  for (const position of positions) {
    const roles = await remembered(visit, `click ${position} ${startsOpen && role}`, async () => {
      const before = visit.sight;
      const button = buttonsOf(before)[position];
      if (!button) return [];
      const opened = (sight: Sight): Part[] =>
        sight.showing(...popupRoles).filter((popup) => !before.now(popup)?.isVisible);
      await visit.click(button);
      await visit.comesTrue((sight) => opened(sight).length > 0);
      const found = opened(visit.sight).map((popup) => popup.role);
      await visit.reload();
      await dismiss(visit, role);
      return found;
    });
    if (roles.includes(role)) return { opener: buttonsOf(visit.sight)[position], roles };
    for (const other of roles) seen.add(other);
  }
  if (startsOpen) await visit.reload();
  return { opener: undefined, roles: [...seen] };
}
