import ts from '#typescript';
import type { PropOrder } from './declaration-order.ts';
import type { CodeDefault } from './default-values.ts';
import { readDocComment } from './doc-comment.ts';
import {
  describeAttributes,
  isDomAttribute,
  isReactAttribute,
  ownDeclarations,
} from './dom-attributes.ts';
import { defaultTag, describeElementProp, elementParameter } from './element-prop.ts';
import { omitProps } from './omit-props.ts';
import { controlFor } from './prop-control.ts';
import type { Member, Api } from '../api-model.ts';
import { withOrigin } from './row-origin.ts';
import { shapesOf, unionMembers, type Shape } from './type-shapes.ts';
import { alternativesOf, joinAlternatives, type Alternative } from './type-text.ts';

/** So few attributes were picked by hand, and a sentence would claim the rest of them too. */
const MOST_PICKED_ATTRIBUTES = 12;

/** Turns props types, one for each overload, into rows and a summary of the attributes. */
export function describeProps(
  checker: ts.TypeChecker,
  types: ts.Type[],
  defaults: Map<string, CodeDefault>,
  order: PropOrder,
  omit = '',
): Pick<Api, 'props' | 'inherited'> {
  const shapes = types.flatMap((type) => shapesOf(checker, type));
  const symbols = [...new Set(shapes.flat())].filter(
    (one) => !isReactAttribute(one) && isPublic(one),
  );
  const attributes = symbols.filter(isDomAttribute);
  const collapses = new Set(attributes.map(({ name }) => name)).size > MOST_PICKED_ATTRIBUTES;
  const listed = collapses ? symbols.filter((symbol) => !isDomAttribute(symbol)) : symbols;
  const props = [
    ...Map.groupBy(omitProps(listed, omit).toSorted(order), ({ name }) => name),
  ].flatMap(
    ([name, group]) => describeProp(checker, name, group, shapes, defaults.get(name)) ?? [],
  );
  const element = listed.find((symbol) => elementParameter(checker, symbol));
  const elementProp = props.find(({ name }) => name === element?.name);
  if (elementProp) return { props, inherited: describeElementProp(elementProp) };
  return { props, inherited: collapses ? describeAttributes(checker, attributes) : undefined };
}

function describeProp(
  checker: ts.TypeChecker,
  name: string,
  symbols: ts.Symbol[],
  shapes: Shape[],
  codeDefault: CodeDefault | undefined,
): Member | undefined {
  // `href?: never` only rules a prop out of one shape.
  const usable = symbols.filter((symbol) =>
    unionMembers(checker.getTypeOfSymbol(symbol)).some(
      ({ flags }) => !(flags & ts.TypeFlags.Never),
    ),
  );
  const doc = readDocComment(usable.flatMap(ownDeclarations));
  if (usable.length === 0 || doc.hidden) return undefined;
  const element = usable.find((symbol) => elementParameter(checker, symbol));
  const firstInEach = new Set(
    shapes.flatMap((shape) => shape.find((one) => usable.includes(one)) ?? []),
  );
  const alternatives = [...firstInEach].flatMap((symbol) => alternativesOfProp(checker, symbol));
  const defaultValue =
    codeDefault?.text ??
    quoteWord(doc.defaultValue, alternatives) ??
    (element && defaultTag(checker, element));
  const control = element ? undefined : controlFor(checker, alternatives);
  const isRequiredIn = (shape: Shape): boolean =>
    shape.some((symbol) => symbol.name === name && !isOptional(symbol));
  const row: Member = {
    name,
    type: joinAlternatives(alternatives),
    required: !codeDefault?.makesOptional && shapes.every(isRequiredIn),
    ...(defaultValue !== undefined && { defaultValue }),
    description: doc.description,
    ...(doc.deprecated !== undefined && { deprecated: doc.deprecated }),
    ...(control && { control }),
  };
  return withOrigin(row, {
    nodes: usable.flatMap(ownDeclarations),
    types: alternatives.map(({ type }) => type),
    hasCodeDefault: codeDefault !== undefined,
  });
}

/** `@default small` means the string `'small'`, if that is among the type's values. */
function quoteWord(word: string | undefined, alternatives: Alternative[]): string | undefined {
  return alternatives.some(({ text }) => text === `'${word}'`) ? `'${word}'` : word;
}

function isOptional({ flags, valueDeclaration: node }: ts.Symbol): boolean {
  const isBracketed = node !== undefined && ts.isJSDocPropertyLikeTag(node) && node.isBracketed;
  return isBracketed || Boolean(flags & ts.SymbolFlags.Optional);
}

/** Leaves out members that are private, by modifier or by name, or keyed by a symbol. */
export function isPublic({ name, valueDeclaration: node }: ts.Symbol): boolean {
  const modifiers = node ? ts.getCombinedModifierFlags(node) : 0;
  return !/^(__|#)/.test(name) && !(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier);
}

function alternativesOfProp(checker: ts.TypeChecker, symbol: ts.Symbol): Alternative[] {
  const element = elementParameter(checker, symbol);
  if (element && !element.getConstraint()) return [{ text: 'ElementType', type: element }];
  const own = ownDeclarations(symbol);
  const node = own[0] && typeNodeOf(own[0]);
  const redeclares = node && own.length !== symbol.declarations?.length;
  const type = redeclares ? checker.getTypeFromTypeNode(node) : checker.getTypeOfSymbol(symbol);
  const narrowest = element ? undefined : narrowestOf(checker, type, own);
  if (narrowest) return alternativesOf(checker, checker.getTypeFromTypeNode(narrowest), narrowest);
  return alternativesOf(checker, element ?? type, node);
}

/**
 * Where both sides of `A & B` declare a prop as a union, the checker pairs every member with every
 * other. One of the declarations often says the same, in a word.
 */
function narrowestOf(
  checker: ts.TypeChecker,
  type: ts.Type,
  declarations: ts.Node[],
): ts.TypeNode | undefined {
  const pairs = unionMembers(type).filter((member) => member.isIntersection());
  if (declarations.length < 2 || pairs.length < 2) return undefined;
  const given = checker.getNonNullableType(type);
  const takesNull = (one: ts.Type): boolean =>
    checker.isTypeAssignableTo(checker.getNullType(), one);
  return declarations
    .flatMap((declaration) => typeNodeOf(declaration) ?? [])
    .find((node) => {
      const whole = checker.getTypeFromTypeNode(node);
      const written = checker.getNonNullableType(whole);
      return (
        !(whole.flags & ts.TypeFlags.Any) &&
        takesNull(whole) === takesNull(type) &&
        checker.isTypeAssignableTo(written, given) &&
        checker.isTypeAssignableTo(given, written)
      );
    });
}

export function typeNodeOf(node: ts.Node): ts.TypeNode | undefined {
  if (ts.isJSDocPropertyLikeTag(node)) return node.typeExpression?.type;
  return ts.isPropertySignature(node) || ts.isPropertyDeclaration(node) ? node.type : undefined;
}
