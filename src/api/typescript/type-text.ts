import ts from '#typescript';
import { followAlias } from './find-export.ts';
import { unionMembers } from './type-shapes.ts';

export const FORMAT =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const PLAIN = ts.TypeFlags.Literal | ts.TypeFlags.Null | ts.TypeFlags.String | ts.TypeFlags.Number;
const printer = ts.createPrinter({ removeComments: true });

/** One alternative of a prop's type, as the reader sees it. */
export interface Alternative {
  text: string;
  type: ts.Type;
}

/** Splits a type into alternatives, in the author's words and order where `node` gives them. */
export function alternativesOf(
  checker: ts.TypeChecker,
  type: ts.Type,
  node: ts.TypeNode | undefined,
): Alternative[] {
  const members = unionMembers(type);
  const [only] = members;
  if (members.length === 1 && only?.isTypeParameter()) {
    const declaration = only.symbol.declarations?.find(ts.isTypeParameterDeclaration);
    const limit = declaration && ts.getEffectiveConstraintOfTypeParameter(declaration);
    if (limit) return alternativesOf(checker, checker.getTypeFromTypeNode(limit), limit);
  }
  const written = node && isSameType(checker.getTypeFromTypeNode(node), type) ? node : undefined;
  if (written && (ts.isParenthesizedTypeNode(written) || ts.isJSDocOptionalType(written))) {
    return alternativesOf(checker, type, written.type);
  }
  if (written && ts.isUnionTypeNode(written)) {
    return written.types.flatMap((part) =>
      alternativesOf(checker, checker.getTypeFromTypeNode(part), part),
    );
  }
  if (members.every(isPlain)) {
    const order = node ? writtenOrder(checker, node, new Set()) : [];
    const rank = (member: ts.Type): number => [...order, member].indexOf(member);
    return members
      .toSorted((a, b) => rank(a) - rank(b))
      .map((member) => ({
        type: member,
        text: checker.typeToString(member, undefined, FORMAT).replace(/ & \{\}$|^\{\} & /, ''),
      }));
  }
  if (written && ts.isIndexedAccessTypeNode(written)) {
    const [signature, ...overloads] = members.flatMap((member) => member.getCallSignatures());
    if (signature && overloads.length === 0 && members.length === 1) {
      const format = FORMAT | ts.TypeFormatFlags.WriteArrowStyleSignature;
      return [{ type, text: tidy(checker.signatureToString(signature, undefined, format)) }];
    }
  }
  const text =
    written && !(written.flags & ts.NodeFlags.JSDoc)
      ? printer.printNode(ts.EmitHint.Unspecified, written, written.getSourceFile())
      : checker.typeToString(members.length === 1 && only ? only : type, undefined, FORMAT);
  return [{ type, text: tidy(text) }];
}

export function joinAlternatives(alternatives: Alternative[]): string {
  const hasBoth = ['true', 'false'].every((word) => alternatives.some(({ text }) => text === word));
  const texts = alternatives.map(({ text }) =>
    hasBoth && (text === 'true' || text === 'false') ? 'boolean' : text,
  );
  // `A & B` adds nothing to a union that has `A`.
  const unique = [...new Set(texts)].filter(
    (text) => !texts.some((other) => text.startsWith(`${other} & `)),
  );
  if (unique.length === 1) return unique.join('');
  return unique
    .map((text) => (/^(new )?[(<].*=>.*[^)]$/.test(text) ? `(${text})` : text))
    .join(' | ');
}

/** Literals and primitives, with the `string & {}` that keeps an editor's suggestions. */
export function isPlain(type: ts.Type): boolean {
  return type.isIntersection()
    ? type.types.some(isPlain) && !type.aliasSymbol
    : Boolean(type.flags & PLAIN);
}

/** False once a generic's arguments have made the written type out of date. */
export function isSameType(written: ts.Type, actual: ts.Type): boolean {
  // A type that cannot be resolved is `any`, and its name says more than that.
  if (written.flags & actual.flags & ts.TypeFlags.Any) return true;
  const [left, right] = [unionMembers(written), unionMembers(actual)];
  return left.length === right.length && left.every((member) => right.includes(member));
}

/** The checker sorts a union's members, but an author's order often means something. */
function writtenOrder(checker: ts.TypeChecker, node: ts.Node, seen: Set<ts.Node>): ts.Type[] {
  if (seen.has(node)) return [];
  seen.add(node);
  if (ts.isLiteralTypeNode(node) || (ts.isTypeNode(node) && ts.isToken(node))) {
    return unionMembers(checker.getTypeFromTypeNode(node));
  }
  if (ts.isStringLiteral(node)) return [checker.getStringLiteralType(node.text)];
  if (ts.isNumericLiteral(node)) return [checker.getNumberLiteralType(Number(node.text))];
  if (ts.isPropertyAssignment(node) && ts.isIdentifier(node.name)) {
    const values = writtenOrder(checker, node.initializer, seen);
    return [checker.getStringLiteralType(node.name.text), ...values];
  }
  const next: ts.Node[] = [];
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol) {
    const { declarations = [] } = followAlias(checker, symbol);
    next.push(...declarations.filter(mayListLiterals));
  }
  ts.forEachChild(node, (child) => void next.push(child));
  return next.flatMap((child) => writtenOrder(checker, child, seen));
}

function mayListLiterals(node: ts.Node): boolean {
  return (
    ts.isTypeAliasDeclaration(node) || ts.isVariableDeclaration(node) || ts.isJSDocTypedefTag(node)
  );
}

function tidy(text: string): string {
  return text
    .replace(/(?<=\[)\n\s*|\n\s*(?=\])/g, '')
    .replace(/\s*\n\s*/g, ' ')
    .replace(/; \}/g, ' }')
    .replace(/(?<![\w'".])(React(\$?\d)?|import\(["'][^)]*\))\.(?=\w)/g, '')
    .replace(/(?<!=> [^()]*) \| undefined$/, '');
}
