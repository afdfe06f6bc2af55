import type { ESTree } from 'vite';
import type { SourceModule } from '../exports/source-module.ts';
import { keyOf, unwrap, type Node } from '../exports/syntax.ts';

/** An object's properties, in order. A part that only running it can tell has a key like `...12`. */
export type Properties = Map<string, Node>;

export const isUnknownPart = (key: string): boolean => key.startsWith('...');
export const isWhole = (properties: Properties): boolean =>
  ![...properties.keys()].some(isUnknownPart);

/** Later properties win, as in a spread. */
export function merge(layers: Properties[]): Properties {
  const merged: Properties = new Map();
  for (const [key, node] of layers.flatMap((layer) => [...layer])) {
    if (!isWhole(merged)) merged.delete(key);
    merged.set(key, node);
  }
  return merged;
}

/** `meta.story(x)` gives the method `story`, the owner `meta` and the argument `x`. */
export function methodCall(
  node: Node | undefined,
): { method: string | undefined; owner: Node; argument: Node | undefined } | undefined {
  if (node?.type !== 'CallExpression') return undefined;
  const callee = unwrap(node.callee);
  if (callee.type !== 'MemberExpression') return undefined;
  const method = keyOf(callee.property, callee.computed);
  return { method, owner: callee.object, argument: node.arguments[0] };
}

/** Reads what a module's expressions are, as far as that is possible without running it. */
export class StaticValues {
  readonly module: SourceModule;
  readonly #following = new Set<Node>();

  constructor(module: SourceModule) {
    this.module = module;
  }

  /** Follows constants and their properties to the expression that is written for them. */
  resolve(written: Node): Node {
    const node = unwrap(written);
    if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return node;
    const follow = (): Node | undefined => {
      const next =
        node.type === 'Identifier' ? this.module.values.get(node.name) : this.#member(node);
      return next && this.resolve(next);
    };
    return this.#once(node, follow) ?? node;
  }

  properties(written: Node | undefined): Properties {
    if (!written) return new Map();
    const node = this.resolve(written);
    const unknown = (part: Node): Properties => new Map([[`...${part.start}`, part]]);
    if (node.type !== 'ObjectExpression') return unknown(written);
    const parts = (): Properties[] =>
      node.properties.map((property) => {
        if (property.type === 'SpreadElement') return this.withAssigned(property.argument);
        const key = property.kind === 'init' ? keyOf(property.key, property.computed) : undefined;
        if (key === undefined) return unknown(property);
        return new Map([[key, property.method ? property : property.value]]);
      });
    return merge(this.#once(node, parts) ?? [unknown(written)]);
  }

  /** What is set afterwards, as in `Primary.args = …`. */
  assignedTo(written: Node): Properties {
    const node = unwrap(written);
    return (node.type === 'Identifier' && this.module.assigned.get(node.name)) || new Map();
  }

  withAssigned(written: Node | undefined): Properties {
    if (!written) return new Map();
    return merge([this.properties(written), this.assignedTo(written)]);
  }

  /** The value at a path of keys. */
  at(properties: Properties, [key, ...rest]: string[]): Node | undefined {
    const node = properties.get(key!);
    return node && (rest.length > 0 ? this.at(this.properties(node), rest) : this.resolve(node));
  }

  /** A string, number or boolean. */
  literal(written: Node | undefined): unknown {
    const node = written && this.resolve(written);
    if (node?.type === 'Literal') return node.value;
    const isPlain = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
    return isPlain ? node.quasis[0]!.value.cooked : undefined;
  }

  /** An array's items, with those of the arrays spread into it. Anything else is its only item. */
  items(written: Node | undefined): Node[] {
    const node = written && this.resolve(written);
    if (node?.type !== 'ArrayExpression') return written ? [written] : [];
    const items = (): Node[] =>
      node.elements.flatMap((item) =>
        item?.type === 'SpreadElement' ? this.items(item.argument) : (item ?? []),
      );
    return this.#once(node, items) ?? [node];
  }

  #member({ object, property, computed }: ESTree.MemberExpression): Node | undefined {
    const key = keyOf(property, computed);
    const factory = methodCall(this.resolve(object));
    if (key === 'input' && /^(meta|story)$/.test(factory?.method ?? '')) return factory!.argument;
    const properties = this.withAssigned(object);
    const keys = [...properties.keys()];
    const isLast = key !== undefined && keys.findLastIndex(isUnknownPart) < keys.indexOf(key);
    return isLast ? properties.get(key) : undefined;
  }

  /** Guards against a constant that is defined by itself. */
  #once<Result>(node: Node, read: () => Result): Result | undefined {
    if (this.#following.has(node)) return undefined;
    this.#following.add(node);
    const result = read();
    this.#following.delete(node);
    return result;
  }
}
