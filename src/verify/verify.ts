import { AuthorError } from '../base/errors/author-error.ts';
import { suggest } from '../base/errors/suggest.ts';
import { browserNames, type BrowserName } from './browsers/browser-names.ts';
import { BuildFiles } from './cache/fingerprints.ts';
import { ResultCache } from './cache/result-cache.ts';
import { checksOf, choosePages, planPages, type PlannedPage } from './plan.ts';
import { readManifest, rejectStaleTables, siteRootOf } from './read-manifest.ts';
import { report } from './report/report.ts';
import { Results, type Result } from './result-model.ts';
import type { RunOutcome } from './run-browsers.ts';
import { makeOutputFolder } from './screenshots.ts';
import { mergeShards, parseShard, readShards, shareOf, writeShard } from './shards.ts';
import { writeResults } from './write-results.ts';

export interface VerifyOptions {
  dist: string;
  filters: string[];
  /** When empty, every browser that is installed. */
  browsers: string[];
  /** Whether to run even what has not changed. */
  isForced?: boolean;
  /** Whether a difference between frameworks is a failure. */
  isStrict?: boolean;
  junit?: string | undefined;
  /** The folder for screenshots and for a shard's results. */
  output?: string | undefined;
  shard?: string | undefined;
  /** Files and folders of shards' results, to take in place of a run. */
  merge?: string[];
}

export function chooseBrowsers(wanted: string[]): BrowserName[] {
  const unknown = wanted.find((name) => !browserNames.includes(name as BrowserName));
  if (unknown !== undefined)
    throw new AuthorError(`Unknown browser "${unknown}".`, suggest(unknown, [...browserNames]));
  return browserNames.filter((name) => wanted.includes(name));
}

const resultsOf = (pages: PlannedPage[], { results, browsers }: RunOutcome): Result[] =>
  checksOf(pages).flatMap((check) => browsers.flatMap((name) => results.of(check, name) ?? []));

/** Runs the keyboard tables and axe against a build. Resolves to whether everything passed. */
export async function verify(options: VerifyOptions): Promise<boolean> {
  const { dist, merge = [], output = 'verify-results', isForced = false } = options;
  const started = performance.now();
  const wanted = chooseBrowsers(options.browsers);
  const shard = options.shard === undefined ? undefined : parseShard(options.shard);
  if (merge.length > 0 && (shard || isForced)) {
    throw new AuthorError(
      `--merge runs nothing, so it cannot be used with ${shard ? '--shard' : '--force'}.`,
      'Run each shard first, and then merge their results in a command of its own.',
    );
  }

  const manifest = readManifest(dist);
  const allPages = planPages(manifest);
  const pages = choosePages(allPages, options.filters);
  rejectStaleTables(dist, { ...manifest, pages });
  if (pages.length === 0) {
    throw new AuthorError(
      'There are no examples or keyboard rows, so nothing was verified.',
      'Put an <Example> or a <KeyboardTable /> on a page, then build again.',
    );
  }
  const share = shard ? shareOf(pages, shard) : pages;
  const files = new BuildFiles(dist, manifest.base);
  const cache = new ResultCache(siteRootOf(dist, manifest) ?? '.', files);
  // A run that is cut short must not leave an earlier run's claims behind.
  const clearClaims = (): void =>
    writeResults(dist, manifest, pages, { results: new Results(), browsers: [] });

  let outcome: RunOutcome;
  let gaps: string[] = [];
  if (merge.length > 0) {
    const shards = readShards(merge);
    clearClaims();
    const merged = mergeShards(shards, allPages, files);
    outcome = { ...merged, browsers: wanted.length > 0 ? wanted : merged.browsers, troubles: [] };
    gaps = merged.gaps;
    for (const result of resultsOf(pages, outcome)) cache.keep(result);
  } else {
    if (shard) makeOutputFolder(output);
    // A merge needs no Playwright.
    const { runBrowsers } = await import('./run-browsers.ts');
    const { base } = manifest;
    outcome = await runBrowsers({
      dist,
      base,
      output,
      wanted,
      isForced,
      pages,
      share,
      files,
      cache,
      onStart: clearClaims,
    });
  }

  files.rejectRebuild();
  writeResults(dist, manifest, pages, outcome);
  cache.prune(checksOf(allPages));
  const results = resultsOf(share, outcome);
  if (shard) {
    const file = writeShard(output, { ...shard, browsers: outcome.browsers, results });
    console.log(
      `The results of shard ${options.shard} are in ${file}, for "vitrine verify --merge".`,
    );
  }
  const origins = [...new Set(results.flatMap((result) => result.origins))];
  if (origins.length > 0 && merge.length === 0)
    console.log(`What loads from ${origins.join(', ')} may change unseen, so it runs every time.`);
  const seconds = Math.round((performance.now() - started) / 1000);
  return report(share, outcome, { ...options, output, gaps, seconds });
}
