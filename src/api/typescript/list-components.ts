import ts from '#typescript';
import type { ListedComponent } from '../api-model.ts';
import { readDocComment } from './doc-comment.ts';
import { exportedSymbols, followAlias, membersOf, namesOfDefault } from './find-export.ts';
import { findImplementation } from './find-implementation.ts';
import { findPropTypes } from './find-prop-types.ts';
import { commented } from './syntax.ts';

/** Gives the file of a Vue or Svelte component, by its name in the module. */
type TemplateOf = (name: string) => string | undefined;

const isComponentName = (name: string): boolean =>
  /^\p{Lu}/u.test(name) && !/^[A-Z\d]+_[A-Z\d_]+$|Context$/.test(name);

/** `styled(Button)` is another component than `Button`, and `Object.assign(Root, …)` is `Root`. */
const isWrapper = (node: ts.Declaration | undefined): boolean =>
  node !== undefined &&
  ts.isVariableDeclaration(node) &&
  node.initializer !== undefined &&
  ts.isCallExpression(node.initializer) &&
  node.initializer.expression.getText() !== 'Object.assign';

function describe(
  checker: ts.TypeChecker,
  exported: ts.Symbol,
  name: string,
  templateOf: TemplateOf,
): ListedComponent[] {
  const symbol = followAlias(checker, exported);
  if (!(symbol.flags & ts.SymbolFlags.Value) || symbol.flags & ts.SymbolFlags.Enum) return [];
  const template = templateOf(name);
  const implementation = findImplementation(checker, symbol);
  const comments = implementation.symbols.map(({ declarations = [] }) =>
    readDocComment(declarations.filter((one) => !ts.isSourceFile(one)).map(commented)),
  );
  if (comments[0]?.hidden) return [];

  const parts = name.includes('.')
    ? []
    : [...new Set(membersOf(checker, symbol))]
        .filter((part) => isComponentName(part.name))
        .flatMap((part) => describe(checker, part, `${name}.${part.name}`, templateOf));
  const isComponent =
    template || findPropTypes(checker, symbol, implementation, name).kind === 'component';
  // Wrappers made by one function have no code of their own, and their last name tells them apart.
  const own = implementation.symbols.findLast(({ valueDeclaration: node }) =>
    node ? !node.getSourceFile().isDeclarationFile : false,
  );
  const declaration = (own ?? symbol).valueDeclaration;
  if (!isComponent || !declaration) return parts;

  const file = template ?? declaration.getSourceFile().fileName;
  const description = comments.map((comment) => comment.description).find(Boolean) ?? '';
  const made =
    implementation.symbols.map((one) => one.valueDeclaration).find(isWrapper) ?? declaration;
  const identity =
    template?.endsWith('.ts') === false ? file : `${made.getSourceFile().fileName}:${made.pos}`;
  return [{ name, file, identity, description }, ...parts];
}

/** The components that a module exports, each followed by its parts, such as `Tabs.List`. */
export function listComponents(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  templateOf: TemplateOf,
): ListedComponent[] {
  const exports = exportedSymbols(checker, file);
  return exports.flatMap((symbol) => {
    const name = symbol.name === 'default' ? namesOfDefault(checker, symbol)[0] : symbol.name;
    const isRepeat = name !== symbol.name && exports.some((other) => other.name === name);
    return name && isComponentName(name) && !isRepeat
      ? describe(checker, symbol, name, templateOf)
      : [];
  });
}
