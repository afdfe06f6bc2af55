import type { ESTree } from 'vite';
import {
  descend,
  isFunction,
  isJsx,
  keyOf,
  mentions,
  namesBoundBy,
  namesDeclaredIn,
  namesIn,
  unwrap,
  type Node,
} from '../../exports/syntax.ts';
import { isUnknownPart } from '../static-values.ts';
import { element, type Print, type Replace } from './code-text.ts';
import { asAttribute, asChild, type Arg } from './story-args.ts';

export const callsHooks = (root: Node): boolean =>
  [...descend(root)].some(
    ([node]) => node.type === 'Identifier' && /^use([A-Z]|$)/.test(node.name),
  );

/** Whether it makes no difference that the value is made anew each time a component renders. */
export const isSteady = ({ node }: Arg): boolean =>
  !node || /^(Literal|Identifier|TemplateLiteral|UnaryExpression)$/.test(node.type);

/** Whether a value that is made anew could restart an effect, or reset what is derived from it. */
export const needsIdentity = (arg: Arg): boolean =>
  !isSteady(arg) && !isFunction(arg.node) && !isJsx(arg.node!);

/** An element with these args as its props. */
export function elementWith(name: string, args: Arg[]): string {
  const children = args.findLast(({ key }) => key === 'children' || isUnknownPart(key));
  const child = children?.key === 'children' ? children : undefined;
  const attributes = args.filter((arg) => arg !== child).map((arg) => asAttribute(arg));
  return element(name, attributes, child ? asChild(child) : '');
}

interface Bound {
  /** The variables that hold several args, and those that hold one. */
  objects: Map<string, Arg[]>;
  singles: Map<string, Arg | undefined>;
}

/** Nothing for a pattern with defaults, or with patterns inside it. */
function bind(parameter: Node, args: Arg[]): Bound | undefined {
  if (parameter.type === 'Identifier')
    return { objects: new Map([[parameter.name, args]]), singles: new Map() };
  if (parameter.type !== 'ObjectPattern') return undefined;
  const bound: Bound = { objects: new Map(), singles: new Map() };
  let rest = args;
  for (const property of parameter.properties) {
    if (property.type === 'RestElement') {
      bound.objects.set(namesBoundBy(property)[0]!, rest);
      continue;
    }
    const key = keyOf(property.key, property.computed);
    const isKnown = key !== undefined && !args.some((arg) => isUnknownPart(arg.key));
    if (!isKnown || property.value.type !== 'Identifier') return undefined;
    bound.singles.set(
      property.value.name,
      args.find((arg) => arg.key === key),
    );
    rest = rest.filter((arg) => arg.key !== key);
  }
  return bound;
}

/** What each `{...args}`, and each `{args.label}` in JSX, stands for. Nothing, if args have other uses. */
function findUses(body: Node, { objects, singles }: Bound): Map<Node, Arg[]> | undefined {
  const parents = new Map(descend(body));
  const uses = new Map<Node, Arg[]>();
  const holderOf = (node: Node): Node | undefined => {
    const parent = parents.get(node);
    return parent && unwrap(parent) !== parent ? holderOf(parent) : parent;
  };
  for (const [node] of mentions(body)) {
    const parent = holderOf(node);
    const all = objects.get(node.name);
    if (!all && !singles.has(node.name)) continue;
    if (all && parent?.type === 'JSXSpreadAttribute') {
      uses.set(parent, all);
      continue;
    }
    const key =
      all && parent?.type === 'MemberExpression' && keyOf(parent.property, parent.computed);
    const holder = all ? parent && holderOf(parent) : parent;
    if (holder?.type !== 'JSXExpressionContainer') return undefined;
    if (all && (!key || all.some((arg) => isUnknownPart(arg.key)))) return undefined;
    const arg = all ? all.find((one) => one.key === key) : singles.get(node.name);
    uses.set(holder, arg ? [arg] : []);
  }
  return uses;
}

function rewriteElement(node: ESTree.JSXElement, uses: Map<Node, Arg[]>, print: Print): string {
  const { name, typeArguments, attributes: written } = node.openingElement;
  const attributes = new Map<string, { text: string; arg?: Arg }>();
  const set = (key: string, text: string, arg?: Arg): void => {
    attributes.delete(key);
    attributes.set(key, { text, ...(arg && { arg }) });
  };
  for (const attribute of written) {
    if (attribute.type === 'JSXSpreadAttribute') {
      if (!uses.has(attribute)) set(`...${attribute.start}`, print(attribute));
      for (const arg of uses.get(attribute) ?? []) set(arg.key, asAttribute(arg), arg);
      continue;
    }
    const key = print(attribute.name);
    const used = attribute.value && uses.get(attribute.value);
    const isOverridden = [...attributes.keys()].some(isUnknownPart);
    if (!used) set(key, print(attribute));
    else if (used[0]) set(key, asAttribute(used[0], key), used[0]);
    else if (isOverridden) set(key, `${key}={undefined}`);
    else attributes.delete(key);
  }

  const tag = print(name) + (typeArguments ? print(typeArguments) : '');
  const hasOwn = node.children.some(
    (one) => one.type !== 'JSXText' || !/^\s*\n\s*$/.test(one.value),
  );
  const last = [...attributes.keys()].findLast((key) => key === 'children' || isUnknownPart(key));
  const child = last === 'children' ? attributes.get(last)!.arg : undefined;
  if (hasOwn || child) attributes.delete('children');
  const texts = [...attributes.values()].map(({ text }) => text);
  if (!hasOwn) return element(tag, texts, child ? asChild(child) : '');
  // Its own children stay as they are written, as their spaces and line breaks have meaning.
  const opening = element(tag, texts, '').replace(/ ?\/>$/, '>');
  return opening + print(node, node.openingElement.end);
}

/** Whether a child has text next to it, and line breaks that would then become spaces. */
function wouldJoin(child: Node, parent: Node, uses: Map<Node, Arg[]>): boolean {
  const all = (parent as ESTree.JSXElement).children;
  const children = all.filter((one) => one.type !== 'JSXText' || one.value.trim());
  const at = (children as Node[]).indexOf(child);
  return (
    all.some((one) => one.type === 'JSXText' && one.value.includes('\n')) &&
    [children[at - 1], children[at + 1]].some(
      (one) => one && (one.type === 'JSXText' || uses.has(one)),
    )
  );
}

/**
 * Writes args into the JSX that uses them. Nothing, if that could change what the code does.
 * `hasState` says that something around it renders it again.
 */
export function inlineArgs(
  parameter: Node,
  body: Node,
  args: Arg[],
  hasState: boolean,
): Replace | undefined {
  const bound = bind(parameter, args);
  const uses = bound && findUses(body, bound);
  if (!uses) return undefined;

  const used = [...uses.values()].flat();
  const declared = namesDeclaredIn(body);
  const needed = used.flatMap(({ node }) => (node ? [...namesIn(node)] : []));
  const isShadowed = [...needed, ...namesBoundBy(parameter)].some((one) => declared.includes(one));
  const isUnsteady = (hasState || callsHooks(body)) && used.some(needsIdentity);
  const isRepetitive = used.length > new Set(used).size + 12;
  if (isShadowed || isUnsteady || isRepetitive) return undefined;

  const parents = new Map(descend(body));
  return (node, print) => {
    if (node.type === 'JSXExpressionContainer' && uses.has(node)) {
      const [arg] = uses.get(node)!;
      return arg ? asChild(arg, !wouldJoin(node, parents.get(node)!, uses)) : '{undefined}';
    }
    const isChanged =
      node.type === 'JSXElement' &&
      node.openingElement.attributes.some(
        (one) => uses.has(one) || (one.type === 'JSXAttribute' && uses.has(one.value!)),
      );
    return isChanged ? rewriteElement(node, uses, print) : undefined;
  };
}
