import path from 'node:path';
import { globSync } from 'tinyglobby';
import { AuthorError } from '../base/errors/author-error.ts';
import { isFile, statOf } from '../base/files/disk.ts';
import { browserNames, type BrowserName } from './browsers/browser-names.ts';
import type { BuildFiles } from './cache/fingerprints.ts';
import { readSealed, writeSealed } from './cache/sealed-json.ts';
import { checksOf, type ExampleCheck, type PlannedPage } from './plan.ts';
import { isClean, Results, type Result } from './result-model.ts';

export interface Shard {
  number: number;
  total: number;
}

interface ShardFile extends Shard {
  /** Those that it was to run in, whether or not they could. */
  browsers: BrowserName[];
  results: Result[];
}

export function parseShard(text: string): Shard {
  const [number = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (number >= 1 && number <= total) return { number, total };
  throw new AuthorError(
    `"${text}" is not a shard.`,
    'Give its number, counted from 1, and how many there are, such as --shard 1/4.',
  );
}

/** One shard's share. An example stays whole, and each goes to the shard with least to do. */
export function shareOf(pages: PlannedPage[], { number, total }: Shard): PlannedPage[] {
  const examples = pages
    .flatMap((page) => [
      ...Map.groupBy(checksOf([page]), ({ barePage }) => barePage.example).values(),
    ])
    .sort((one, other) => other.length - one.length);
  const shares = Array.from({ length: Math.min(total, examples.length) }, (): ExampleCheck[] => []);
  for (const checks of examples)
    shares.reduce((least, share) => (share.length < least.length ? share : least)).push(...checks);
  const own = new Set(shares[number - 1]);
  return pages
    .map((page) => ({
      ...page,
      exampleChecks: page.exampleChecks.filter((check) => own.has(check)),
      rowChecks: page.rowChecks.filter((check) => own.has(check)),
    }))
    .filter(({ exampleChecks }) => exampleChecks.length > 0);
}

/** Returns the file's path. Its name has the browsers, as a matrix may be split by them too. */
export function writeShard(folder: string, shard: ShardFile): string {
  const name = `shard-${shard.number}-of-${shard.total}.${shard.browsers.join('.')}.json`;
  writeSealed(path.join(folder, name), shard);
  return path.join(folder, name);
}

function readShardsIn(place: string): ShardFile[] {
  const inFolder = statOf(place)?.isDirectory()
    ? globSync('**/shard-*-of-*.json', { cwd: place, ignore: ['**/node_modules/**'] })
    : [];
  const files = isFile(place) ? [place] : inFolder.sort().map((name) => path.join(place, name));
  if (files.length === 0) {
    throw new AuthorError(
      `There are no results of shards in "${place}".`,
      'Give --merge the folder that holds the files that "vitrine verify --shard" wrote.',
    );
  }
  return files.map((file) => {
    const shard = readSealed<ShardFile>(file);
    if (shard?.results) return shard;
    throw new AuthorError(
      'This is not the results of a shard, or it is damaged.',
      'Run that shard again.',
      { file },
    );
  });
}

export const readShards = (places: string[]): ShardFile[] => places.flatMap(readShardsIn);

export interface Merged {
  results: Results;
  browsers: BrowserName[];
  /** Why some results may be missing. */
  gaps: string[];
}

/** Takes only the results that were seen on the very files of this build. */
export function mergeShards(
  shards: ShardFile[],
  allPages: PlannedPage[],
  files: BuildFiles,
): Merged {
  const ids = new Set(checksOf(allPages).map(({ id }) => id));
  const results = new Results();
  const gaps: string[] = [];
  for (const shard of shards) {
    const valid = shard.results.filter(({ id, loaded }) => ids.has(id) && files.stillHold(loaded));
    if (valid.length < shard.results.length)
      gaps.push(
        `Shard ${shard.number}/${shard.total} ran on another build, or with another version of Vitrine.`,
      );
    for (const result of valid) {
      // Of two results for one check, a failure stands.
      const earlier = results.of(result, result.browser);
      if (!earlier || isClean(earlier)) results.add(result);
    }
  }
  for (const [total, alike] of Map.groupBy(shards, (shard) => shard.total))
    for (let number = 1; number <= total; number++)
      if (!alike.some((shard) => shard.number === number))
        gaps.push(`Shard ${number}/${total} is missing.`);
  const browsers = browserNames.filter((name) => shards.some((one) => one.browsers.includes(name)));
  return { results, browsers, gaps: [...new Set(gaps)] };
}
