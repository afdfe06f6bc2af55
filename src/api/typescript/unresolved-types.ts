import ts from '#typescript';
import { relativePath } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import type { Unresolved } from '../api-model.ts';
import type { Patch } from './source-program.ts';
import type { TypeWalk } from './type-walk.ts';

export interface Whereabouts {
  root: string;
  /** Whether the program holds a script that was made from the file, and not the file itself. */
  isRewritten(file: string): boolean;
  resolves(module: string, importer: string): boolean;
}

function firstName(node: ts.Node): ts.Node {
  if (ts.isQualifiedName(node)) return firstName(node.left);
  return ts.isPropertyAccessExpression(node) ? firstName(node.expression) : node;
}

/** The last import or re-export that a name can be followed to. */
function lastLink(checker: ts.TypeChecker, name: ts.Node): ts.Node | undefined {
  const links: ts.Symbol[] = [];
  let symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  while (symbol && symbol.flags & ts.SymbolFlags.Alias && !links.includes(symbol)) {
    links.push(symbol);
    symbol = checker.getImmediateAliasedSymbol(symbol);
  }
  return links.flatMap(({ declarations = [] }) => declarations).findLast(specifierOf);
}

function specifierOf(node: ts.Node): ts.StringLiteral | undefined {
  const specifier = ts.isImportTypeNode(node)
    ? (node.argument as ts.LiteralTypeNode).literal
    : (ts.findAncestor(node, (one) => 'moduleSpecifier' in one) as ts.ExportDeclaration | undefined)
        ?.moduleSpecifier;
  return specifier && ts.isStringLiteral(specifier) ? specifier : undefined;
}

function lineOf(node: ts.Node, { isRewritten }: Whereabouts): number {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  if (!isRewritten(file.fileName)) return line + 1;
  // The script keeps the author's lines, though not in their places.
  const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);
  const lines = linesOf(readText(file.fileName));
  const found = [linesOf(file.text)[line]!.trim().replace(/;+$/, ''), node.getText()]
    .map((text) => lines.findIndex((one) => one.includes(text)))
    .find((index) => index >= 0);
  return (found ?? 0) + 1;
}

/** Says where a name that leads nowhere can be fixed: at its import, if it has one. */
export function describeGap(checker: ts.TypeChecker, node: ts.Node, site: Whereabouts): Unresolved {
  const isImport = ts.isImportTypeNode(node);
  const place = isImport ? node : (lastLink(checker, firstName(node)) ?? node);
  const specifier = specifierOf(place);
  const { fileName } = place.getSourceFile();
  const found = {
    name: isImport ? (node.qualifier?.getText() ?? 'import()') : node.getText(),
    file: relativePath(site.root, fileName),
    line: lineOf(place, site),
  };
  if (!specifier) return { ...found, cause: 'name' };
  const module = specifier.text;
  if (checker.getSymbolAtLocation(specifier)) return { ...found, module, cause: 'export' };
  return { ...found, module, cause: site.resolves(module, fileName) ? 'types' : 'module' };
}

/**
 * To TypeScript, `Own & Missing` is `any`, and the props of `Own` are lost with it. These edits put
 * an empty type in the place of each missing one.
 */
export function patchesFor({ gaps, untypedQueries }: TypeWalk): Patch[] {
  const lost = gaps.filter(({ role }) => role === 'props');
  const references = lost
    .map(({ node }) => (ts.isImportTypeNode(node) ? node : node.parent))
    .filter((node) => ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node));
  return [...references, ...(lost.length > 0 ? untypedQueries : [])].map((inner) => {
    const node = ts.findAncestor(inner, ({ parent }) => !ts.isIndexedAccessTypeNode(parent))!;
    const isKeys = /^(Omit|Pick)$/.test(ownerOfSecondArgument(node));
    const text = isKeys ? 'never' : ts.isTypeQueryNode(node) ? '(() => null)' : '{}';
    const { fileName: file } = node.getSourceFile();
    const breaks = node.getText().replace(/[^\n]/g, '');
    return { file, start: node.getStart(), end: node.end, text: text + breaks };
  });
}

function ownerOfSecondArgument(node: ts.Node): string {
  const { typeArguments, typeName, expression } = node.parent as Partial<
    ts.TypeReferenceNode & { expression: ts.Node }
  >;
  return typeArguments?.[1] === node ? ((typeName ?? expression)?.getText() ?? '') : '';
}
