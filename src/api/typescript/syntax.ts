import ts from '#typescript';

/** Visits a node and all below it, in the order written. */
export function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

export const isNamedType = (
  node: ts.Node,
): node is ts.InterfaceDeclaration | ts.TypeAliasDeclaration =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

/** The name of the interface or alias that holds a declaration. Empty if none does. */
export const ownerName = (node: ts.Node): string =>
  ts.findAncestor(node, isNamedType)?.name.text ?? '';

/** The variables that a name or a pattern declares. */
export function variablesOf(name: ts.BindingName | undefined): string[] {
  if (!name || ts.isIdentifier(name)) return name ? [name.text] : [];
  return name.elements.flatMap((one) => (ts.isBindingElement(one) ? variablesOf(one.name) : []));
}

/** The name of a property or a variable, without any quotes. */
export const nameText = (name: ts.Node): string =>
  ts.isStringLiteral(name) ? name.text : name.getText();

/** A comment on `export const A = …` belongs to the statement. */
export const commented = (node: ts.Declaration): ts.Declaration =>
  ts.isVariableDeclaration(node) && ts.isVariableStatement(node.parent.parent)
    ? (node.parent.parent as ts.Node as ts.Declaration)
    : node;
