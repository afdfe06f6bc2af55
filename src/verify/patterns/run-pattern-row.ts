import type { Page } from 'playwright-core';
import {
  describeTarget,
  type Row,
  type RowResult,
  type Target,
} from '../../base/manifest/keyboard-model.ts';
import { anyLetter, type PatternName } from '../../base/manifest/pattern-rows.ts';
import { explainCount, findMatches } from '../find-target.ts';
import type { Check, Checks, Choice } from './checks.ts';
import { combobox } from './combobox.ts';
import { dialogChecks } from './dialog.ts';
import { accordion, disclosure } from './disclosure.ts';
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

type Runner = (visit: Visit, row: string, choice: Choice) => Promise<string | void>;

const runner =
  <Name extends PatternName, Widget>({ find, rows }: Checks<Name, Widget>): Runner =>
  async (visit, row, choice) =>
    (rows as Record<string, Check<Widget>>)[row]!(visit, await find(visit, choice));

const runners: Record<PatternName, Runner> = {
  tabs: runner(tabs),
  dialog: runner(dialogChecks('dialog')),
  alertdialog: runner(dialogChecks('alertdialog')),
  disclosure: runner(disclosure),
  accordion: runner(accordion),
  'menu-button': runner(menuButton),
  listbox: runner(listbox),
  combobox: runner(combobox),
  'radio-group': runner(radioGroup),
  checkbox: runner(checkbox),
  switch: runner(switchControl),
  slider: runner(slider),
  tooltip: runner(tooltip),
};

/** A target chooses the widget that it is, that it holds, or that holds it. */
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
    await visit.look();
    const behaviour = await runners[name as PatternName](
      visit,
      rowName,
      await choose(visit, row.widget),
    );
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
