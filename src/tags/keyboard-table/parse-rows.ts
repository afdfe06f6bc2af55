import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  isAlias,
  LineCounter,
  parseDocument,
  type Scalar,
} from 'yaml';
import { AuthorError, collectFault, locateFaults } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { causeOf, typedYaml, withNumberSign } from '../../base/files/typed-yaml.ts';
import { parseKey } from './key-names.ts';
import { states, stepKinds, type Row, type Step } from '../../base/manifest/keyboard-model.ts';
import { parseTarget } from './parse-target.ts';

const requiredFields = ['keys', 'does', 'example', 'expect'] as const;
const fields = [...requiredFields, 'given', 'unchanged'] as const;

/** A space alone is a key. */
const textOf = (node: Scalar): string => node.source?.trim() || String(node.value);

/** Reads the rows of a keyboard.yaml, and adds everything that is wrong with them to `faults`. */
export function parseRows(text: string, file: string, faults: AuthorError[]): Row[] {
  const lineCounter = new LineCounter();
  // The failsafe schema keeps every value as text, so that `keys: 1` is a key.
  const yaml = typedYaml(text, [...fields, ...stepKinds, ...states]);
  const document = parseDocument(yaml, { lineCounter, schema: 'failsafe', prettyErrors: false });
  const lineOf = (node: unknown): number =>
    lineCounter.linePos((isNode(node) && node.range?.[0]) || 0).line;
  const resolve = (node: unknown): unknown =>
    isAlias(node) ? (node.resolve(document) ?? node) : node;
  const report = (node: unknown, problem: string, remedy: string): [] => {
    faults.push(new AuthorError(problem, remedy, { file, line: lineOf(node) }));
    return [];
  };

  /** One item may stand for a list of one. */
  function items(written: unknown): unknown[] {
    const node = resolve(written);
    if (isSeq(node)) return node.items.map(resolve);
    return !node || (isScalar(node) && node.value === '') ? [] : [node];
  }

  function entries<Name extends string>(
    node: unknown,
    noun: string,
    names: readonly Name[],
  ): Array<[Name, unknown]> {
    if (!isMap(node))
      return report(
        node,
        `This ${noun} is not written as "name: value".`,
        `Start it with one of: ${names.join(', ')}.`,
      );
    return node.items.flatMap(({ key, value }): Array<[Name, unknown]> => {
      const name = String(key) as Name;
      if (!names.includes(name))
        return report(key, `Unknown ${noun} "${name}".`, suggest(name, [...names]));
      if (name !== 'given' && items(value).length === 0)
        return report(
          key,
          `"${name}" is empty.`,
          'Give it a value. Put a symbol such as # in quotes.',
        );
      return [[name, resolve(value)]];
    });
  }

  function read<Value>(node: unknown, parse: (text: string) => Value): Value[] {
    if (node === undefined) return [];
    if (!isScalar(node))
      return report(node, 'This value must be text.', 'Put single quotes around it.');
    const place = { file, line: lineOf(node) };
    return collectFault(faults, () => locateFaults(place, () => [parse(textOf(node))])) ?? [];
  }
  const readAll = <Value>(node: unknown, parse: (text: string) => Value): Value[] =>
    items(node).flatMap((item) => read(item, parse));

  function readRow(node: unknown): Row[] {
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
    const [does = ''] = read(row.does, () => withNumberSign(row.does as Scalar).trim());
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

  const [error] = document.errors;
  if (error) {
    const remedy =
      'Check the indentation, and put single quotes around a value that holds ": " or starts with a symbol.';
    const place = { file, line: lineCounter.linePos(error.pos[0]).line };
    faults.push(new AuthorError(`This is not valid YAML: ${causeOf(error, yaml)}.`, remedy, place));
    return [];
  }
  const rows = items(document.contents);
  if (rows.length === 0)
    report(undefined, 'This file has no rows.', `Add a row with ${requiredFields.join(', ')}.`);
  return rows.flatMap(readRow);
}

function parseBoolean(text: string): boolean {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  throw new AuthorError(`"unchanged" cannot be "${text}".`, 'Write true or false.');
}
