import { AuthorError } from '../base/errors/author-error.ts';
import { suggest } from '../base/errors/suggest.ts';
import { digestOf } from '../base/manifest/digest.ts';
import type { Row } from '../base/manifest/keyboard-model.ts';
import type { BarePage, BuiltPage, Manifest } from '../base/manifest/manifest.ts';
import { digestOfCheckingCode } from './cache/fingerprints.ts';

/** axe on one version of an example, as it loads and as its triggers open it. */
export interface ExampleCheck {
  /** A digest of all that is asked, and of the code that asks it. */
  id: string;
  barePage: BarePage;
}

/** One key of one row, on one version of its example. */
export interface RowCheck extends ExampleCheck {
  row: Row;
  key: string;
}

export interface PlannedPage extends BuiltPage {
  exampleChecks: ExampleCheck[];
  rowChecks: RowCheck[];
}

export const checksOf = (pages: PlannedPage[]): ExampleCheck[] =>
  pages.flatMap(({ exampleChecks, rowChecks }) => [...exampleChecks, ...rowChecks]);

/** A row without its wording and its place, which change nothing that is run. */
function substanceOf(row: Row): object {
  const behaviours = Object.keys(row.behaviours ?? {});
  return { ...row, line: 0, exampleLine: 0, does: '', since: undefined, keys: [], behaviours };
}

export function planPages({ base, pages }: Manifest): PlannedPage[] {
  const code = digestOfCheckingCode();
  const idOf = ({ path, excusedRules }: BarePage, ...asked: unknown[]): string =>
    digestOf(JSON.stringify([code, base, path, excusedRules, asked])).slice(0, 32);

  return pages.map((page) => {
    const rows = page.table?.rows ?? [];
    const rowChecks = rows.flatMap((row) => {
      if (row.skipped !== undefined) return [];
      // Whether `hidden` proves anything depends on what the example's other rows find.
      const others = row.expect.some(({ state }) => state === 'hidden')
        ? rows.filter(({ example }) => example === row.example)
        : [];
      const asked = [row, ...others].map(substanceOf);
      return page.barePages
        .filter(({ example }) => example === row.example)
        .flatMap((barePage) =>
          row.keys.map((key) => ({ id: idOf(barePage, key, asked), barePage, row, key })),
        );
    });
    const exampleChecks = page.barePages.map((barePage) => ({ id: idOf(barePage), barePage }));
    return { ...page, exampleChecks, rowChecks };
  });
}

export function choosePages<Page extends BuiltPage>(pages: Page[], filters: string[]): Page[] {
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
