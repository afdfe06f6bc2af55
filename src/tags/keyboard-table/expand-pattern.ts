import type { Row } from '../../base/manifest/keyboard-model.ts';
import { rowsOfPattern, type PatternName } from '../../base/manifest/pattern-rows.ts';
import { mirrored, type Sentences } from '../../base/manifest/standard-row.ts';
import { sayMarkdown } from '../../base/markdown-text.ts';
import { directionOf } from '../../base/words/language.ts';
import type { Words } from '../../base/words/word-model.ts';

export interface Language {
  lang: string;
  words: Words;
}

const arrows = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'];

/** A pattern's rows in the site's language and direction, with no example yet. */
export function expandPattern(
  name: PatternName,
  { lang, words }: Language,
): Array<Omit<Row, 'line' | 'example' | 'exampleLine'>> {
  const write = (text: Sentences): string =>
    typeof text === 'string'
      ? sayMarkdown(words, text)
      : sayMarkdown(words, 'patternSentences', { first: write(text[0]), last: write(text[1]) });

  return rowsOfPattern(name).map(([row, { keys: usualKeys, does, isOptional, behaviours }]) => {
    const keys = usualKeys.map((key) => (directionOf(lang) === 'rtl' ? mirrored(key) : key));
    const otherKeys = keys
      .filter((key) => key.includes('Arrow'))
      .flatMap((key) => arrows.map((arrow) => key.replace(/Arrow\w+/, arrow)))
      .filter((key) => !keys.includes(key));
    return {
      pattern: { name, row },
      keys,
      ...(otherKeys.length > 0 && { otherKeys: [...new Set(otherKeys)] }),
      does: isOptional
        ? sayMarkdown(words, 'patternIfSupported', { effect: write(does) })
        : write(does),
      ...(behaviours && {
        behaviours: Object.fromEntries(
          Object.entries(behaviours).map(([behaviour, text]) => [behaviour, write(text)]),
        ),
      }),
      given: [],
      expect: [],
      unchanged: false,
    };
  });
}
