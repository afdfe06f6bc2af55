import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type Scalar,
} from 'yaml';
import { AuthorError, collectFault, locateFaults } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { causeOf, typedYaml, withNumberSign } from '../../base/files/typed-yaml.ts';

/** Reads the nodes of one file. What is wrong becomes a fault with its line, and an empty list. */
export interface YamlReader {
  root: unknown;
  faults: AuthorError[];
  lineOf(node: unknown): number;
  report(node: unknown, problem: string, remedy: string): [];
  /** One item may stand for a list of one. */
  items(node: unknown): unknown[];
  entries<Name extends string>(
    node: unknown,
    noun: string,
    names: readonly Name[],
    hint?: (name: string) => string,
  ): Array<[Name, unknown]>;
  read<Value>(node: unknown, parse: (text: string) => Value): Value[];
  readAll<Value>(node: unknown, parse: (text: string) => Value): Value[];
  /** A text for readers, in which `#2` starts no comment. */
  readProse(node: unknown): string[];
}

/** A space alone is a key. */
const textOf = (node: Scalar): string => node.source?.trim() || String(node.value);

/** `knownNames` are all the names that the file may use. Returns nothing if it is not YAML. */
export function parseYaml(
  text: string,
  file: string,
  faults: AuthorError[],
  knownNames: string[],
): YamlReader | undefined {
  const lineCounter = new LineCounter();
  // The failsafe schema keeps every value as text, so that `keys: 1` is a key.
  const yaml = typedYaml(text, knownNames);
  const document = parseDocument(yaml, { lineCounter, schema: 'failsafe', prettyErrors: false });
  const [error] = document.errors;
  if (error) {
    const remedy =
      'Check the indentation, and put single quotes around a value that holds ": " or starts with a symbol.';
    const place = { file, line: lineCounter.linePos(error.pos[0]).line };
    faults.push(new AuthorError(`This is not valid YAML: ${causeOf(error, yaml)}.`, remedy, place));
    return undefined;
  }

  const lineOf = (node: unknown): number =>
    lineCounter.linePos((isNode(node) && node.range?.[0]) || 0).line;
  const resolve = (node: unknown): unknown =>
    isAlias(node) ? (node.resolve(document) ?? node) : node;
  const report = (node: unknown, problem: string, remedy: string): [] => {
    faults.push(new AuthorError(problem, remedy, { file, line: lineOf(node) }));
    return [];
  };

  function items(written: unknown): unknown[] {
    const node = resolve(written);
    if (isSeq(node)) return node.items.map(resolve);
    return !node || (isScalar(node) && node.value === '') ? [] : [node];
  }

  function entries<Name extends string>(
    node: unknown,
    noun: string,
    names: readonly Name[],
    hint = (name: string) => suggest(name, [...names]),
  ): Array<[Name, unknown]> {
    if (!isMap(node))
      return report(
        node,
        `This ${noun} is not written as "name: value".`,
        `Start it with one of: ${names.join(', ')}.`,
      );
    return node.items.flatMap(({ key, value }): Array<[Name, unknown]> => {
      const name = String(key) as Name;
      if (!names.includes(name)) return report(key, `Unknown ${noun} "${name}".`, hint(name));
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

  return {
    root: document.contents,
    faults,
    lineOf,
    report,
    items,
    entries,
    read,
    readAll: (node, parse) => items(node).flatMap((item) => read(item, parse)),
    readProse: (node) => read(node, () => withNumberSign(node as Scalar).trim()),
  };
}
