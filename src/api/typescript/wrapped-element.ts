import ts from '#typescript';
import type { Api, Member } from '../api-model.ts';
import { isLifecycle, isPrivateName, looksLikePlumbing } from '../element-members.ts';
import { shapesOf } from './type-shapes.ts';

const classOf = ({ declarations = [] }: ts.Symbol): ts.ClassLikeDeclaration | undefined =>
  declarations.map(({ parent }) => parent).find(ts.isClassLike);

function canBeSet({ declarations = [] }: ts.Symbol): boolean {
  return declarations.some(
    (node) =>
      ts.isSetAccessor(node) ||
      !(ts.isFunctionLike(node) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly),
  );
}

/**
 * A React wrapper for a custom element, as `@lit/react` makes, is typed as taking every member of
 * the element's class. Keeps those that can be props, and says which class that is.
 */
export function unwrapElement(
  checker: ts.TypeChecker,
  types: ts.Type[],
  props: Member[],
): Pick<Api, 'props' | 'wraps'> | undefined {
  const symbols = types.flatMap((type) => shapesOf(checker, type)).flat();
  if (!symbols.some((symbol) => isLifecycle(symbol.name) && classOf(symbol))) return undefined;
  const sizeOf = (node: ts.Node): number => checker.getTypeAtLocation(node).getProperties().length;
  const [element] = [...new Set(symbols.flatMap((symbol) => classOf(symbol) ?? []))]
    .filter((node) => checker.getTypeAtLocation(node).getProperty('attachShadow'))
    .sort((a, b) => sizeOf(b) - sizeOf(a));
  if (!element) return undefined;

  // The rest are the wrapper's own, such as its event handlers.
  const members = props.filter(({ name }) => checker.getTypeAtLocation(element).getProperty(name));
  const internal = members.filter(
    ({ name, type, description }) =>
      !canBeSet(symbols.find((one) => one.name === name)!) ||
      isLifecycle(name) ||
      isPrivateName(name) ||
      (!description && looksLikePlumbing(name, type)),
  );
  return {
    props: props.filter((prop) => !internal.includes(prop)),
    wraps: {
      file: element.getSourceFile().fileName,
      className: element.name?.text ?? 'default',
      members: members.map(({ name }) => name),
    },
  };
}
