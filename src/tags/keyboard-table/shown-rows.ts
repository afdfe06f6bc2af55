import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import type { KeyboardTable, Row } from '../../base/manifest/keyboard-model.ts';
import type { History } from '../../history/read-records.ts';
import { keysSince } from '../../history/releases-of.ts';
import type { Page } from '../../pages/page-model.ts';
import { recordKeyboard } from './record-keyboard.ts';

export interface Attributes {
  /** Shows only this example's rows. */
  example?: unknown;
  /** `false` keeps the rows out of the records of the API. */
  record?: unknown;
}

export const tagName = 'KeyboardTable';

export const isRecorded = ({ record }: Attributes): boolean =>
  record !== false && record !== 'false';

const shows = ({ example }: Attributes, row: Row): boolean =>
  example === undefined || row.example === example;

export function shownPart(table: KeyboardTable, attributes: Attributes): KeyboardTable {
  const { example } = attributes;
  const rows = table.rows.filter((row) => shows(attributes, row));
  if (example === undefined || rows.length > 0) return { ...table, rows };
  throw new AuthorError(
    `${table.file} has no rows for the example "${example}".`,
    suggest(String(example), [...new Set(table.rows.map((row) => row.example))]) || 'Add some.',
  );
}

/** Says of each row that is recorded which release first had it. */
export function withReleases(
  page: Page,
  table: KeyboardTable,
  { records }: History,
): KeyboardTable {
  const recording = page.source!.tags.filter(
    ({ name, attributes }) => name === tagName && isRecorded(attributes),
  );
  const recorded = table.rows.filter((row) => recording.some((use) => shows(use.attributes, row)));
  const sinceOf = keysSince(records, recordKeyboard(page, { ...table, rows: recorded }));
  const rows = table.rows.map((row) =>
    recorded.includes(row) ? { ...row, since: sinceOf(row.keys) } : row,
  );
  return { ...table, rows };
}
