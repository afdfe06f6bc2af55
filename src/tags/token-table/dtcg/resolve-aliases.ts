import { AuthorError } from '../../../base/errors/author-error.ts';
import { isObject } from '../../../base/files/read-json.ts';
import type { Variant } from './modes.ts';
import { originOf } from './token-file.ts';
import type { Found, TokenGroups } from './token-groups.ts';
import { toCss, withAlpha } from './value-text.ts';

export interface Resolved {
  /** With no aliases left in it. */
  value: unknown;
  type: string | undefined;
  /** For an alias: the token that it names, the one that that names, and so on. */
  chain: string[];
  /** For any other value: the tokens that its parts name. */
  uses: string[];
  /** The modes that would change it. */
  modes: string[];
}

const curly = /\{[^{}"';:]+\}/g;
const nameOf = ({ path }: Found): string => path.join('.');
const plain = (value: unknown): Resolved => ({
  value,
  type: undefined,
  chain: [],
  uses: [],
  modes: [],
});

function referenceIn(value: unknown): string | undefined {
  if (isObject(value) && typeof value.$ref === 'string') return value.$ref;
  return typeof value === 'string' && value.match(curly)?.[0] === value.trim()
    ? value.trim()
    : undefined;
}

const childOf = (value: unknown, key: string): unknown =>
  typeof value === 'object' && value && Object.hasOwn(value, key) ? Object(value)[key] : undefined;

/** Works out the values of one theme's tokens. */
export class AliasResolver {
  readonly #groups: TokenGroups;
  readonly #modes: string[];
  readonly #adviceOn: (reference: string, token: Found) => string;
  readonly #done = new Map<object, Resolved>();

  constructor(
    groups: TokenGroups,
    modes: string[],
    adviceOn: (reference: string, token: Found) => string,
  ) {
    this.#groups = groups;
    this.#modes = modes.map((mode) => mode.toLowerCase());
    this.#adviceOn = adviceOn;
  }

  resolve(token: Found, trail: Found[] = []): Resolved {
    const definition = token.node.token!;
    const start = trail.findIndex(({ node }) => node.token === definition);
    if (start >= 0) {
      throw new AuthorError(
        `These aliases form a cycle: ${[...trail.slice(start), token].map(nameOf).join(' → ')}.`,
        'Give one of them a value of its own.',
        originOf(token.node.source).place(),
      );
    }
    if (!this.#done.has(definition)) this.#done.set(definition, this.#valueOf([...trail, token]));
    const resolved = this.#done.get(definition)!;
    // An alias has the type of what it names, before that of its group.
    return { ...resolved, type: token.node.type ?? resolved.type ?? token.type };
  }

  #valueOf(trail: Found[]): Resolved {
    const { own, modes, overrides } = trail.at(-1)!.node.token!;
    const chosen = [...modes, ...overrides].find(([mode]) =>
      this.#modes.includes(mode.toLowerCase()),
    );
    const usual = modes.get('default') ?? modes.get('fallback') ?? [...modes.values()][0];
    const { value, alpha, modify }: Variant = chosen?.[1] ?? own ?? usual!;
    const resolved = this.#substitute(value, trail);
    const distinct = new Set(
      [own ?? [], ...modes.values()].flat().map((one) => JSON.stringify(one)),
    );
    const result = {
      ...resolved,
      modes: [...(distinct.size > 1 ? modes.keys() : []), ...resolved.modes],
    };
    const textOf = (part: unknown): string => toCss(this.#substitute(part, trail).value);
    if (modify) {
      // The colour that this makes depends on the tool, so none is shown that might be wrong.
      const parts = [value, modify.color ?? [], modify.value].flat().map(textOf);
      return { ...result, value: `${String(modify.type)}(${parts.join(', ')})` };
    }
    if (alpha === undefined || (isObject(alpha) && !alpha.$ref)) return result;
    return { ...result, value: withAlpha(toCss(resolved.value), Number(textOf(alpha))) };
  }

  #substitute(value: unknown, trail: Found[]): Resolved {
    const reference = referenceIn(value);
    if (reference) return this.#follow(reference, trail);
    const parts: Resolved[] = [];
    const keep = (part: Resolved): unknown => parts[parts.push(part) - 1]!.value;
    const within = (part: unknown): unknown => keep(this.#substitute(part, trail));
    let result = value;
    if (typeof value === 'string') {
      result = value.replace(curly, (one) => toCss(keep(this.#follow(one, trail))));
    } else if (Array.isArray(value)) {
      result = value.map(within);
    } else if (isObject(value)) {
      result = Object.fromEntries(Object.entries(value).map(([key, one]) => [key, within(one)]));
    }
    return {
      ...plain(result),
      uses: [...new Set(parts.flatMap(({ chain, uses }) => chain[0] ?? uses))],
      modes: [...new Set(parts.flatMap(({ modes }) => modes))],
    };
  }

  #follow(reference: string, trail: Found[]): Resolved {
    const token = trail.at(-1)!;
    const theme = this.#modes.length > 0 ? `In the theme ${this.#modes.join('+')}, ` : '';
    const fault = (what: string, remedy: string): AuthorError =>
      new AuthorError(
        `${theme}"${nameOf(token)}" refers to ${reference}, which ${what}.`,
        remedy,
        originOf(token.node.source).place(),
      );
    const target = this.#groups.find(reference, token.node.source);
    if (!target) throw fault('does not exist', this.#adviceOn(reference, token));
    const { node, rest } = target;
    const name = nameOf(target);
    if (!node.token && rest.length === 0) {
      const [key] = node.children.has('$root') ? ['$root'] : node.children.keys();
      throw fault(
        'is a group',
        `Name one of its tokens${key ? `, such as {${name}.${key}}` : ''}.`,
      );
    }

    // Style Dictionary 3 ends an alias with `.value`.
    const isValue = node.token && (rest.length === 0 || /^\$?value$/.test(rest[0]!));
    const whole = isValue ? this.resolve(target, trail) : plain(node.source);
    const inner = isValue ? rest.slice(1) : rest;
    if (inner.length === 0) return { ...whole, chain: [name, ...whole.chain], uses: [] };
    const value = inner.reduce(childOf, whole.value);
    if (value === undefined) throw fault('does not exist', this.#adviceOn(reference, token));
    return { ...plain(value), chain: [[name, ...inner].join('/')], modes: whole.modes };
  }
}
