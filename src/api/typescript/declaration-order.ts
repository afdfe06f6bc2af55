import ts from '#typescript';
import { isInstalled } from '../../base/package-paths.ts';
import { isDomDeclaration, ownDeclarations } from './dom-attributes.ts';
import { followAlias } from './find-export.ts';
import { isNamedType } from './syntax.ts';

export type PropOrder = (a: ts.Symbol, b: ts.Symbol) => number;

/**
 * `Omit` and `Pick` shuffle properties. This gives the order in which a reader of the source would
 * meet them, starting from the export: an interface's own members, then those it extends. Those
 * of other packages come last, as a wrapper's few props would be lost among them.
 */
export function declarationOrder(checker: ts.TypeChecker, start: ts.Symbol[]): PropOrder {
  const met = new Map<ts.Node, number>();
  const destructured: string[] = [];

  function visit(node: ts.Node): void {
    if (met.has(node) || ts.isBlock(node) || ts.isTypeParameterDeclaration(node)) return;
    met.set(node, met.size);
    if (ts.isBindingElement(node)) destructured.push((node.propertyName ?? node.name).getText());
    // A polymorphic component, such as MUI's, is typed by a map that holds its `props`.
    const isMember = ts.isPropertySignature(node) && node.name.getText() !== 'props';
    if (isMember || ts.isClassElement(node)) return;
    // In `Wrapper<Own>`, the component's own props come before those that the wrapper adds.
    if (ts.isTypeReferenceNode(node)) node.typeArguments?.forEach(visit);
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) followAlias(checker, symbol).declarations?.filter(mayHoldProps).forEach(visit);
    ts.forEachChild(node, visit);
  }

  function place(symbol: ts.Symbol): [owner: number, position: number] {
    const [node] = ownDeclarations(symbol);
    if (!node) return [met.size, destructured.indexOf(symbol.name)];
    return [met.get(node.parent) ?? met.size, node.pos];
  }

  start.flatMap((symbol) => symbol.declarations ?? []).forEach(visit);
  return (a, b) =>
    Number(isBorrowed(a)) - Number(isBorrowed(b)) ||
    place(a)[0] - place(b)[0] ||
    place(a)[1] - place(b)[1];
}

function isBorrowed(symbol: ts.Symbol): boolean {
  const files = ownDeclarations(symbol).map((node) => node.getSourceFile().fileName);
  return files.length > 0 && files.every(isInstalled);
}

function mayHoldProps(node: ts.Declaration): boolean {
  return (isNamedType(node) || ts.isVariableDeclaration(node)) && !isDomDeclaration(node);
}
