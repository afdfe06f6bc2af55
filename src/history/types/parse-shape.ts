import ts from '#typescript';
import type { NamedType } from '../../api/api-model.ts';

/** A property, a parameter, or an item of a tuple. */
export interface Field {
  name: string;
  isOptional: boolean;
  shape: Shape;
}

/** A type, without what does not matter to its users: order, spacing, quotes and parameters' names. */
export type Shape = { text: string } & (
  | { kind: 'union' | 'intersection'; members: Shape[] }
  | { kind: 'object' | 'tuple'; fields: Field[] }
  | { kind: 'function'; fields: Field[]; result: Shape }
  | { kind: 'literal'; base: string; value: string }
  /** A keyword, another's type such as `ReactNode`, or syntax that is compared only part by part. */
  | { kind: 'named' | 'syntax'; name: string; parts: Shape[] }
  /** One of the library's types. It is opened late, as it may refer to itself. */
  | { kind: 'alias'; name: string; id: string; open(): Shape }
);

interface Scope {
  types: Map<string, NamedType>;
  /** What the type parameters stand for. */
  bound: Map<string, Shape>;
}

export const named = (name: string, parts: Shape[] = [], text = name): Shape => ({
  kind: 'named',
  name,
  parts,
  text,
});

const literal = (base: string, value: string, text = value): Shape => ({
  kind: 'literal',
  base,
  value,
  text,
});

function declare(parameters: string, definition: string): ts.TypeAliasDeclaration | undefined {
  const file = ts.createSourceFile(
    'a.ts',
    `type A${parameters} = ${definition}`,
    ts.ScriptTarget.Latest,
    true,
  );
  const [statement, ...more] = file.statements;
  const faults = (file as { parseDiagnostics?: unknown[] }).parseDiagnostics ?? [];
  const isWhole = more.length === 0 && faults.length === 0;
  return isWhole && statement && ts.isTypeAliasDeclaration(statement) ? statement : undefined;
}

/** A manifest's types are free text, which need not be TypeScript. */
const freeText = (text: string): Shape => named(text.replace(/\s+/g, ''), [], text);

function openAlias(type: NamedType, given: Shape[], { types }: Scope): Shape {
  const declaration = declare(type.parameters ?? '', type.definition);
  if (!declaration) return freeText(type.definition);
  const scope = { types, bound: new Map<string, Shape>() };
  for (const [at, { name, default: fallback }] of (declaration.typeParameters ?? []).entries())
    scope.bound.set(name.text, given[at] ?? shapeOf(fallback, scope));
  return shapeOf(declaration.type, scope);
}

function referenceTo(node: ts.TypeReferenceNode, scope: Scope): Shape {
  const [name, text] = [node.typeName.getText(), node.getText()];
  const parts = (node.typeArguments ?? []).map((part) => shapeOf(part, scope));
  const type = scope.types.get(name);
  if (scope.bound.has(name)) return scope.bound.get(name)!;
  // `React.ReactNode` and `ReactNode` differ only in how they were imported.
  if (!type) return named(name.replace(/.*\./, ''), parts, text);
  let opened: Shape | undefined;
  // In a generic type's definition, the text does not tell what the arguments are.
  const id = [name, ...parts.map((part) => (part.kind === 'alias' ? part.id : part.text))].join();
  return { kind: 'alias', name, id, text, open: () => (opened ??= openAlias(type, parts, scope)) };
}

function functionOf(node: ts.SignatureDeclarationBase, outer: Scope): Shape {
  const scope = { ...outer, bound: new Map(outer.bound) };
  for (const { name, constraint } of node.typeParameters ?? [])
    scope.bound.set(name.text, shapeOf(constraint, scope));
  const parameters = node.parameters.filter(({ name }) => name.getText() !== 'this');
  const fields = parameters.map((parameter, at) => ({
    name: String(at),
    isOptional: Boolean(
      parameter.questionToken ?? parameter.initializer ?? parameter.dotDotDotToken,
    ),
    shape: shapeOf(parameter.type, scope),
  }));
  return { kind: 'function', fields, result: shapeOf(node.type, scope), text: node.getText() };
}

function propertyOf(member: ts.TypeElement, scope: Scope): Field {
  const { name, type } = member as ts.PropertySignature;
  const isOptional = Boolean(member.questionToken);
  if (ts.isIndexSignatureDeclaration(member))
    return { name: '[key]', isOptional: true, shape: shapeOf(type, scope) };
  return {
    name: name ? ('text' in name ? name.text : name.getText()) : '()',
    isOptional,
    shape:
      ts.isFunctionLike(member) && !ts.isAccessor(member)
        ? functionOf(member, scope)
        : shapeOf(type, scope),
  };
}

function itemOf(node: ts.TypeNode, at: number, scope: Scope): Field {
  const isWrapped = ts.isNamedTupleMember(node) || ts.isOptionalTypeNode(node);
  return {
    name: String(at),
    isOptional: ts.isOptionalTypeNode(node) || Boolean((node as ts.NamedTupleMember).questionToken),
    shape: shapeOf(isWrapped ? node.type : node, scope),
  };
}

function literalOf({ literal: node }: ts.LiteralTypeNode): Shape {
  const text = node.getText();
  if (ts.isStringLiteralLike(node)) return literal('string', node.text, text);
  if (text === 'true' || text === 'false') return literal('boolean', text);
  if (text === 'null') return named(text);
  return literal(text.endsWith('n') ? 'bigint' : 'number', text);
}

function shapeOf(node: ts.Node | undefined, scope: Scope): Shape {
  if (!node) return named('any');
  const text = node.getText();
  const all = (nodes: readonly ts.Node[]): Shape[] => nodes.map((one) => shapeOf(one, scope));
  if (ts.isParenthesizedTypeNode(node)) return { ...shapeOf(node.type, scope), text };
  if (ts.isUnionTypeNode(node)) return { kind: 'union', members: all(node.types), text };
  if (ts.isIntersectionTypeNode(node))
    return { kind: 'intersection', members: all(node.types), text };
  if (ts.isLiteralTypeNode(node)) return literalOf(node);
  if (ts.isTypeReferenceNode(node)) return referenceTo(node, scope);
  if (ts.isFunctionTypeNode(node)) return functionOf(node, scope);
  if (ts.isArrayTypeNode(node)) return named('Array', all([node.elementType]), text);
  if (ts.isTypeOperatorNode(node) && ts.isArrayTypeNode(node.type) && text.startsWith('readonly'))
    return named('ReadonlyArray', all([node.type.elementType]), text);
  if (ts.isTypeLiteralNode(node))
    return { kind: 'object', fields: node.members.map((one) => propertyOf(one, scope)), text };
  if (ts.isTupleTypeNode(node))
    return { kind: 'tuple', fields: node.elements.map((one, at) => itemOf(one, at, scope)), text };
  if (node.kind === ts.SyntaxKind.BooleanKeyword)
    return {
      kind: 'union',
      members: [literal('boolean', 'true'), literal('boolean', 'false')],
      text,
    };
  const children = node.getChildren();
  if (children.length === 0) return named(text);
  return { kind: 'syntax', name: ts.SyntaxKind[node.kind], parts: all(children), text };
}

export function parseShape(text: string, types: NamedType[] = []): Shape {
  const scope = { types: new Map(types.map((type) => [type.name, type])), bound: new Map() };
  const declaration = declare('', text);
  return declaration ? shapeOf(declaration.type, scope) : freeText(text);
}
