import type { Page } from 'playwright-core';
import {
  describeTarget,
  type Row,
  type RowResult,
  type Target,
} from '../../base/manifest/keyboard-model.ts';
import type { PatternName } from '../../base/manifest/pattern-rows.ts';
import { anyLetter } from '../../base/manifest/standard-row.ts';
import { explainCount, findMatches } from '../find-target.ts';
import type { Check, Checks, Choice } from './checks.ts';
import { combobox } from './combobox.ts';
import { dialogChecks } from './dialog.ts';
import { accordion, disclosure, isSectionHeader } from './disclosure.ts';
import { listbox } from './listbox.ts';
import { menuButton } from './menu-button.ts';
import type { ReadWindow } from './part.ts';
import { radioGroup } from './radio-group.ts';
import { isWithin } from './sight.ts';
import { slider } from './slider.ts';
import { tabs } from './tabs.ts';
import { checkbox, switchControl } from './toggles.ts';
import { tooltip } from './tooltip.ts';
import { Failure, Unfit, Visit } from './visit.ts';

/** Finds a pattern's widget, and resolves to a function that runs one of its rows. */
type Finder = (visit: Visit, choice: Choice) => Promise<(row: string) => Promise<string | void>>;

const finder =
  <Name extends PatternName, Widget>({ find, rows }: Checks<Name, Widget>): Finder =>
  async (visit, choice) => {
    const widget = await find(visit, choice);
    return (row) => (rows as Record<string, Check<Widget>>)[row]!(visit, widget);
  };

const finders: Record<PatternName, Finder> = {
  tabs: finder(tabs),
  dialog: finder(dialogChecks('dialog')),
  alertdialog: finder(dialogChecks('alertdialog')),
  disclosure: finder(disclosure),
  accordion: finder(accordion),
  'menu-button': finder(menuButton),
  listbox: finder(listbox),
  combobox: finder(combobox),
  'radio-group': finder(radioGroup),
  checkbox: finder(checkbox),
  switch: finder(switchControl),
  slider: finder(slider),
  tooltip: finder(tooltip),
};

/** A target chooses the widget that it is, that it holds, or that holds it. A reload gives the same ids. */
async function choose(visit: Visit, target: Target | undefined): Promise<Choice> {
  if (!target) return { label: '', allows: () => true };
  const matches = await findMatches(visit.page, target);
  if (matches.length !== 1) throw new Unfit(await explainCount(visit.page, target, matches));
  const line = await matches[0]!.locator.evaluateAll(([element]) => {
    const ids = [];
    for (
      let node: Node | null | undefined = element;
      node;
      node = (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host
    )
      ids.push((window as ReadWindow).vitrineParts!.ids.get(node as Element) ?? -1);
    return ids;
  });
  return {
    label: describeTarget(target),
    allows: (part) => isWithin(part, { id: line[0]! }) || line.includes(part.id),
  };
}

/** Runs one key of a standard row on a freshly loaded page. */
export async function runPatternRow(
  page: Page,
  row: Pick<Row, 'pattern' | 'widget' | 'behaviours'>,
  key: string,
  beforeKey: () => Promise<unknown>,
): Promise<RowResult> {
  const { name, row: rowName } = row.pattern!;
  const visit = new Visit(page, key, beforeKey);
  const pressed = (): { key?: string } =>
    visit.pressed && visit.pressed !== key && key !== anyLetter ? { key: visit.pressed } : {};
  try {
    await visit.begin();
    const run = await finders[name as PatternName](visit, await choose(visit, row.widget));
    const behaviour = await run(rowName);
    return { problems: [], ...pressed(), ...(behaviour && row.behaviours && { behaviour }) };
  } catch (error) {
    if (error instanceof Unfit)
      return {
        problems: [`The pattern ${name} does not fit this example: ${error.message}`],
        isPatternUnfit: true,
      };
    if (!(error instanceof Failure)) throw error;
    const remedy = `If that is by design, add "skip:" to the pattern, and under it "${rowName}: " and the reason.`;
    return { problems: [error.message, remedy], ...pressed() };
  } finally {
    await visit.end();
  }
}

/** Those of `names` whose widgets are in a freshly loaded example. */
export async function findPatterns(page: Page, names: PatternName[]): Promise<PatternName[]> {
  const visit = new Visit(page, '', async () => {});
  try {
    const start = await visit.begin();
    // Headings or summaries tell an accordion from disclosures that happen to be neighbours.
    const isAccordion =
      start
        .all('button')
        .filter(
          (part) => part.expanded !== undefined && !part.popup && isSectionHeader(start, part),
        ).length > 1;
    const found: PatternName[] = [];
    for (const name of names.filter((one) => one !== (isAccordion ? 'disclosure' : 'accordion'))) {
      if (visit.sight.extent !== start.extent) await visit.reload();
      try {
        await finders[name](visit, await choose(visit, undefined));
        found.push(name);
      } catch (error) {
        // A widget that is there and cannot be worked will fail its rows, which says why.
        if (error instanceof Failure) found.push(name);
        else if (!(error instanceof Unfit)) throw error;
      }
    }
    return found;
  } finally {
    await visit.end();
  }
}
