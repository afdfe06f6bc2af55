// What the readers of Vue and Svelte components both make their rows with.
import ts from '#typescript';
import { joinLines } from '../../base/text.ts';
import type { Member } from '../api-model.ts';
import { readDocComment } from './doc-comment.ts';
import { controlFor } from './prop-control.ts';
import { withOrigin } from './row-origin.ts';
import { commented, nameText, walk } from './syntax.ts';
import { unionMembers } from './type-shapes.ts';
import { standInTag } from './type-scope.ts';
import { alternativesOf, joinAlternatives } from './type-text.ts';

export const isUnknown = ({ flags }: ts.Type): boolean =>
  Boolean(flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));

/** As the author wrote it, unless that refers to a variable, which means nothing to a reader. */
export const typeText = (checker: ts.TypeChecker, type: ts.Type, node?: ts.TypeNode): string =>
  joinAlternatives(
    alternativesOf(checker, type, node?.getText().includes('typeof ') ? undefined : node),
  );

/** The type of a property, if `type` has it. */
export function propertyType(
  checker: ts.TypeChecker,
  type: ts.Type | undefined,
  name: string,
): ts.Type | undefined {
  const symbol = type && checker.getPropertyOfType(checker.getNonNullableType(type), name);
  return symbol && checker.getTypeOfSymbol(symbol);
}

export const signaturesOf = (type: ts.Type): ts.Signature[] =>
  unionMembers(type).flatMap((member) => member.getCallSignatures());

/** A row for `types`, described by the comments before `nodes`. None, if they hide it. */
export function documented(
  name: string,
  type: string,
  nodes: ts.Node[] = [],
  types: ts.Type[] = [],
): Member[] {
  const { hidden, description, deprecated, defaultValue } = readDocComment(
    nodes as ts.Declaration[],
  );
  if (hidden) return [];
  const row = {
    name,
    type,
    required: false,
    description,
    ...(deprecated !== undefined && { deprecated }),
    ...(defaultValue !== undefined && { defaultValue }),
  };
  return [withOrigin(row, { nodes, types })];
}

/** The row of a prop that is no member of a type, such as one that a variable declares. */
export function looseProp(
  checker: ts.TypeChecker,
  prop: Pick<Member, 'name' | 'required'> & {
    type: ts.Type;
    typeNode?: ts.TypeNode | undefined;
    defaultValue: string | undefined;
    comments: ts.Node[];
  },
): Member[] {
  const { name, required, type, typeNode, defaultValue, comments } = prop;
  const alternatives = alternativesOf(checker, type, typeNode);
  const control = controlFor(checker, alternatives);
  const text = isUnknown(type) && !typeNode ? '' : joinAlternatives(alternatives);
  const hasCodeDefault = defaultValue !== undefined;
  return documented(name, text, comments, [type]).map((row) => ({
    ...withOrigin(row, { nodes: typeNode ? [typeNode] : [], hasCodeDefault }),
    required,
    ...(hasCodeDefault && { defaultValue }),
    ...(control && { control }),
  }));
}

export const uniqueRows = (rows: Member[]): Member[] =>
  rows.filter(({ name }, index) => rows.findIndex((row) => row.name === name) === index);

export const oneLine = (node: ts.Node): string => joinLines(node.getText());

/** A default as written, or the literal that a constant of that name holds. */
export function defaultText(checker: ts.TypeChecker, node: ts.Expression): string | undefined {
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node))
    return defaultText(checker, node.expression);
  if (!ts.isIdentifier(node)) return oneLine(node);
  if (node.text === 'undefined') return undefined;
  const type = checker.getTypeAtLocation(node);
  return type.isLiteral() ? typeText(checker, type) : node.text;
}

/** The defaults in a pattern such as `{ size = 'small' }`, by the name of the prop. */
export function patternDefaults(pattern: ts.BindingName): Map<string, ts.Expression> {
  const elements = ts.isObjectBindingPattern(pattern) ? [...pattern.elements] : [];
  return new Map(
    elements.flatMap((one) => (one.initializer ? [[keyOf(one), one.initializer]] : [])),
  );
}

export const keyOf = ({ propertyName, name }: ts.BindingElement): string =>
  nameText(propertyName ?? name);

/** Every call of a function with this name. */
export function callsOf(name: string, node: ts.Node): ts.CallExpression[] {
  const calls: ts.CallExpression[] = [];
  walk(node, (one) => {
    if (ts.isCallExpression(one) && one.expression.getText() === name) calls.push(one);
  });
  return calls;
}

/** The rows for those members of a type that are functions. */
export function methodsOf(checker: ts.TypeChecker, symbols: ts.Symbol[]): Member[] {
  return symbols.flatMap((symbol) => {
    const [signature] = signaturesOf(checker.getTypeOfSymbol(symbol));
    if (!signature || symbol.name.startsWith('$')) return [];
    const declaration = signature.getDeclaration() as ts.Node | undefined;
    const comments = [...(symbol.declarations ?? []), ...(declaration ? [declaration] : [])].map(
      (node) => [node.parent, node].find(ts.isVariableDeclaration)?.parent.parent ?? node,
    );
    const format = ts.TypeFormatFlags.WriteArrowStyleSignature | ts.TypeFormatFlags.NoTruncation;
    return documented(
      symbol.name,
      checker.signatureToString(signature, undefined, format),
      comments,
      [checker.getTypeOfSymbol(symbol)],
    );
  });
}

/** The type parameters of a generic component as types that stand for them. */
export function genericsAsTypes(generics: string | undefined): string {
  if (!generics) return '';
  const file = ts.createSourceFile(
    'a.ts',
    `function f<${generics}>() {}`,
    ts.ScriptTarget.ESNext,
    true,
  );
  const [declaration] = file.statements.filter(ts.isFunctionDeclaration);
  return (declaration?.typeParameters ?? [])
    .map(({ name, constraint }) =>
      constraint ? `type ${name.text} = ${constraint.getText()};` : `interface ${name.text} {}`,
    )
    .map((code) => `\n/** @${standInTag} */\n${code}`)
    .join('\n');
}

/** The text of `<!-- @component … -->`, without its indentation. */
export function componentComment(comments: string[]): string | undefined {
  const text = comments.map((one) => /^\s*@component\b(.*)/s.exec(one)?.[1]).find(Boolean);
  const indents = text?.match(/(?<=\n)[ \t]*(?=\S)/g)?.map(({ length }) => length) ?? [];
  return text?.replace(new RegExp(`^[ \\t]{0,${Math.min(80, ...indents)}}`, 'gm'), '').trim();
}

/** The named types that a type is made of, in the order written. */
export function namedTypesIn(type: ts.Type): ts.Symbol[] {
  const parts = type.aliasTypeArguments ?? (type.isIntersection() ? type.types : []);
  return [...parts.flatMap(namedTypesIn), ...[type.aliasSymbol ?? type.getSymbol() ?? []].flat()];
}

/** The comment on a component's declaration. */
export const descriptionOf = ({ declarations = [] }: ts.Symbol): string =>
  readDocComment(declarations.map(commented)).description;
