import type { Browser } from 'playwright-core';
import { AuthorError } from '../base/errors/author-error.ts';
import { digestOf } from '../base/manifest/digest.ts';
import { axePath, readAxeScript } from './axe/run-axe.ts';
import {
  browserLabels,
  browserNames,
  browserSetting,
  type BrowserName,
} from './browsers/browser-names.ts';
import { launchBrowser } from './browsers/launch-browser.ts';
import { playwrightVersion } from './browsers/playwright.ts';
import { prepareBrowser, type PreparedBrowser } from './browsers/prepare-browser.ts';
import type { BuildFiles } from './cache/fingerprints.ts';
import type { ResultCache } from './cache/result-cache.ts';
import { checksOf, type ExampleCheck, type PlannedPage } from './plan.ts';
import { isClean, Results, type Result } from './result-model.ts';
import { printTallies, runChecks } from './run-checks.ts';
import { Screenshots } from './screenshots.ts';
import { serveFolder, type StaticServer } from './serve-folder.ts';

export interface RunOptions {
  dist: string;
  base: string;
  output: string;
  /** When empty, every browser that is installed. */
  wanted: BrowserName[];
  isForced: boolean;
  pages: PlannedPage[];
  /** The part of `pages` to run, which is all of them unless this is a shard. */
  share: PlannedPage[];
  files: BuildFiles;
  cache: ResultCache;
  /** Called once it is known that there is a browser. */
  onStart(): void;
}

export interface RunOutcome {
  results: Results;
  /** Those that were to run, whether or not they could. */
  browsers: BrowserName[];
  /** What went wrong with a browser. */
  troubles: AuthorError[];
  /** How many results are from an earlier run, and how many from this one. */
  counts?: { kept: number; run: number };
}

/** Starts each browser that is wanted, and notes in `outcome` those that cannot be. */
async function startAll<Started>(
  wanted: BrowserName[],
  outcome: RunOutcome,
  start: (name: BrowserName) => Promise<Started | undefined>,
): Promise<Array<{ name: BrowserName; browser: Started }>> {
  const names = wanted.length > 0 ? wanted : [...browserNames];
  const launches = await Promise.allSettled(names.map(start));
  const running = launches.flatMap((launch, index) => {
    const name = names[index]!;
    if (launch.status === 'rejected') outcome.troubles.push(launch.reason);
    else if (!launch.value && wanted.length === 0) {
      console.log(`${browserLabels[name]} was not found, so no row runs in it.`);
      return [];
    } else if (!launch.value) {
      const remedy = `Install it, or set ${browserSetting(name)} to its executable.`;
      outcome.troubles.push(new AuthorError(`${browserLabels[name]} was not found.`, remedy));
    }
    outcome.browsers.push(name);
    return launch.status === 'fulfilled' && launch.value ? { name, browser: launch.value } : [];
  });
  if (running.length > 0) return running;
  for (const { message } of outcome.troubles) console.error(message);
  throw new AuthorError(
    'There is no browser to run in, so nothing was verified.',
    `Install Chromium or Firefox, or set ${names.map(browserSetting).join(' or ')} to its executable.`,
  );
}

export const launchAll = (
  wanted: BrowserName[],
  outcome: RunOutcome,
): Promise<Array<{ name: BrowserName; browser: Browser }>> =>
  startAll(wanted, outcome, launchBrowser);

const environmentOf = ({ version }: PreparedBrowser): string =>
  digestOf([version, playwrightVersion, process.platform, readAxeScript()].join('\n')).slice(0, 32);

/** Firefox does not report what a cached stylesheet loads, so it may keep only scripts. */
function serveBuild({ dist, base }: RunOptions, name: BrowserName): Promise<StaticServer> {
  const mayKeep = (url: string): boolean => name === 'chromium' || url.endsWith('.js');
  return serveFolder(dist, {
    base,
    headers: (url) => ({ 'Cache-Control': mayKeep(url) ? 'max-age=3600' : 'no-store' }),
    scripts: new Map([[axePath, readAxeScript()]]),
  });
}

/** Takes what still holds from the cache, and runs the rest. */
export async function runBrowsers(options: RunOptions): Promise<RunOutcome> {
  const { pages, share, files, cache } = options;
  const counts = { kept: 0, run: 0 };
  const outcome: RunOutcome = { results: new Results(), browsers: [], troubles: [], counts };
  const { results } = outcome;
  const own = new Set(checksOf(share));
  const running = await startAll(options.wanted, outcome, prepareBrowser);

  function recall(
    check: ExampleCheck,
    name: BrowserName,
    environment: string,
    runsAxe: boolean,
  ): void {
    const result = options.isForced ? undefined : cache.find(check, name, environment);
    if (!result) return;
    // What another shard found is shown as it was, failed or not.
    if (own.has(check) && (!isClean(result) || (runsAxe && !result.audit))) return;
    results.add(runsAxe ? result : { ...result, audit: undefined });
    if (own.has(check)) counts.kept++;
  }

  function keep(result: Result): void {
    files.rejectRebuild();
    results.add(result);
    cache.keep(result);
    counts.run++;
  }

  const servers = await Promise.all(running.map(({ name }) => serveBuild(options, name)));
  try {
    options.onStart();
    console.log(`Verifying in ${running.map(({ name }) => browserLabels[name]).join(' and ')}…`);
    const runs = running.map(async ({ name, browser }, index) => {
      const [environment, runsAxe] = [environmentOf(browser), index === 0];
      const checks = runsAxe ? checksOf(pages) : pages.flatMap(({ rowChecks }) => rowChecks);
      for (const check of checks) recall(check, name, environment, runsAxe);
      const screenshots = new Screenshots(options.output, name);
      screenshots.clear([...own].map(({ barePage }) => barePage));
      const trouble = (error: AuthorError): void => void outcome.troubles.push(error);
      const run = {
        name,
        environment,
        runsAxe,
        siteUrl: servers[index]!.url,
        files,
        screenshots,
        results,
      };
      if (checks.every((check) => !own.has(check) || results.of(check, name)))
        return share.forEach((page) => printTallies(page, run));
      const opened = await browser.open().catch(trouble);
      if (opened && (await runChecks({ ...run, browser: opened, keep, trouble }, share)))
        console.log(`${browserLabels[name]} cannot be switched to dark, so axe ran in light only.`);
    });
    await Promise.all(runs);
  } finally {
    await Promise.allSettled(
      [...servers, ...running.map(({ browser }) => browser)].map((one) => one.close()),
    );
  }
  if (running[0]!.name !== 'chromium')
    console.log('Only Chromium gives its accessibility tree, so none was read or compared.');
  return outcome;
}
