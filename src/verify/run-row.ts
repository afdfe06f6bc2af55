import type { Page } from 'playwright-core';
import {
  describeTarget,
  type Row,
  type RowResult,
  type Step,
  type Target,
} from '../base/manifest/keyboard-model.ts';
import { explain, holds, observe } from './expectations.ts';
import { clickMatch, describeFocus, explainCount, findMatches, focusMatch } from './find-target.ts';
import { runPatternRow } from './patterns/run-pattern-row.ts';
import { pressKey } from './press-key.ts';
import { patience, settle } from './settle.ts';

export type { RowResult };

/** Looks until `isDone`, or until a slow answer is no longer likely, and returns the last sight. */
async function watch<Sight>(
  page: Page,
  look: () => Promise<Sight>,
  isDone: (sight: Sight) => boolean,
): Promise<Sight> {
  const deadline = performance.now() + patience;
  let sight = await look();
  while (!isDone(sight) && performance.now() < deadline) {
    await settle(page);
    if (!isDone((sight = await look()))) continue;
    // It came late, so it may be on its way to something else.
    await settle(page);
    sight = await look();
  }
  return sight;
}

async function takeStep(page: Page, step: Step): Promise<void> {
  if (step.kind === 'press') return pressKey(page, step.key);
  const refusal = (reason: string): Error =>
    new Error(`Could not ${step.kind} ${describeTarget(step.target)}: ${reason}`);
  const matches = await watch(
    page,
    () => findMatches(page, step.target),
    (found) => found.some((match) => match.isRendered),
  );
  const [match] = matches;
  if (!match || matches.length > 1) throw refusal(await explainCount(page, step.target, matches));
  if (!match.isRendered) throw refusal('it is hidden.');
  if (step.kind === 'click') {
    await clickMatch(match).catch(() => Promise.reject(refusal('it is disabled or covered.')));
  } else if (!(await focusMatch(match))) {
    throw refusal(`focus is on ${await describeFocus(page)}.`);
  }
}

/** A target that another row of the example needs to find is not a misspelling. */
function isFoundElsewhere(target: Target, row: Row, table: Row[]): boolean {
  return table
    .filter(({ example }) => example === row.example)
    .flatMap(({ given, expect }) => [...given, ...expect.filter(({ state }) => state !== 'hidden')])
    .some((use) => 'target' in use && describeTarget(use.target) === describeTarget(target));
}

/**
 * Runs one key of a row on a freshly loaded page, and leaves the page as the key left it.
 * `beforeKey` is called just before each press of that key, once the row is set up.
 */
export async function runRow(
  page: Page,
  row: Row,
  key: string,
  table: Row[],
  beforeKey: () => Promise<unknown> = async () => {},
): Promise<RowResult> {
  if (row.pattern) return runPatternRow(page, row, key, beforeKey);
  return { problems: await runWrittenRow(page, row, key, table, beforeKey) };
}

async function runWrittenRow(
  page: Page,
  row: Row,
  key: string,
  table: Row[],
  beforeKey: () => Promise<unknown>,
): Promise<string[]> {
  for (const step of row.given) {
    await takeStep(page, step);
    await settle(page);
  }
  const before = await observe(page, row.expect);
  await beforeKey();
  await pressKey(page, key);
  // A key may follow a link, which ends the first wait early.
  await settle(page).catch(() => page.waitForLoadState().then(() => settle(page)));
  const after = await watch(
    page,
    () => observe(page, row.expect),
    (seen) => seen.every(holds),
  );

  const problems = await Promise.all(
    after.filter((seen) => !holds(seen)).map((seen) => explain(page, seen)),
  );
  for (const [index, { state, target, matches }] of after.entries()) {
    const wasSeen = matches.length + before[index]!.matches.length > 0;
    if (state !== 'hidden' || wasSeen || isFoundElsewhere(target, row, table)) continue;
    problems.push(
      `"hidden" proves nothing here: before and after the key, ${await explainCount(page, target, [])}`,
    );
  }
  if (problems.length > 0) return problems;

  if (before.every(holds) === row.unchanged) return [];
  return [
    row.unchanged
      ? 'This row says "unchanged: true", but its expectations did not all hold before the key was pressed.'
      : 'This row proves nothing: its expectations all held before the key was pressed. Expect something that the key changes, or add "unchanged: true".',
  ];
}
