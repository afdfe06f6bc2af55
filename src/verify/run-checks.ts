import type { Browser } from 'playwright-core';
import { AuthorError } from '../base/errors/author-error.ts';
import { Auditor } from './axe/auditor.ts';
import { readAxeScript } from './axe/run-axe.ts';
import { browserLabels, type BrowserName } from './browsers/browser-names.ts';
import { tryOutBrowser } from './browsers/launch-browser.ts';
import type { BuildFiles } from './cache/fingerprints.ts';
import { checkExample } from './check-example.ts';
import { checkRow } from './check-row.ts';
import type { ExampleCheck, PlannedPage, RowCheck } from './plan.ts';
import { describeAxeTally, describeRowTally } from './report/tallies.ts';
import type { Findings, Result, Results } from './result-model.ts';
import type { Screenshots } from './screenshots.ts';
import { Stage } from './stage.ts';
import { within } from './within.ts';

export interface BrowserRun {
  name: BrowserName;
  browser: Browser;
  environment: string;
  runsAxe: boolean;
  siteUrl: string;
  files: BuildFiles;
  screenshots: Screenshots;
  /** A check that has a result here is not run. */
  results: Results;
  keep(result: Result): void;
  /** Reports what went wrong with the browser, and not with an example. */
  trouble(error: AuthorError): void;
}

const longestCheck = 180_000;
const mostCrashes = 3;

/** Runs checks in one browser, and tells an example's failure from the browser's own. */
class Runner {
  readonly #run: BrowserRun;
  #isUsable: Promise<boolean> | undefined;
  #crashes = 0;

  constructor(run: BrowserRun) {
    this.#run = run;
  }

  /** Leaves the check without a result if the browser fails. `about` names its screenshot. */
  async perform(
    stage: Stage,
    check: ExampleCheck,
    about: string[],
    action: () => Promise<Findings>,
  ): Promise<void> {
    const { name, browser, results, screenshots } = this.#run;
    if (results.of(check, name)) return;
    this.#isUsable ??= tryOutBrowser(name, browser).then(
      () => true,
      (error: AuthorError) => (this.#run.trouble(error), false),
    );
    if (!(await this.#isUsable)) return;

    stage.requests.clear();
    const findings = await within(
      longestCheck,
      action().catch((error: Error): Findings => ({
        problems: [error.message.split('\n')[0]!, ...stage.errors],
      })),
    );
    const health = findings ? await stage.health() : 'busy';
    if (health === 'well') {
      const problems = [...new Set(findings!.problems)];
      const screenshot =
        problems.length > 0 ? await screenshots.take(stage.page, check.barePage, about) : undefined;
      return this.#keep(stage, check, { ...findings, problems, screenshot });
    }
    await stage.discard();
    const isBrowserWell = await within(
      30_000,
      tryOutBrowser(name, browser).then(
        () => true,
        () => false,
      ),
    );
    if (isBrowserWell && health === 'busy')
      return this.#keep(stage, check, { problems: ['The page stopped responding.'] });
    await this.#reportCrash(check, Boolean(isBrowserWell));
  }

  async #reportCrash({ barePage }: ExampleCheck, isOnlyTab: boolean): Promise<void> {
    const label = browserLabels[this.#run.name];
    const wasUsable = this.#isUsable;
    const goesOn = isOnlyTab && ++this.#crashes < mostCrashes;
    if (!goesOn) this.#isUsable = Promise.resolve(false);
    // The other tab may have seen it first.
    if (!(await wasUsable)) return;
    this.#run.trouble(
      new AuthorError(
        isOnlyTab
          ? `A tab of ${label} crashed while it showed ${barePage.file}.`
          : `${label} crashed, or was closed, while it showed ${barePage.file}.`,
        `${goesOn ? 'That check' : 'What was left'} has no result. Check that the machine has memory to spare, and verify again.`,
      ),
    );
  }

  #keep(stage: Stage, { id }: ExampleCheck, findings: Findings): void {
    const { name, environment, siteUrl, files, keep } = this.#run;
    const urls = [...stage.requests]
      .filter((url) => /^(http|ws)/.test(url))
      .map((url) => new URL(url));
    const isOwn = ({ origin }: URL): boolean => origin === new URL(siteUrl).origin;
    keep({
      ...findings,
      id,
      browser: name,
      environment,
      loaded: Object.fromEntries(
        urls.filter(isOwn).map(({ pathname }) => [pathname, files.digestAt(pathname)]),
      ),
      origins: [...new Set(urls.filter((url) => !isOwn(url)).map(({ origin }) => origin))],
    });
  }
}

/** The result of an earlier row of the same entry, if that found the pattern's roles missing. */
function unfitResult(
  { row, barePage }: RowCheck,
  page: PlannedPage,
  { results, name }: BrowserRun,
): Result | undefined {
  return page.rowChecks
    .filter(
      (other) =>
        other.barePage === barePage &&
        other.row.line === row.line &&
        other.row.pattern?.name === row.pattern?.name,
    )
    .map((other) => results.of(other, name))
    .find((result) => result?.isPatternUnfit);
}

/** Runs all that has no result yet. Resolves to whether axe could not be shown a dark theme. */
export async function runChecks(run: BrowserRun, pages: PlannedPage[]): Promise<boolean> {
  const { name, browser, siteUrl, results } = run;
  const runner = new Runner(run);
  const auditor = run.runsAxe ? new Auditor(run.screenshots) : undefined;
  const isChromium = name === 'chromium';

  async function runRows(): Promise<void> {
    const stage = new Stage(browser, siteUrl);
    for (const page of pages) {
      for (const check of page.rowChecks) {
        const unfit = unfitResult(check, page, run);
        if (unfit) run.keep({ ...unfit, id: check.id, key: undefined });
        const table = page.table!.rows;
        await runner.perform(stage, check, [`row ${table.indexOf(check.row) + 1}`, check.key], () =>
          checkRow(stage, check, { table, auditor, readsTree: isChromium }).finally(async () => {
            // Or the pointer would hover over the next example.
            if (check.row.given.some(({ kind }) => kind === 'click'))
              await stage.page.mouse.move(0, 0);
          }),
        );
      }
      if (page.rowChecks.length > 0) console.log(describeRowTally(page, name, results));
    }
    await stage.discard();
  }

  async function runExamples(): Promise<void> {
    if (!auditor) return;
    const stage = new Stage(browser, siteUrl, readAxeScript());
    for (const page of pages) {
      for (const check of page.exampleChecks) {
        await runner.perform(stage, check, ['load'], () =>
          checkExample(stage, check, { auditor, readsTree: isChromium }),
        );
      }
    }
    await stage.discard();
  }

  // Only Chromium lets two tabs have focus at once.
  if (isChromium) await Promise.all([runRows(), runExamples()]);
  else await runRows().then(runExamples);
  if (auditor) for (const page of pages) console.log(describeAxeTally(page, results));
  return auditor?.hasMissedDark ?? false;
}
