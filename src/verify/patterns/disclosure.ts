import { missingRole, type Check, type Checks, type Choice } from './checks.ts';
import type { Part } from './part.ts';
import { describePart, type Sight } from './sight.ts';
import { operate, reach, tabUntil } from './tab-order.ts';
import { Unfit, type Visit } from './visit.ts';

/** The header of a section that must stay open may say that it is disabled. */
function disclosuresOf(sight: Sight, choice?: Choice): Part[] {
  const found = sight
    .all('button')
    .filter((part) => part.expanded !== undefined && !part.popup)
    .filter(
      (part) =>
        (!part.isDisabled || (part.expanded && part.isTabbable)) && (choice?.allows(part) ?? true),
    );
  if (found.length > 0) return found;
  throw missingRole(
    sight,
    'button',
    ` that is enabled, has aria-expanded and has no aria-haspopup, and no <summary>${choice?.label ? `, at ${choice.label}` : ''}`,
  );
}

const is =
  (button: Part, expanded: boolean) =>
  (sight: Sight): boolean =>
    sight.now(button)?.expanded === expanded;

const stateName = (expanded: boolean): string => (expanded ? 'expanded' : 'collapsed');

async function set(visit: Visit, button: Part, expanded: boolean): Promise<void> {
  if (is(button, expanded)(visit.sight) || (await operate(visit, button, is(button, expanded))))
    return;
  visit.fail(`${describePart(button)} to be ${stateName(expanded)}`, 'no key or click changes it');
}

/** The attribute alone is not enough: the content must come or go too. */
async function expectState(
  visit: Visit,
  button: Part,
  expanded: boolean,
  before: Sight,
): Promise<void> {
  await visit.expect(
    `${describePart(button)} to be ${stateName(expanded)}`,
    is(button, expanded),
    () => `it is ${stateName(!expanded)}`,
  );
  const hasChanged = (sight: Sight): boolean => {
    const panels = sight.controlledBy(button);
    const isOwnPanelRight =
      panels.length > 0 && panels.some((panel) => panel.isVisible) === expanded;
    return isOwnPanelRight || button.tag === 'summary' || sight.extent !== before.extent;
  };
  await visit.expect(
    `its content to be ${expanded ? 'shown' : 'hidden'}`,
    hasChanged,
    () => 'only aria-expanded changed',
  );
}

async function toggle(visit: Visit, button: Part, expanded: boolean): Promise<void> {
  await reach(visit, button);
  const before = visit.sight;
  await visit.pressOwn();
  await expectState(visit, button, expanded, before);
}

const toggleTo =
  (expanded: boolean): Check<Part> =>
  async (visit, button) => {
    await set(visit, button, !expanded);
    await toggle(visit, button, expanded);
  };

export const disclosure: Checks<'disclosure', Part> = {
  find({ sight }, choice) {
    const all = disclosuresOf(sight, choice);
    return all.find((part) => !part.isDisabled) ?? all[0]!;
  },
  rows: { open: toggleTo(true), close: toggleTo(false) },
};

/** Buttons in headings, or summaries, are an accordion's sooner than other disclosures are. */
export const isSectionHeader = (sight: Sight, part: Part): boolean =>
  part.tag === 'summary' || sight.closest(part, 'heading') !== undefined;

type Headers = [first: Part, second: Part];

const tabBetween =
  (from: 0 | 1): Check<Headers> =>
  async (visit, headers) => {
    const goal = headers[1 - from]!;
    await visit.addEdges();
    await visit.focus(headers[from]);
    if (!(await tabUntil(visit, (sight) => sight.hasFocusIn(goal), { isOwn: true })))
      visit.fail(`${visit.key} to reach ${describePart(goal)}`, 'it never did');
  };

export const accordion: Checks<'accordion', Headers> = {
  find({ sight }, choice) {
    const all = disclosuresOf(sight);
    const chosen = disclosuresOf(sight, choice).toSorted(
      (first, second) =>
        Number(isSectionHeader(sight, second)) - Number(isSectionHeader(sight, first)),
    );
    for (const header of chosen) {
      const kinship = (other: Part): number =>
        other.ancestors.filter((id) => header.ancestors.includes(id)).length;
      const [sibling] = all
        .filter((other) => other !== header && other.ancestors.length === header.ancestors.length)
        .sort((first, second) => kinship(second) - kinship(first));
      if (sibling) return all.filter((part) => part === header || part === sibling) as Headers;
    }
    throw new Unfit(
      'it needs two enabled headers side by side: each a "button" with aria-expanded, or a <summary>. For one, use the pattern disclosure.',
    );
  },
  rows: {
    async open(visit, headers) {
      const [other, header] =
        headers[1].expanded && !headers[0].expanded ? [headers[1], headers[0]] : headers;
      await set(visit, other, true);
      await set(visit, header, false);
      await toggle(visit, header, true);
      return (await visit.comesTrue(is(other, false))) ? 'single' : 'multiple';
    },
    async close(visit, [header]) {
      await set(visit, header, true);
      await reach(visit, header);
      const before = visit.sight;
      await visit.pressOwn();
      if (await visit.comesTrue(is(header, false))) {
        await expectState(visit, header, false, before);
        return 'closes';
      }
      await visit.click(header);
      if (await visit.comesTrue(is(header, false)))
        visit.fail(`${describePart(header)} to be collapsed`, 'only a click does that');
      return 'stays';
    },
    next: tabBetween(0),
    previous: tabBetween(1),
  },
};
