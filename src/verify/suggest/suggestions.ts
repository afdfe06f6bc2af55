import path from 'node:path';
import { stringify } from 'yaml';
import type { BarePage, BuiltPage } from '../../base/manifest/manifest.ts';
import { patternNames, type PatternName } from '../../base/manifest/pattern-rows.ts';

/** An example that no row runs on, and what was found out about it. */
export interface Candidate {
  page: BuiltPage;
  example: string;
  versions: BarePage[];
  /** Those worth trying, and then those whose roles it has. */
  patterns: PatternName[];
  /** Why a pattern whose roles it has would not pass. */
  failures: Map<PatternName, string>;
  /** Why it could not be tried. */
  trouble?: string;
}

const tableOf = ({ file, path: url }: BuiltPage): string =>
  path.posix.join(file ? path.posix.dirname(file) : url, 'keyboard.yaml');

/** Pages in one folder share a table, so an example that two of them show is tried once. */
export function findCandidates(pages: BuiltPage[], allPages: BuiltPage[]): Candidate[] {
  const seen = new Set<string>();
  return pages.flatMap((page) => {
    const rows = allPages
      .filter((other) => tableOf(other) === tableOf(page))
      .flatMap(({ table }) => table?.rows ?? []);
    // The same rows again, for another example, would tell a reader nothing new.
    const patterns = patternNames.filter(
      (name) => !rows.some(({ pattern }) => pattern?.name === name),
    );
    return [...Map.groupBy(page.barePages, ({ example }) => example)].flatMap(
      ([example, versions]) => {
        const place = `${tableOf(page)} ${example}`;
        if (seen.has(place) || rows.some((row) => row.example === example)) return [];
        seen.add(place);
        return { page, example, versions, patterns, failures: new Map() };
      },
    );
  });
}

/** All but the entries are comments, so that a page's block can be pasted whole. */
export function describeSuggestions(candidates: Candidate[]): string {
  let count = 0;
  const blocks = [...Map.groupBy(candidates, ({ page }) => page)].flatMap(([page, own]) => {
    const entries = own.flatMap(({ example, patterns, failures, trouble }) =>
      patterns
        .filter((pattern) => !trouble && !failures.has(pattern))
        .map((pattern) => ({ pattern, example })),
    );
    const notes = own.flatMap(({ example, failures, trouble }) => [
      ...(trouble ? [`"${example}" could not be tried: ${trouble}`] : []),
      ...[...failures].map(
        ([pattern, failure]) => `"${example}" has the roles of ${pattern}, but ${failure}`,
      ),
    ]);
    if (entries.length + notes.length === 0) return [];
    count += entries.length;
    const source = page.file ?? `the page /${page.path}`;
    const tag = page.table ? '' : `, and put <KeyboardTable /> in ${source}`;
    return [
      entries.length > 0
        ? `# Add to ${tableOf(page)}${tag}:\n${stringify(entries).trim()}`
        : `# In ${source}:`,
      ...notes.map((note) => `# ${note.replace(/\s+/g, ' ')}`),
    ].join('\n');
  });
  const summary =
    candidates.length === 0
      ? 'Every example has keyboard rows.'
      : `Examples with no rows: ${candidates.length}. Patterns that pass on them: ${count}.`;
  return [...blocks, `# ${summary}`].join('\n\n');
}
