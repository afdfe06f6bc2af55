import type { AuthorError } from '../../base/errors/author-error.ts';
import type { Row } from '../../base/manifest/keyboard-model.ts';
import { exampleCaption, keyboardTwin } from '../../base/manifest/keyboard-twin.ts';
import { packagePath } from '../../base/package-paths.ts';
import { mdxPagesOf } from '../../pages/content.ts';
import { renderComment } from '../../pages/markdown/render-comment.ts';
import type { Tag } from '../tag.ts';
import { readKeyboardTable, tablesApartFrom } from './read-table.ts';
import { recordKeyboard } from './record-keyboard.ts';
import { variantsOf } from './row-variants.ts';
import { isRecorded, shownPart, tagName, withReleases, type Attributes } from './shown-rows.ts';

export interface ShownTable {
  title: string;
  /** `index` is a row's place in the whole file, by which `vitrine verify` finds it. */
  rows: Array<
    Pick<Row, 'keys' | 'does' | 'skipped' | 'since'> & { index: number; doesHtml: string }
  >;
}

export const keyboardTable: Tag<Attributes, ShownTable> = {
  name: tagName,
  component: packagePath('src/tags/keyboard-table/KeyboardTable.astro'),
  optional: ['example', 'record'],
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
  load(attributes, { page, keyboard, history, examples }) {
    const whole = withReleases(page, keyboard!, history);
    const rows = shownPart(whole, attributes).rows.map((row) => {
      const { keys, does, skipped, since } = row;
      return {
        index: whole.rows.indexOf(row),
        keys,
        does,
        ...(skipped !== undefined && { skipped }),
        ...(since && { since }),
        doesHtml: renderComment(does),
      };
    });
    const example = examples.find((one) => one.name === attributes.example);
    return { title: (example ?? page).title, rows };
  },
  record: (attributes, { page, keyboard }) => ({
    keyboard: isRecorded(attributes)
      ? [recordKeyboard(page, shownPart(keyboard!, attributes))]
      : [],
  }),
  twin: ({ example }, { rows }, words) => [
    (example === undefined ? '' : exampleCaption(String(example), words)) +
      keyboardTwin(rows, words),
  ],
  forVerify: ({ page, keyboard }, { settings: { words }, history }) => ({
    table: keyboard && withReleases(page, keyboard, history),
    variants: keyboard?.rows.map((row) => variantsOf(row, words)),
  }),
  warnings(content) {
    const showing = [...mdxPagesOf(content), ...content.drafts]
      .map(({ source }) => source!)
      .filter(({ tags }) => tags.some((tag) => tag.name === tagName));
    return tablesApartFrom(content.settings, showing).map(
      (file) =>
        `${file}: No page shows this table, so it is not verified.\n  Add <KeyboardTable /> to the .mdx page beside it.`,
    );
  },
};
