import type { BuiltPage } from '../base/manifest/manifest.ts';
import { browserNames, browserSetting, type BrowserName } from './browsers/find-browser.ts';
import { browserLabels, launchBrowser } from './browsers/launch-browser.ts';
import { AuthorError, isAuthorError } from '../base/errors/author-error.ts';
import { suggest } from '../base/errors/suggest.ts';
import { serveFolder } from './serve-folder.ts';
import { readManifest, rejectStaleTables } from './read-manifest.ts';
import { checkAccessibility, checkRows, type Run } from './run-checks.ts';
import { writeResults } from './write-results.ts';

interface VerifyOptions {
  dist: string;
  filters: string[];
  /** When empty, every browser that is installed. */
  browsers: string[];
}

function choosePages(pages: BuiltPage[], filters: string[]): BuiltPage[] {
  const chosen = filters.flatMap((filter) => {
    const part = filter
      .toLowerCase()
      .replaceAll('\\', '/')
      .replace(/^(\.\/)?content\/|\/(index\.mdx|keyboard\.yaml)$|\.mdx$/g, '');
    const matches = pages.filter(({ path }) => `/${path}/`.toLowerCase().includes(part));
    if (matches.length > 0) return matches;
    const hint = suggest(
      filter,
      pages.map(({ path }) => path),
    );
    throw new AuthorError(
      `No page with keyboard rows or examples matches "${filter}".`,
      hint || 'Add <KeyboardTable /> to a page.',
    );
  });
  return filters.length > 0 ? [...new Set(chosen)] : pages;
}

function chooseBrowsers(wanted: string[]): BrowserName[] {
  const unknown = wanted.find((name) => !browserNames.includes(name as BrowserName));
  if (unknown !== undefined)
    throw new AuthorError(`Unknown browser "${unknown}".`, suggest(unknown, [...browserNames]));
  return browserNames.filter((name) => wanted.length === 0 || wanted.includes(name));
}

/** Runs the keyboard tables and axe against a build. Resolves to whether everything passed. */
export async function verify({ dist, filters, browsers }: VerifyOptions): Promise<boolean> {
  const started = performance.now();
  const names = chooseBrowsers(browsers);
  const manifest = readManifest(dist);
  const pages = choosePages(manifest.pages, filters);
  rejectStaleTables(dist, { ...manifest, pages });
  const rowCount = pages.flatMap(({ table }) => table?.rows ?? []).length;
  if (rowCount === 0) {
    throw new AuthorError(
      'There are no keyboard rows to run, so nothing was verified.',
      'Put <KeyboardTable /> on a page and keyboard.yaml beside it, then build again.',
    );
  }

  let failures = 0;
  const fail: Run['fail'] = (heading, problems) => {
    failures++;
    console.error([`\nFAIL ${heading}`, ...problems].join('\n  ') + '\n');
  };
  const launches = await Promise.all(
    names.map(async (name) => {
      try {
        const browser = await launchBrowser(name);
        if (browser) return [{ name, browser }];
        if (browsers.includes(name)) fail(`${browserLabels[name]} was not found.`, []);
        else console.log(`${browserLabels[name]} was not found, so no row runs in it.`);
      } catch (error) {
        if (!isAuthorError(error)) throw error;
        fail(error.problem, [error.remedy]);
      }
      return [];
    }),
  );
  const running = launches.flat();
  const [first] = running;
  if (!first) {
    throw new AuthorError(
      'There is no browser to run in, so nothing was verified.',
      `Install Chromium or Firefox, or set ${names.map(browserSetting).join(' or ')} to its executable.`,
    );
  }

  const server = await serveFolder(dist, {
    base: manifest.base,
    headers: { 'Cache-Control': 'max-age=3600' },
  });
  try {
    // A run that is cut short must not leave an earlier run's claims behind.
    writeResults(dist, { ...manifest, pages }, []);
    console.log(`Verifying in ${running.map(({ name }) => browserLabels[name]).join(' and ')}…`);
    const run = { siteUrl: server.url, pages, fail };
    const rowRuns = Promise.all(running.map(({ name, browser }) => checkRows(run, name, browser)));
    // Only Chromium lets two tabs have focus at once.
    if (first.name !== 'chromium') await rowRuns;
    const [outcomes] = await Promise.all([
      rowRuns,
      checkAccessibility(run, first.name, first.browser),
    ]);
    writeResults(dist, { ...manifest, pages }, outcomes.flat());
  } finally {
    await Promise.all([server.close(), ...running.map(({ browser }) => browser.close())]);
  }

  const seconds = Math.round((performance.now() - started) / 1000);
  const verdict = failures > 0 ? `${failures} failed` : 'All passed';
  const fileCount = pages.flatMap(({ barePages }) => barePages).length;
  console.log(`\n${verdict}. Rows: ${rowCount}. Example files: ${fileCount}. Time: ${seconds} s.`);
  return failures === 0;
}
