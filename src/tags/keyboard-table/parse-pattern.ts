import { isMap, isSeq } from 'yaml';
import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import type { Row } from '../../base/manifest/keyboard-model.ts';
import { patternNames, patternRows, type PatternName } from '../../base/manifest/pattern-rows.ts';
import { expandPattern, type Language } from './expand-pattern.ts';
import { parseTarget } from './parse-target.ts';
import type { YamlReader } from './parse-yaml.ts';

export const patternFields = ['pattern', 'example', 'target', 'skip'] as const;

/** The whole list, which `suggest` would cut short or leave out. */
function listKnown(word: string, noun: string, known: string[]): string {
  const hint = suggest(word, known);
  return `${hint.startsWith('Did') ? `${hint} ` : ''}The ${noun} are: ${known.join(', ')}.`;
}

/** `Menu button`, `radiogroup` and `alert-dialog` each name one pattern, and no other. */
function parsePatternName(text: string): PatternName {
  const letters = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
  const name = patternNames.find((known) => letters(known) === letters(text));
  if (name) return name;
  throw new AuthorError(`Unknown pattern "${text}".`, listKnown(text, 'patterns', patternNames));
}

function readSkips(yaml: YamlReader, node: unknown, pattern: PatternName): Map<string, string> {
  const rows = Object.keys(patternRows[pattern]);
  const skips = new Map<string, string>();
  for (const item of yaml.items(node)) {
    for (const { key, value } of isMap(item) ? item.items : [{ key: item, value: undefined }]) {
      const row = String(key);
      const [text] = yaml.items(value);
      const [reason] = text === undefined ? [''] : yaml.readProse(isSeq(value) ? value : text);
      if (!rows.includes(row))
        yaml.report(key, `Unknown row "${row}".`, listKnown(row, `rows of ${pattern}`, rows));
      else if (reason !== undefined && /^(true|false|yes|no|null|~|)$/i.test(reason))
        yaml.report(
          key,
          `The row "${row}" is skipped with no reason.`,
          `Under "skip:", write "${row}: " and the reason, which the page will show.`,
        );
      else if (reason) skips.set(row, reason);
    }
  }
  return skips;
}

/** Reads an entry that names a pattern, and returns its standard rows. */
export function readPattern(yaml: YamlReader, node: unknown, language: Language): Row[] {
  const faultsBefore = yaml.faults.length;
  const hint = (field: string): string =>
    ['keys', 'does', 'given', 'expect', 'unchanged'].includes(field)
      ? 'A pattern brings its own rows. To add one of yours, start a new entry with "- keys:".'
      : suggest(field, [...patternFields]);
  const entry = Object.fromEntries(yaml.entries(node, 'field', patternFields, hint));
  if (!entry.example && yaml.faults.length === faultsBefore)
    yaml.report(
      node,
      'This pattern has no "example".',
      'Add "example:" with the name of the example to run it on.',
    );
  const [pattern] = yaml.read(entry.pattern, parsePatternName);
  const [example] = yaml.read(entry.example, String);
  const [widget] = yaml.read(entry.target, parseTarget);
  if (!pattern) return [];
  const skips = readSkips(yaml, entry.skip, pattern);
  if (example === undefined) return [];
  return expandPattern(pattern, language).map((row) => ({
    ...row,
    line: yaml.lineOf(node),
    example,
    exampleLine: yaml.lineOf(entry.example),
    ...(widget && { widget }),
    ...(skips.has(row.pattern!.row) && { skipped: skips.get(row.pattern!.row)! }),
  }));
}
