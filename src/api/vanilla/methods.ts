import ts from '#typescript';
import type { Member } from '../api-model.ts';
import { isLifecycle, isPrivateName } from '../element-members.ts';
import { uniqueRows } from '../typescript/component-members.ts';
import { readDocComment } from '../typescript/doc-comment.ts';
import { followAlias } from '../typescript/find-export.ts';
import { withOrigin } from '../typescript/row-origin.ts';
import { unionMembers } from '../typescript/type-shapes.ts';
import { alternativesOf, joinAlternatives } from '../typescript/type-text.ts';
import { baseTypes, commentedNode, isBuiltIn } from './declarations.ts';

const isAny = ({ flags }: ts.Type): boolean => Boolean(flags & ts.TypeFlags.Any);

const isPrivate = (node: ts.Declaration): boolean =>
  isPrivateName(ts.getNameOfDeclaration(node)?.getText() ?? '') ||
  Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);

/**
 * A build often strips the comments of a JavaScript class's private methods, `@private` and all.
 * Where no method is marked private, only a comment shows that one is meant to be called.
 */
function needsComment(node: ts.Declaration): boolean {
  const owner = ts.findAncestor(node, ts.isClassLike);
  if (!owner || !(node.flags & ts.NodeFlags.JavaScriptFile)) return false;
  const isMarked = (one: ts.ClassElement): boolean =>
    ts.isMethodDeclaration(one) && !ts.isComputedPropertyName(one.name) && isPrivate(one);
  return !owner.members.some(isMarked);
}

/** In `return { open }`, the comment may be on the property or on the function. */
function commentedNodes(checker: ts.TypeChecker, nodes: ts.Declaration[]): ts.Declaration[] {
  const targets = nodes.flatMap((node) => {
    const value = ts.isShorthandPropertyAssignment(node)
      ? checker.getShorthandAssignmentValueSymbol(node)
      : ts.isPropertyAssignment(node) && checker.getSymbolAtLocation(node.initializer);
    return (value && followAlias(checker, value).declarations) || [];
  });
  const chosen = readDocComment(nodes).description ? nodes : [...nodes, ...targets];
  return chosen.map(commentedNode) as ts.Declaration[];
}

function parameterText(checker: ts.TypeChecker, symbol: ts.Symbol): string {
  const node = symbol.declarations?.find(ts.isParameter);
  const type = checker.getTypeOfSymbol(symbol);
  const typeNode = node && (node.type ?? ts.getJSDocType(node));
  const isBracketed = node && ts.getJSDocParameterTags(node).some((tag) => tag.isBracketed);
  const isOptional = node?.questionToken ?? node?.initializer ?? isBracketed;
  const name = !node || ts.isIdentifier(node.name) ? symbol.name : 'options';
  const text = `${node?.dotDotDotToken ? '...' : ''}${name}${isOptional ? '?' : ''}`;
  if (!typeNode && (isAny(type) || node?.initializer?.getText() === '{}')) return text;
  return `${text}: ${joinAlternatives(alternativesOf(checker, type, typeNode))}`;
}

/** As a custom element's method is written. A type that JavaScript leaves open is left out. */
function signatureText(checker: ts.TypeChecker, name: string, signature: ts.Signature): string {
  const parameters = signature.parameters.map((one) => parameterText(checker, one));
  const type = signature.getReturnType();
  const isUnknown = isAny(type) && !signature.declaration?.type;
  const flags =
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;
  const result = isUnknown ? '' : `: ${checker.typeToString(type, undefined, flags)}`;
  return `${name}(${parameters.join(', ')})${result}`;
}

/** A type's own members as they are written, then those that it inherits. */
function orderedMembers(checker: ts.TypeChecker, owner: ts.Type): ts.Symbol[] {
  const owners = (owner.symbol ? [owner.symbol, ...baseTypes(checker, owner.symbol)] : []).flatMap(
    ({ declarations }): ts.Node[] => declarations ?? [],
  );
  const place = ({ declarations: [node] = [] }: ts.Symbol): [owner: number, position: number] => {
    const index = node ? owners.indexOf(node.parent) : -1;
    return index < 0 ? [owners.length, 0] : [index, node!.pos];
  };
  return owner
    .getProperties()
    .toSorted((a, b) => place(a)[0] - place(b)[0] || place(a)[1] - place(b)[1]);
}

function methodsOfType(checker: ts.TypeChecker, owner: ts.Type, prefix = ''): Member[] {
  return orderedMembers(checker, owner).flatMap((symbol) => {
    const { name, declarations = [] } = symbol;
    const signatures = checker
      .getNonNullableType(checker.getTypeOfSymbol(symbol))
      .getCallSignatures();
    if (signatures.length === 0 || isPrivateName(name)) return [];
    if (declarations.some((node) => isBuiltIn(node) || isPrivate(node))) return [];
    const { description, deprecated, hidden } = readDocComment(
      commentedNodes(checker, declarations),
    );
    const isCommented = declarations.some((node) => ts.getJSDocCommentsAndTags(node).length > 0);
    const isPlumbing = owner.getProperty('attachShadow') && isLifecycle(name);
    if (hidden || isPlumbing || (!isCommented && declarations.some(needsComment))) return [];
    const row = {
      name,
      type: signatures.map((one) => signatureText(checker, prefix + name, one)).join('; '),
      required: false,
      description,
      ...(deprecated !== undefined && { deprecated }),
    };
    return withOrigin(row, { nodes: declarations, types: [checker.getTypeOfSymbol(symbol)] });
  });
}

/** The methods of a class, an interface or an object, or of the object that a function returns. */
export function readMethods(checker: ts.TypeChecker, symbol: ts.Symbol): Member[] {
  const isValue = symbol.flags & ts.SymbolFlags.Value;
  const type = isValue ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
  const [construct] = type.getConstructSignatures();
  const [call] = type.getCallSignatures();
  const result = (construct ?? call)?.getReturnType();
  const declared = symbol.flags & ts.SymbolFlags.Class && checker.getDeclaredTypeOfSymbol(symbol);
  const made = declared || (result ? (checker.getAwaitedType(result) ?? result) : type);
  // A function that gives up may return nothing.
  const objects = unionMembers(made).filter(({ flags }) => flags & ts.TypeFlags.StructuredType);
  const methods = [
    ...objects.flatMap((object) => methodsOfType(checker, object)),
    ...(construct ? methodsOfType(checker, type, 'static ') : []),
  ];
  return uniqueRows(methods);
}
