import ts from '#typescript';
import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import type { ApiRequest } from '../api-model.ts';

/** Finds the export with a name such as `Button`, `default` or `Tabs.Root`. */
export function findExport(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  { from, name }: ApiRequest,
): ts.Symbol {
  const [first = '', ...parts] = name.split('.');
  const exports = exportsOf(checker, file);
  let symbol = exports.get(first);
  if (!symbol) {
    throw new AuthorError(
      `"${from}" has no export named "${first}".`,
      exports.size > 0 ? suggest(first, [...exports.keys()]) : 'Export it from that file.',
    );
  }
  let owner = first;
  for (const part of parts) {
    const members = membersOf(checker, followAlias(checker, symbol));
    symbol = members.find((member) => member.name === part);
    if (!symbol) {
      const names = members.map((member) => member.name).filter((one) => /^[A-Z]/.test(one));
      throw new AuthorError(
        `"${owner}" in "${from}" has no part named "${part}".`,
        names.length > 0 ? suggest(part, names) : `It has no parts: use name="${owner}".`,
      );
    }
    owner += `.${part}`;
  }
  return followAlias(checker, symbol);
}

export function followAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** What a file exports. A script exports nothing. */
export function exportedSymbols(checker: ts.TypeChecker, file: ts.SourceFile): ts.Symbol[] {
  const module = checker.getSymbolAtLocation(file);
  return module ? checker.getExportsOfModule(module) : [];
}

function exportsOf(checker: ts.TypeChecker, file: ts.SourceFile): Map<string, ts.Symbol> {
  const module = checker.getSymbolAtLocation(file);
  const exports = new Map(exportedSymbols(checker, file).map((symbol) => [symbol.name, symbol]));
  const main = exports.get('default') ?? module?.exports?.get(ts.InternalSymbolName.ExportEquals);
  if (main) {
    for (const name of ['default', ...namesOfDefault(checker, main)]) {
      if (!exports.has(name)) exports.set(name, main);
    }
  }
  return exports;
}

/** The names that a default export goes by: `export default memo(Card)` is known as `Card`. */
export const namesOfDefault = (checker: ts.TypeChecker, symbol: ts.Symbol): string[] =>
  [symbol, followAlias(checker, symbol)]
    .flatMap((one) => one.declarations ?? [])
    .flatMap(declaredNames);

function declaredNames(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isCallExpression(node)) return node.arguments.slice(0, 1).flatMap(declaredNames);
  if (ts.isExportAssignment(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) {
    return declaredNames(node.expression);
  }
  const name = ts.getNameOfDeclaration(node as ts.Declaration);
  return name && ts.isIdentifier(name) ? [name.text] : [];
}

export function membersOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol[] {
  return [
    ...checker.getPropertiesOfType(checker.getTypeOfSymbol(symbol)),
    ...(symbol.flags & ts.SymbolFlags.Module ? checker.getExportsOfModule(symbol) : []),
  ];
}
