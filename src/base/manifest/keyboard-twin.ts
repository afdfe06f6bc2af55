import { inlineCode, plain, sayMarkdown, table } from '../markdown-text.ts';
import { anyOf } from '../words/say.ts';
import type { Words } from '../words/word-model.ts';
import type { Row } from './keyboard-model.ts';

/** A keyboard table in a page's Markdown twin. `vitrine verify` finds it by this very text. */
export function keyboardTwin(
  rows: Array<Pick<Row, 'keys' | 'does' | 'skipped' | 'since'>>,
  words: Words,
): string {
  return table(
    [sayMarkdown(words, 'twinKeyColumn'), sayMarkdown(words, 'twinEffectColumn')],
    rows.map(({ keys, does, skipped, since }) => [
      anyOf(words, keys.map(inlineCode), plain),
      [
        does.trim(),
        since && sayMarkdown(words, 'sinceSentence', { version: plain(since) }),
        skipped !== undefined && sayMarkdown(words, 'keyboardSkipped', { reason: plain(skipped) }),
      ]
        .filter(Boolean)
        .join(' '),
    ]),
  );
}

/** What stands over a table of one example's rows, which may read just as another's do. */
export const exampleCaption = (example: string, words: Words): string =>
  `${sayMarkdown(words, 'keyboardOf', { title: inlineCode(example) })}\n\n`;
