import { isObject, type JsonObject } from '../../../base/files/read-json.ts';
import { modesOf, type Variant } from './modes.ts';
import { entriesOf } from './token-file.ts';

/** What a group hands down to its tokens. */
export interface Traits {
  type?: string;
  deprecated?: boolean | string;
}

/** A token or a group. Some files give a token children, so it may be both. */
export interface TokenNode extends Traits {
  /** The object that it was read from. */
  source: JsonObject;
  description?: string;
  /** `$extends`, or a `$ref` that stands for a whole token or group. */
  base?: string;
  token?: {
    /** Absent if it has a value only in each mode. */
    own: Variant | undefined;
    modes: Map<string, Variant>;
    /** Modes that hold only together with a theme's own files. */
    overrides: Map<string, Variant>;
  };
  children: Map<string, TokenNode>;
}

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value ? value : undefined;

const hasKey = (json: unknown, key: string): boolean =>
  isObject(json) && (key in json || Object.values(json).some((one) => hasKey(one, key)));

/** Style Dictionary 3 and Tokens Studio write `value`, which may also be the name of a token. */
function isOlderToken(json: JsonObject): boolean {
  const { value, sets } = json;
  if (isObject(sets) && '$schema' in json) return true;
  if (!isObject(value)) return value !== undefined;
  return typeof json.type === 'string' || !('value' in value) || 'unit' in value;
}

function nodeOf(source: JsonObject, isOlder: boolean): TokenNode {
  const isPlain = isOlder && isOlderToken(source);
  const read = (key: string): unknown => source[`$${key}`] ?? (isPlain ? source[key] : undefined);
  const { own, modes, overrides } = modesOf(source, read('value'));
  const isToken = own !== undefined || modes.size > 0;
  const children = isPlain
    ? []
    : entriesOf(source).flatMap(([key, child]): Array<[string, TokenNode]> =>
        isObject(child) && (key === '$root' || !key.startsWith('$'))
          ? [[key, nodeOf(child, isOlder)]]
          : [],
      );
  const deprecated = read('deprecated');
  const said = {
    type: textOf(read('type')),
    description: textOf(read('description') ?? read('comment')),
    deprecated:
      textOf(read('deprecated_comment')) ??
      (typeof deprecated === 'boolean' ? deprecated : textOf(deprecated)),
    base: textOf(source.$extends) ?? textOf(source.$ref) ?? textOf(Object(source.$extends).$ref),
    token: isToken ? { own, modes, overrides } : undefined,
  };
  return {
    ...Object.fromEntries(Object.entries(said).filter(([, one]) => one !== undefined)),
    source,
    children: new Map(children),
  };
}

export const treeOf = (document: JsonObject): TokenNode =>
  nodeOf(document, !hasKey(document, '$value'));

/**
 * Lays one group over another. A token replaces the one below it, but a theme's file seldom repeats
 * its type and description, so those stay.
 */
export function merge(below: TokenNode, above: TokenNode): TokenNode {
  const children = new Map(below.children);
  for (const [key, child] of above.children) {
    children.set(key, children.has(key) ? merge(children.get(key)!, child) : child);
  }
  const { type, description } = below;
  const kept = above.token || (above.base && below.token) ? { type, description } : below;
  const source = below.token && !above.token && !above.base ? below.source : above.source;
  return { ...kept, ...above, source, children };
}

/** The names of the tokens that are written in a tree, without those that it inherits. */
export function namesIn(node: TokenNode, path: string[] = []): string[] {
  const below = [...node.children].flatMap(([key, child]) => namesIn(child, [...path, key]));
  return node.token ? [path.join('.'), ...below] : below;
}
