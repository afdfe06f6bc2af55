import { availableParallelism } from 'node:os';
import { Auditor } from './axe/auditor.ts';
import type { BrowserName } from './browsers/browser-names.ts';
import { checkExample } from './check-example.ts';
import { checkRow } from './check-row.ts';
import type { ExampleCheck, PlannedPage, RowCheck } from './plan.ts';
import { describeAxeTally, describeRowTally } from './report/tallies.ts';
import type { Result } from './result-model.ts';
import { Runner, type BrowserRun } from './runner.ts';
import { Stage } from './stage.ts';

/** Only Chromium lets two tabs have focus at once. */
export const tabsIn = (name: BrowserName): number =>
  name === 'chromium' ? Math.min(Math.max(availableParallelism(), 2), 4) : 1;

export function printTallies(
  page: PlannedPage,
  { name, results, runsAxe }: Pick<BrowserRun, 'name' | 'results' | 'runsAxe'>,
): void {
  if (page.rowChecks.length > 0) console.log(describeRowTally(page, name, results));
  if (runsAxe) console.log(describeAxeTally(page, results));
}

/** Runs all that has no result yet. Resolves to whether axe could not be shown a dark theme. */
export async function runChecks(run: BrowserRun, pages: PlannedPage[]): Promise<boolean> {
  const { name, browser, siteUrl, results } = run;
  const runner = new Runner(run);
  const auditor = run.runsAxe ? new Auditor(run.screenshots) : undefined;
  const readsTree = name === 'chromium';

  async function runRowCheck(stage: Stage, check: RowCheck, page: PlannedPage): Promise<void> {
    const table = page.table!.rows;
    await runner.perform(stage, check, [`row ${table.indexOf(check.row) + 1}`, check.key], () =>
      checkRow(stage, check, { table, auditor, readsTree }).finally(async () => {
        // Or the pointer would hover over the next example.
        if (check.row.given.some(({ kind }) => kind === 'click')) await stage.page.mouse.move(0, 0);
      }),
    );
  }

  async function runVersion(stage: Stage, check: ExampleCheck, page: PlannedPage): Promise<void> {
    if (auditor)
      await runner.perform(stage, check, ['load'], () =>
        checkExample(stage, check, { auditor, readsTree }),
      );
    // Where a pattern's roles are missing, its other rows would only find the same.
    const unfit = new Map<string, Result>();
    for (const rowCheck of page.rowChecks.filter(({ barePage }) => barePage === check.barePage)) {
      const entry = `${rowCheck.row.line} ${rowCheck.row.pattern?.name}`;
      if (unfit.has(entry)) run.keep({ ...unfit.get(entry)!, id: rowCheck.id });
      await runRowCheck(stage, rowCheck, page);
      const result = results.of(rowCheck, name);
      if (result?.isPatternUnfit) unfit.set(entry, result);
    }
  }

  const queue = pages.flatMap((page) => page.exampleChecks.map((check) => ({ page, check })));
  const unfinished = new Set(queue.map(({ check }) => check));
  async function work(): Promise<void> {
    const stage = new Stage(browser, siteUrl);
    for (let next = queue.shift(); next; next = queue.shift()) {
      const { page, check } = next;
      await runVersion(stage, check, page);
      unfinished.delete(check);
      if (!page.exampleChecks.some((one) => unfinished.has(one))) printTallies(page, run);
    }
  }

  await Promise.all(Array.from({ length: tabsIn(name) }, work));
  return auditor?.hasMissedDark ?? false;
}
