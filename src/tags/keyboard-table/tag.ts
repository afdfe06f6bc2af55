import type { AuthorError } from '../../base/errors/author-error.ts';
import type { KeyboardTable, Row } from '../../base/manifest/keyboard-model.ts';
import { keyboardTwin } from '../../base/manifest/keyboard-twin.ts';
import { packagePath } from '../../base/package-paths.ts';
import type { History } from '../../history/read-records.ts';
import { keysSince } from '../../history/releases-of.ts';
import { mdxPagesOf } from '../../pages/content.ts';
import { renderComment } from '../../pages/markdown/render-comment.ts';
import type { Page } from '../../pages/page-model.ts';
import type { Tag } from '../tag.ts';
import { readKeyboardTable, tablesApartFrom } from './read-table.ts';
import { recordKeyboard } from './record-keyboard.ts';
import { variantsOf } from './row-variants.ts';

export interface ShownTable {
  title: string;
  rows: Array<Pick<Row, 'keys' | 'does' | 'skipped' | 'since'> & { doesHtml: string }>;
}

const name = 'KeyboardTable';

function withReleases(page: Page, table: KeyboardTable, { records }: History): KeyboardTable {
  const sinceOf = keysSince(records, recordKeyboard(page, table));
  return { ...table, rows: table.rows.map((row) => ({ ...row, since: sinceOf(row.keys) })) };
}

export const keyboardTable: Tag<object, ShownTable> = {
  name,
  component: packagePath('src/tags/keyboard-table/KeyboardTable.astro'),
  needs(_, { page, settings }) {
    const faults: AuthorError[] = [];
    const keyboard = readKeyboardTable(page.source!, settings, faults);
    // A row's example is built even if the page does not show it.
    // A pattern's rows share one line, whose fault is reported once.
    const uses = new Map(keyboard.rows.map((row) => [`${row.exampleLine} ${row.example}`, row]));
    const examples = [...uses.values()].map(({ example, exampleLine }) => ({
      name: example,
      place: { file: keyboard.file, line: exampleLine },
    }));
    return { keyboard, examples, faults };
  },
  load(_, { page, keyboard, history }) {
    const rows = withReleases(page, keyboard!, history).rows.map(
      ({ keys, does, skipped, since }) => ({
        keys,
        does,
        ...(skipped !== undefined && { skipped }),
        ...(since && { since }),
        doesHtml: renderComment(does),
      }),
    );
    return { title: page.title, rows };
  },
  record: (_, { page, keyboard }) => ({ keyboard: [recordKeyboard(page, keyboard!)] }),
  twin: (_, { rows }, words) => [keyboardTwin(rows, words)],
  forVerify: ({ page, keyboard }, { settings: { words }, history }) => ({
    table: keyboard && withReleases(page, keyboard, history),
    variants: keyboard?.rows.map((row) => variantsOf(row, words)),
  }),
  warnings(content) {
    const showing = [...mdxPagesOf(content), ...content.drafts]
      .map(({ source }) => source!)
      .filter(({ tags }) => tags.some((tag) => tag.name === name));
    return tablesApartFrom(content.settings, showing).map(
      (file) =>
        `${file}: No page shows this table, so it is not verified.\n  Add <KeyboardTable /> to the .mdx page beside it.`,
    );
  },
};
