import { isBuiltin } from 'node:module';
import ts from '#typescript';
import { followAlias } from '../../../api/typescript/find-export.ts';
import { addCommand } from '../../../base/add-command.ts';
import { isFile } from '../../../base/files/disk.ts';
import { splitSpecifier } from '../../../base/modules/package-json.ts';
import { isInstalled, packageFolder } from '../../../base/package-paths.ts';
import type { Settings } from '../../../base/options/settings.ts';
import type { Script } from '../example-scripts.ts';
import { generalWarning, type Finding } from '../finding.ts';
import { isForBundler } from './bundler-types.ts';
import { isJavaScript, type ExamplePrograms } from './example-programs.ts';
import { calleeOf, firstNameOf, importOf, nodesIn, specifierOf } from './syntax.ts';

/** What TypeScript lacks to check a script, which is not the script's fault. */
export interface Gaps {
  warnings: Finding[];
  /** The offsets of the specifiers that it need not be able to resolve. */
  excused: Set<number>;
  /** Something imported is `any`, so the callbacks that it is given have no types either. */
  hasUntyped: boolean;
  /** Without React's types, TypeScript misjudges all JSX. */
  lacksReact: boolean;
}

interface Context {
  checker: ts.TypeChecker;
  programs: ExamplePrograms;
  settings: Settings;
}

function specifiersIn(nodes: ts.Node[]): ts.StringLiteral[] {
  const isSpecifier = ({ parent }: ts.Node): boolean =>
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    (ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword);
  return nodes.filter(ts.isStringLiteral).filter(isSpecifier);
}

/** Why a module's types are missing, if the example can run without them. */
function whyMissing({ text, parent }: ts.StringLiteral, root: string): string | undefined {
  if (isBuiltin(text))
    return `Node's modules have no types here. Run "${addCommand(root, ['@types/node'])}", and list it in "types" if the tsconfig has that.`;
  // Stories run without Storybook, and the bundler drops an import of types.
  const isTypeOnly = ts.isImportDeclaration(parent) && parent.importClause?.isTypeOnly;
  const isOptional = /^@?storybook\//.test(text) || (isTypeOnly && /^(@\w[^/]*\/)?\w/.test(text));
  return isOptional && !packageFolder(splitSpecifier(text)[0], root)
    ? `"${text}" is not installed, so what relies on its types is not checked. Run "${addCommand(root, [splitSpecifier(text)[0]])}".`
    : undefined;
}

export function findGaps(
  script: Script,
  file: ts.SourceFile,
  { checker, programs, settings: { root, publicFolder } }: Context,
): Gaps {
  const { source } = script;
  const nodes = [...nodesIn(file)];
  const gaps: Gaps = { warnings: [], excused: new Set(), hasUntyped: false, lacksReact: false };
  const warn = (node: ts.Node, message: string): void =>
    void gaps.warnings.push(generalWarning(source, node.getStart(), message));
  const resolve = (name: string): string | undefined =>
    programs.resolve(name, script.file)?.resolvedFileName;

  const jsx = source.kind === 'script' && nodes.find(ts.isJsxOpeningLikeElement);
  if (jsx && isJavaScript(resolve('react') ?? 'none.js')) {
    gaps.lacksReact = true;
    const command = addCommand(root, ['@types/react', '@types/react-dom']);
    warn(jsx, `React has no types here, so only imports are checked. Run "${command}".`);
  }

  for (const specifier of specifiersIn(nodes)) {
    const { text } = specifier;
    if (resolve(text) || checker.getSymbolAtLocation(specifier)) continue;
    const cause = whyMissing(specifier, root);
    const isPublic = text.startsWith('/') && isFile(publicFolder + text);
    if (cause) warn(specifier, cause);
    if (cause || isPublic || isForBundler(text)) gaps.excused.add(specifier.getStart());
  }

  const isAny = (node: ts.Node): boolean =>
    Boolean(checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any);
  const isBinding = ({ parent }: ts.Node): boolean =>
    ts.isImportClause(parent) || ts.isImportSpecifier(parent) || ts.isNamespaceImport(parent);
  const isUntyped = (name: ts.Identifier): boolean => {
    const symbol = checker.getSymbolAtLocation(name);
    const target = symbol && followAlias(checker, symbol);
    const isOnlyType = target?.declarations?.length && !(target.flags & ts.SymbolFlags.Value);
    return !isOnlyType && isAny(name);
  };
  gaps.hasUntyped = nodes.filter(ts.isIdentifier).filter(isBinding).some(isUntyped);

  for (const callee of gaps.lacksReact ? [] : nodes.flatMap((node) => calleeOf(node) ?? [])) {
    const declaration = importOf(checker, callee);
    const name = declaration && specifierOf(declaration);
    const module = name && resolve(name);
    if (!module || !isAny(firstNameOf(callee))) continue;
    // An index in TypeScript may pass on what is written in JavaScript.
    const target = followAlias(checker, checker.getSymbolAtLocation(firstNameOf(callee))!);
    if (!isJavaScript(target.valueDeclaration?.getSourceFile().fileName ?? module)) continue;
    const label =
      isInstalled(module) || !name.startsWith('.')
        ? `"${splitSpecifier(name)[0] || name}"`
        : 'The library';
    warn(
      declaration.moduleSpecifier,
      `${label} has exports with no types, so their use is not checked. Give them JSDoc types or a declaration file.`,
    );
    gaps.hasUntyped = true;
  }
  return gaps;
}
