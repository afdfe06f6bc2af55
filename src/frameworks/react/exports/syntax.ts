import type { ESTree } from 'vite';
import { rememberedFor } from '../../../base/remembered.ts';

export type Node = ESTree.Node;
export type FunctionNode = ESTree.ArrowFunctionExpression | ESTree.Function;

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

export const childrenOf = (node: Node): Node[] => Object.values(node).flat().filter(isNode);

/** Each node from `node` down, with its parent. */
export function* descend(node: Node, parent?: Node): Generator<[Node, Node | undefined]> {
  yield [node, parent];
  for (const child of childrenOf(node)) yield* descend(child, node);
}

/** Without the brackets and type assertions that make no difference when it runs. */
export function unwrap(node: Node): Node {
  const isWrapped = /^(Parenthesized|TSAs|TSSatisfies|TSNonNull|Chain)Expression$/.test(node.type);
  return isWrapped ? unwrap((node as ESTree.ParenthesizedExpression).expression) : node;
}

export const isFunction = (node: Node | undefined): node is FunctionNode =>
  /^(ArrowFunctionExpression|FunctionExpression|FunctionDeclaration)$/.test(node?.type ?? '');

export const isJsx = (node: Node): boolean => /^JSX(Element|Fragment)$/.test(node.type);

/** The name in `a.name`, `a['name']` or `{ name: … }`. Nothing if only running it can tell. */
export function keyOf(key: Node, isComputed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

/** Whether a name stands for a variable or type, and not for a property, attribute or HTML tag. */
function isVariable(node: ESTree.Node & { name: string }, parent: Node | undefined): boolean {
  if (!parent) return true;
  if (parent.type === 'JSXAttribute' || parent.type === 'JSXNamespacedName') return false;
  if (/^JSX(Opening|Closing)Element$/.test(parent.type)) return !/^[a-z]/.test(node.name);
  const { key, property, right, computed } = parent as unknown as Record<string, unknown>;
  if (parent.type === 'TSQualifiedName') return right !== node;
  return Boolean(computed) || (key !== node && property !== node);
}

/** Each mention of a variable, with its parent. Scopes are ignored, so there may be too many. */
export function* mentions(root: Node): Generator<[Node & { name: string }, Node | undefined]> {
  for (const [node, parent] of descend(root)) {
    const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier';
    if (isName && isVariable(node, parent)) yield [node, parent];
  }
}

export const namesIn = rememberedFor(
  (root: Node): ReadonlySet<string> => new Set([...mentions(root)].map(([{ name }]) => name)),
);

/** The variables that a pattern, such as `{ a, b: [c] }`, declares. */
export function namesBoundBy(pattern: Node | null): string[] {
  if (pattern?.type === 'Identifier') return [pattern.name];
  if (pattern?.type === 'ObjectPattern') return pattern.properties.flatMap(namesBoundBy);
  if (pattern?.type === 'ArrayPattern') return pattern.elements.flatMap(namesBoundBy);
  if (pattern?.type === 'Property') return namesBoundBy(pattern.value);
  if (pattern?.type === 'AssignmentPattern') return namesBoundBy(pattern.left);
  return pattern?.type === 'RestElement' ? namesBoundBy(pattern.argument) : [];
}

/** The variables that are declared anywhere in `root`. */
export const namesDeclaredIn = (root: Node): string[] =>
  [...descend(root)].flatMap(([node]) => {
    if (node.type === 'VariableDeclarator') return namesBoundBy(node.id);
    if (node.type === 'CatchClause') return namesBoundBy(node.param);
    return isFunction(node) ? [node.id, ...node.params].flatMap(namesBoundBy) : [];
  });
