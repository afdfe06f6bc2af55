import type { KeyboardTable } from '../../base/manifest/keyboard-model.ts';
import type { RecordedKeyboard } from '../../history/record-model.ts';
import type { Page } from '../../pages/page-model.ts';

export const recordKeyboard = (page: Page, { rows }: KeyboardTable): RecordedKeyboard => ({
  name: page.title,
  page: page.path,
  rows: rows.flatMap(({ keys, does }) => keys.map((key) => ({ key, does: does.trim() }))),
});
