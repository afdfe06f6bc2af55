import { browserLabels } from '../browsers/browser-names.ts';
import { findPatterns } from '../patterns/run-pattern-row.ts';
import { choosePages } from '../plan.ts';
import { readManifest, rejectStaleTables } from '../read-manifest.ts';
import { Results } from '../result-model.ts';
import { launchAll, type RunOutcome } from '../run-browsers.ts';
import { tabsIn } from '../run-checks.ts';
import { serveFolder } from '../serve-folder.ts';
import { Stage } from '../stage.ts';
import { chooseBrowsers, type VerifyOptions } from '../verify.ts';
import { describeSuggestions, findCandidates, type Candidate } from './suggestions.ts';
import { firstFailure } from './try-patterns.ts';

async function tryCandidate(
  stage: Stage,
  candidate: Candidate,
  browser: string,
  isFirstBrowser: boolean,
): Promise<void> {
  const { versions, failures } = candidate;
  if (isFirstBrowser)
    candidate.patterns = await findPatterns(await stage.load(versions[0]!), candidate.patterns);
  for (const pattern of candidate.patterns) {
    for (const version of versions) {
      const failure = failures.has(pattern)
        ? undefined
        : await firstFailure(stage, version, pattern);
      if (failure) failures.set(pattern, `in ${browser} ${failure}`);
    }
  }
}

/**
 * Prints the entries to add for examples that have no rows. Each has passed in every framework and
 * browser, as roles alone do not show that the keys work. Resolves to whether all could be tried.
 */
export async function suggestPatterns({
  dist,
  filters,
  browsers,
}: Pick<VerifyOptions, 'dist' | 'filters' | 'browsers'>): Promise<boolean> {
  const wanted = chooseBrowsers(browsers);
  const manifest = readManifest(dist);
  const pages = choosePages(manifest.pages, filters);
  rejectStaleTables(dist, { ...manifest, pages });
  const candidates = findCandidates(pages, manifest.pages);
  const outcome: RunOutcome = { results: new Results(), browsers: [], troubles: [] };
  const running = candidates.length > 0 ? await launchAll(wanted, outcome) : [];
  for (const { message } of outcome.troubles) console.error(message);

  const server = await serveFolder(dist, {
    base: manifest.base,
    headers: { 'Cache-Control': 'max-age=3600' },
  });
  try {
    for (const [index, { name, browser }] of running.entries()) {
      console.log(`# Trying the patterns in ${browserLabels[name]}…`);
      const queue = candidates.filter(({ trouble }) => !trouble);
      const work = async (): Promise<void> => {
        const stage = new Stage(browser, server.url);
        for (let next; (next = queue.shift());) {
          try {
            await tryCandidate(stage, next, browserLabels[name], index === 0);
          } catch (error) {
            next.trouble = (error as Error).message.split('\n')[0]!;
            await stage.discard();
          }
        }
      };
      await Promise.all(Array.from({ length: tabsIn(name) }, work));
    }
  } finally {
    await Promise.allSettled([server.close(), ...running.map(({ browser }) => browser.close())]);
  }
  console.log(`\n${describeSuggestions(candidates)}`);
  return outcome.troubles.length === 0 && candidates.every(({ trouble }) => !trouble);
}
