import ts from '#typescript';

/** The node that a declaration's comment stands before. */
export function commentedNode(node: ts.Node): ts.Node {
  if (ts.isVariableDeclaration(node) && ts.isVariableDeclarationList(node.parent)) {
    return node.parent.declarations[0] === node ? node.parent.parent : node;
  }
  const isAssigned = ts.isPropertyAccessExpression(node) || ts.isBinaryExpression(node);
  return (isAssigned && ts.findAncestor(node, ts.isExpressionStatement)) || node;
}

/** What a class or an interface extends, nearest first. */
export function baseTypes(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol[] {
  if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return [];
  const bases = checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? [];
  return bases
    .flatMap((base) => (base.isIntersection() ? base.types : base))
    .flatMap(({ symbol: base }) => (base ? [base, ...baseTypes(checker, base)] : []));
}

export const isBuiltIn = (node: ts.Node): boolean =>
  /\/lib\.[\w.]+\.d\.ts$/.test(node.getSourceFile().fileName);
