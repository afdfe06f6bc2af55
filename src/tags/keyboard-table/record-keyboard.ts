import type { KeyboardTable } from '../../base/manifest/keyboard-model.ts';
import type { RecordedKeyboard } from '../../history/record-model.ts';
import type { Page } from '../../pages/page-model.ts';

export const recordKeyboard = (page: Page, { rows }: KeyboardTable): RecordedKeyboard => ({
  name: page.title,
  page: page.path,
  rows: rows
    .filter(({ skipped }) => skipped === undefined)
    .flatMap(({ keys, does, pattern }) =>
      keys.map((key) => ({
        key,
        does: does.trim(),
        ...(pattern && { pattern: `${pattern.name}/${pattern.row}` }),
      })),
    ),
});
