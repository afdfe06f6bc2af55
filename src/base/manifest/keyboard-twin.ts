import { inlineCode, plain, sayMarkdown, table } from '../markdown-text.ts';
import { anyOf } from '../words/say.ts';
import type { Words } from '../words/word-model.ts';
import type { Row } from './keyboard-model.ts';

/** A keyboard table in a page's Markdown twin. `vitrine verify` finds it by this very text. */
export function keyboardTwin(
  rows: Array<Pick<Row, 'keys' | 'does' | 'skipped'>>,
  words: Words,
): string {
  return table(
    [sayMarkdown(words, 'twinKeyColumn'), sayMarkdown(words, 'twinEffectColumn')],
    rows.map(({ keys, does, skipped }) => [
      anyOf(words, keys.map(inlineCode), plain),
      skipped === undefined
        ? does
        : `${does.trim()} ${sayMarkdown(words, 'keyboardSkipped', { reason: plain(skipped) })}`,
    ]),
  );
}
