import ts from '#typescript';

export function* nodesIn(node: ts.Node): Generator<ts.Node> {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  for (const child of children) {
    yield child;
    yield* nodesIn(child);
  }
}

/** The innermost node at an offset. */
export function nodeAt(node: ts.Node, offset: number): ts.Node {
  const child = node.forEachChild((one) =>
    one.getStart() <= offset && offset < one.end ? one : undefined,
  );
  return child ? nodeAt(child, offset) : node;
}

/** `Tabs` of `Tabs.List`. */
export const firstNameOf = (node: ts.Node): ts.Node =>
  ts.isPropertyAccessExpression(node) ? firstNameOf(node.expression) : node;

/** What an element renders or a call runs. */
export function calleeOf(node: ts.Node): ts.Node | undefined {
  if (ts.isJsxOpeningLikeElement(node)) return node.tagName;
  return ts.isCallExpression(node) || ts.isNewExpression(node) ? node.expression : undefined;
}

/** The import that brings in a name, or the first name of a path. */
export function importOf(checker: ts.TypeChecker, node: ts.Node): ts.ImportDeclaration | undefined {
  const name = firstNameOf(node);
  const symbol = ts.isIdentifier(name) ? checker.getSymbolAtLocation(name) : undefined;
  return ts.findAncestor(symbol?.declarations?.[0], ts.isImportDeclaration);
}

export const specifierOf = ({ moduleSpecifier }: ts.ImportDeclaration): string =>
  (moduleSpecifier as ts.StringLiteral).text;
