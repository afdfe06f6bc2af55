import type { AuthorError } from '../../base/errors/author-error.ts';
import type { Row } from '../../base/manifest/keyboard-model.ts';
import { keyboardTwin } from '../../base/manifest/keyboard-twin.ts';
import { packagePath } from '../../base/package-paths.ts';
import { keysSince } from '../../history/releases-of.ts';
import { mdxPagesOf } from '../../pages/content.ts';
import { renderComment } from '../../pages/markdown/render-comment.ts';
import type { Tag } from '../tag.ts';
import { readKeyboardTable, tablesApartFrom } from './read-table.ts';
import { recordKeyboard } from './record-keyboard.ts';
import { variantsOf } from './row-variants.ts';

export interface ShownTable {
  title: string;
  rows: Array<Pick<Row, 'keys' | 'does' | 'skipped'> & { doesHtml: string; since?: string }>;
}

const name = 'KeyboardTable';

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
    const sinceOf = keysSince(history.records, recordKeyboard(page, keyboard!));
    const rows = keyboard!.rows.map(({ keys, does, skipped }) => {
      const since = sinceOf(keys);
      return {
        keys,
        does,
        ...(skipped !== undefined && { skipped }),
        ...(since && { since }),
        doesHtml: renderComment(does),
      };
    });
    return { title: page.title, rows };
  },
  record: (_, { page, keyboard }) => ({ keyboard: [recordKeyboard(page, keyboard!)] }),
  twin: (_, { rows }, words) => [keyboardTwin(rows, words)],
  forVerify: ({ keyboard }, { words }) => ({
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
