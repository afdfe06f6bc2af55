import { isMap } from 'yaml';
import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { states, stepKinds, type Row, type Step } from '../../base/manifest/keyboard-model.ts';
import { patternRows } from '../../base/manifest/pattern-rows.ts';
import { wordsFor } from '../../base/words/site-words.ts';
import type { Language } from './expand-pattern.ts';
import { parseKey } from './key-names.ts';
import { patternFields, readPattern } from './parse-pattern.ts';
import { parseTarget } from './parse-target.ts';
import { parseYaml, type YamlReader } from './parse-yaml.ts';

const requiredFields = ['keys', 'does', 'example', 'expect'] as const;
const fields = [...requiredFields, 'given', 'unchanged'] as const;
const knownNames = [
  ...fields,
  ...stepKinds,
  ...states,
  ...patternFields,
  ...Object.values(patternRows).flatMap(Object.keys),
];

function readRow(yaml: YamlReader, node: unknown): Row[] {
  const { faults, entries, items, lineOf, read, readAll, readProse, report } = yaml;
  const faultsBefore = faults.length;
  const row = Object.fromEntries(entries(node, 'field', fields));
  // A misspelt field has been reported already, and is likely to be the missing one.
  const missing = requiredFields.filter((name) => !(name in row));
  if (missing.length > faults.length - faultsBefore && isMap(node)) {
    report(
      node,
      `This row has no "${missing.join('" or "')}".`,
      `Every row needs ${requiredFields.join(', ')}.`,
    );
  }
  const keys = readAll(row.keys, parseKey);
  const [does = ''] = readProse(row.does);
  const [example] = read(row.example, String);
  const given = items(row.given)
    .flatMap((step) => entries(step, 'step', stepKinds))
    .flatMap(([kind, value]): Step[] =>
      kind === 'press'
        ? readAll(value, (key) => ({ kind, key: parseKey(key) }))
        : readAll(value, (target) => ({ kind, target: parseTarget(target) })),
    );
  const expect = items(row.expect)
    .flatMap((expectation) => entries(expectation, 'expectation', states))
    .flatMap(([state, value]) =>
      readAll(value, (target) => ({ state, target: parseTarget(target) })),
    );
  if (row.expect && expect.length === 0 && faults.length === faultsBefore) {
    report(row.expect, 'This row expects nothing.', `Add one of: ${states.join(', ')}.`);
  }
  const [unchanged = false] = read(row.unchanged, parseBoolean);
  if (example === undefined) return [];
  return [
    {
      line: lineOf(node),
      keys,
      does,
      example,
      exampleLine: lineOf(row.example),
      given,
      expect,
      unchanged,
    },
  ];
}

/** A misspelt "pattern" is one fault, and not a row that lacks its fields as well. */
const isPattern = (node: unknown): boolean =>
  isMap(node) &&
  (node.has('pattern') ||
    (!node.has('keys') &&
      node.items.some(({ key }) => suggest(String(key), ['pattern']).startsWith('Did'))));

/** Reads the rows of a keyboard.yaml, and adds everything that is wrong with them to `faults`. */
export function parseRows(
  text: string,
  file: string,
  faults: AuthorError[],
  language: Language = { lang: 'en', words: wordsFor('en') },
): Row[] {
  const yaml = parseYaml(text, file, faults, knownNames);
  if (!yaml) return [];
  const rows = yaml.items(yaml.root);
  if (rows.length === 0)
    yaml.report(
      undefined,
      'This file has no rows.',
      `Add a pattern and an example, or a row with ${requiredFields.join(', ')}.`,
    );
  return rows.flatMap((node) =>
    isPattern(node) ? readPattern(yaml, node, language) : readRow(yaml, node),
  );
}

function parseBoolean(text: string): boolean {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  throw new AuthorError(`"unchanged" cannot be "${text}".`, 'Write true or false.');
}
