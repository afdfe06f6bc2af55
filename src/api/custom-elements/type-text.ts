import { joinLines } from '../../base/text.ts';
import type { Control } from '../api-model.ts';
import type { Entry } from './manifest-model.ts';

/** A manifest is read without TypeScript, so these are all the tokens that matter in a type. */
const token = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`[^`]*`|=>|[^]/g;
const stringLiteral = /^(?:'((?:\\.|[^'\\])*)'|"((?:\\.|[^"\\])*)")$/;
const empty = ['undefined', 'null', 'void'];

/** The alternatives of a union. A function type runs to the end of the text. */
export function alternativesOf(type: string): string[] {
  const alternatives = [''];
  let depth = 0;
  let isResult = false;
  for (const [piece] of type.matchAll(token)) {
    if ('([{<'.includes(piece)) depth += 1;
    if (')]}>'.includes(piece)) depth -= 1;
    isResult ||= piece === '=>' && depth === 0;
    if (piece === '|' && depth === 0 && !isResult) alternatives.push('');
    else alternatives[alternatives.length - 1] += piece;
  }
  return alternatives.map((one) => one.trim()).filter(Boolean);
}

export function literalOf(text: string): string | number | undefined {
  const [, single, double] = stringLiteral.exec(text) ?? [];
  const quoted = (single ?? double)?.replace(/\\(.)/g, '$1');
  return quoted ?? (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : undefined);
}

/** On one line and without `| undefined`, with an alias written out if the manifest has that. */
export function typeOf({ parsedType, expandedType, type }: Partial<Entry>): string {
  const texts = [parsedType, expandedType, type].flatMap((one) => one?.text ?? []).map(String);
  // A tool may have let TypeScript shorten the type that it wrote out.
  const text =
    texts.find((one) => !/\.\.\. \d+ more \.\.\.|\{ \.\.\.; \}|<\.\.\.>/.test(one)) ??
    texts[0] ??
    '';
  const alternatives = alternativesOf(joinLines(text));
  const shown = alternatives.filter((one) => one !== 'undefined').join(' | ');
  return shown.replace(/^(true \| false|false \| true)$/, 'boolean');
}

export function defaultOf(entry: Entry): string | undefined {
  const text = entry.default?.trim().replace(/^('[^']*'|"[^"]*") as [\w.]+$/, '$1');
  return text === 'undefined' ? undefined : text;
}

/** Whether a type has a name in it that might stand for a union of literals. */
export const hasAlias = (type: string): boolean =>
  alternativesOf(type).some((one) => /^(`\$\{)?[A-Z][\w.]*(\}`|\['\w+'\])?$|\btypeof /.test(one));

function kindOfDefault(text: string): Control['kind'] | undefined {
  if (text === 'true' || text === 'false') return 'boolean';
  if (typeof literalOf(text) === 'number') return 'number';
  return /^[[{(]|^new |=>/.test(text) ? undefined : 'text';
}

/** The playground field for an attribute, if markup can give it a value. */
export function controlOf(type: string, defaultValue = ''): Control | undefined {
  const alternatives = alternativesOf(type).filter((one) => !empty.includes(one));
  const options = alternatives.flatMap((one) => literalOf(one) ?? []);
  // `string & {}` is there to keep an editor's suggestions, which a menu is much like.
  const others = alternatives
    .filter((one) => literalOf(one) === undefined && !/^\(?string & \{\s*\}\)?$/.test(one))
    .map((one) => one.replace(/^(String|Number|Boolean)$/, (name) => name.toLowerCase()))
    .map((one) => one.replace(/^(true|false)$/, 'boolean'));
  if (options.length > 0 && others.length === 0) {
    return { kind: 'choice', options: [...new Set(options)] };
  }
  if (options.length > 0 || others.includes('string')) return { kind: 'text' };
  if (others.includes('boolean')) return { kind: 'boolean' };
  if (others.includes('number')) return { kind: 'number' };
  const isUnknown = others.every((one) => /^(any|unknown)$/.test(one)) || hasAlias(type);
  if (!isUnknown || /\b(Object|Array|Function|\w*Element)\b/.test(type)) return undefined;
  const kind = kindOfDefault(defaultValue);
  return kind && ({ kind } as Control);
}

/** A method as it is called, such as `focus(options?: FocusOptions): void`. */
export function signatureOf({ name, parameters = [], return: result }: Entry): string {
  const typed = (text: string, type: string): string => (type ? `${text}: ${type}` : text);
  const list = parameters.map((one) => {
    const mark = one.optional && one.default === undefined ? '?' : '';
    const text = typed(`${one.rest ? '...' : ''}${one.name}${mark}`, typeOf(one));
    return one.default === undefined ? text : `${text} = ${one.default}`;
  });
  return typed(`${name}(${list.join(', ')})`, String(result?.type?.text ?? '')).replace(
    /\s+/g,
    ' ',
  );
}
