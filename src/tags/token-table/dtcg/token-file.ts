import type { ESTree } from 'vite';
import { AuthorError, type Place } from '../../../base/errors/author-error.ts';
import { lineAt } from '../../../base/files/line-at.ts';
import type { JsonObject } from '../../../base/files/read-json.ts';
import { readText } from '../../../base/files/read-text.ts';
import { parseSync } from '../../../base/modules/astro-vite.ts';

interface Origin {
  /** Absolute. */
  file: string;
  /** As they are written. An object would put "100" before "050". */
  keys: string[];
  place(): Place;
}

const origins = new WeakMap<object, Origin>();

/** Where an object of a token file was written. */
export const originOf = (object: object): Origin => origins.get(object)!;

export const entriesOf = (object: JsonObject): Array<[string, unknown]> =>
  originOf(object).keys.map((key) => [key, object[key]]);

/**
 * Reads JSON, also with comments or as JSON5. It is parsed as a JavaScript expression, which keeps
 * the order and the lines, and is never run. `name` is what a fault calls the file.
 */
export function readTokenFile(file: string, name: string): unknown {
  const text = `(${readText(file)}\n)`;
  const placeAt = (offset: number): Place => ({
    file: name,
    line: lineAt(text.slice(0, -2), offset),
  });
  const fault = (cause: string, offset: number): AuthorError =>
    new AuthorError(`This is not valid JSON: ${cause}.`, 'Fix the token file.', placeAt(offset));
  if (!text.slice(1, -1).trim()) throw fault('the file is empty', 0);

  function valueOf(node: ESTree.Node): unknown {
    if (node.type === 'Literal' && !('regex' in node || 'bigint' in node)) return node.value;
    if (node.type === 'ParenthesizedExpression') return valueOf(node.expression);
    if (node.type === 'ArrayExpression') return node.elements.map((one) => one && valueOf(one));
    if (node.type === 'UnaryExpression' && /^[+-]$/.test(node.operator)) {
      const number = valueOf(node.argument);
      if (typeof number === 'number') return node.operator === '-' ? -number : number;
    }
    if (node.type !== 'ObjectExpression') throw fault('a value is expected', node.start);
    const entries = node.properties.map((one): [string, unknown] => {
      if (one.type !== 'Property' || one.computed) throw fault('a name is expected', one.start);
      const { key, value } = one;
      return [key.type === 'Identifier' ? key.name : String(valueOf(key)), valueOf(value)];
    });
    const object = Object.fromEntries(entries);
    const keys = [...new Set(entries.map(([key]) => key))];
    origins.set(object, { file, keys, place: () => placeAt(node.start) });
    return object;
  }

  const { program, errors } = parseSync('tokens.js', text);
  const [error] = errors;
  if (error) throw fault(error.message.replace(/\.$/, ''), error.labels[0]?.start ?? 0);
  const [statement, extra] = program.body;
  if (extra || statement?.type !== 'ExpressionStatement') {
    throw fault('it holds more than one value', extra?.start ?? 0);
  }
  return valueOf(statement.expression);
}
