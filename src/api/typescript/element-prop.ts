import ts from '#typescript';
import type { Inherited, Member } from '../api-model.ts';
import { unionMembers } from './type-shapes.ts';

/** The type parameter of a generic `component` or `as` prop, which decides what is rendered. */
export function elementParameter(
  checker: ts.TypeChecker,
  symbol: ts.Symbol,
): ts.TypeParameter | undefined {
  const [member] = unionMembers(checker.getTypeOfSymbol(symbol));
  const isNarrowed = member && member.flags & ts.TypeFlags.Substitution;
  const type = isNarrowed ? (member as ts.SubstitutionType).baseType : member;
  if (!type?.isTypeParameter()) return undefined;
  const limit = type.symbol.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
  const takesElement = /ElementType|IntrinsicElements/.test(limit?.getText() ?? '');
  return takesElement || /^(as|component)$/.test(symbol.name) ? type : undefined;
}

export function defaultTag(checker: ts.TypeChecker, symbol: ts.Symbol): string | undefined {
  const tag = elementParameter(checker, symbol)?.getDefault();
  return tag?.isStringLiteral() ? `'${tag.value}'` : undefined;
}

export function describeElementProp({ name, defaultValue = '' }: Member): Inherited {
  const tag = /^['"](\w+)['"]$/.exec(defaultValue)?.[1];
  return { kind: 'elementProp', prop: name, ...(tag && { defaultTag: tag }) };
}
