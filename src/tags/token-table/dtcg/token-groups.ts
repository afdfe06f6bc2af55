import { AuthorError } from '../../../base/errors/author-error.ts';
import { originOf } from './token-file.ts';
import { decode, type TokenFiles } from './token-files.ts';
import { merge, type TokenNode, type Traits } from './token-tree.ts';

/** A token or group at its place, with what its groups hand down to it. */
export interface Found extends Traits {
  path: string[];
  node: TokenNode;
}

export interface Target extends Found {
  /** What is left of a pointer that goes on into the token, such as `$value/components/0`. */
  rest: string[];
}

export const segmentsOf = (pointer: string): string[] =>
  decode(pointer)
    .split('/')
    .filter(Boolean)
    .map((segment) => segment.replaceAll('~1', '/').replaceAll('~0', '~'));

/** Exports from Figma often name a token `family-sans`, and refer to it as `Family Sans`. */
const loosely = (name: string): string => name.toLowerCase().replace(/[\s_-]+/g, '');

function keyIn({ children }: TokenNode, segment: string): string | undefined {
  if (children.has(segment)) return segment;
  const alike = [...children.keys()].filter((key) => loosely(key) === loosely(segment));
  return alike.length === 1 ? alike[0] : undefined;
}

/** One theme's tree of tokens, in which groups have what they extend. */
export class TokenGroups {
  readonly #root: TokenNode;
  readonly #files: TokenFiles;
  readonly #extended = new Map<TokenNode, TokenNode>();
  readonly #extending: TokenNode[] = [];

  constructor(root: TokenNode, files: TokenFiles) {
    this.#root = root;
    this.#files = files;
  }

  /** Every group and token, each before its children. */
  walk(at = this.#enter(this.#root), above: object[] = []): Found[] {
    if (above.includes(at.node.source)) throw this.#loopAt(at.node);
    const below = [...at.node.children].flatMap(([key, child]) =>
      this.walk(this.#enter(child, at, key), [...above, at.node.source]),
    );
    return [at, ...below];
  }

  /** What `{a.b}`, `#/a/b` or `file.json#/a/b` leads to. `holder` is the object that has it. */
  find(reference: string, holder: object): Target | undefined {
    const isCurly = reference.startsWith('{');
    const [file, pointer = ''] = isCurly ? [] : reference.split('#');
    const path = isCurly ? reference.slice(1, -1).trim().split('.') : segmentsOf(pointer);
    if (file) return this.#descend(this.#files.treeOf(this.#files.referredTo(file, holder)), path);
    const found = this.#descend(this.#root, path);
    // A token that came from another file by `$ref` may refer to its neighbours there.
    return found ?? this.#descend(this.#files.treeOf(originOf(holder).file), path);
  }

  #descend(root: TokenNode, path: string[]): Target | undefined {
    let at = this.#enter(root);
    for (let index = 0; index < path.length; index += 1) {
      const rest = path.slice(index);
      // Names should hold no dot, but "0.5" does.
      const dotted = rest.slice(0, 2).join('.');
      const key = at.node.children.has(dotted) ? dotted : keyIn(at.node, rest[0]!);
      if (key === undefined)
        return at.node.token || /^\$/.test(rest[0]!) ? { ...at, rest } : undefined;
      if (key === dotted && rest.length > 1) index += 1;
      at = this.#enter(at.node.children.get(key)!, at, key);
    }
    return { ...at, rest: [] };
  }

  #enter(written: TokenNode, parent?: Found, key?: string): Found {
    const node = this.#extend(written);
    return {
      path: parent ? [...parent.path, key!] : [],
      node,
      type: node.type ?? parent?.type,
      deprecated: node.deprecated ?? parent?.deprecated,
    };
  }

  #extend(node: TokenNode): TokenNode {
    const { base, ...own } = node;
    if (!base || node.token) return node;
    if (this.#extended.has(node)) return this.#extended.get(node)!;
    if (this.#extending.includes(node)) throw this.#loopAt(node);
    this.#extending.push(node);
    let target: Target | undefined;
    try {
      target = this.find(base, node.source);
    } finally {
      this.#extending.pop();
    }
    const isGroup = target && !target.node.token && target.rest.length === 0;
    if (!isGroup && '$extends' in node.source) {
      throw new AuthorError(
        `"$extends" names ${base}, which ${target ? 'is a token' : 'does not exist'}.`,
        'Name a group, as in "{button}". If it is in another file, name that in the table\'s `tokens`.',
        originOf(node.source).place(),
      );
    }
    const alias = { own: { value: { $ref: base } }, modes: new Map(), overrides: new Map() };
    const extended = isGroup
      ? merge({ ...target!.node, type: target!.type }, own)
      : { ...own, token: alias };
    this.#extended.set(node, extended);
    return extended;
  }

  #loopAt({ source }: TokenNode): AuthorError {
    return new AuthorError(
      `"${'$extends' in source ? '$extends' : '$ref'}" leads back to where it started.`,
      'Point it at something that neither holds this nor refers to it.',
      originOf(source).place(),
    );
  }
}
