import type { Browser } from 'playwright-core';
import { AuthorError } from '../base/errors/author-error.ts';
import { browserLabels, type BrowserName } from './browsers/browser-names.ts';
import { tryOutBrowser } from './browsers/launch-browser.ts';
import type { BuildFiles } from './cache/fingerprints.ts';
import type { ExampleCheck } from './plan.ts';
import type { Findings, Result, Results } from './result-model.ts';
import type { Screenshots } from './screenshots.ts';
import type { Stage } from './stage.ts';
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
export class Runner {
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
