import ts from '#typescript';
import { variablesOf } from '../../../api/typescript/syntax.ts';

const anything = '/** @type {any} */ (0)';

function hasTypes(statement: ts.Statement): boolean {
  const nodes = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement];
  return nodes
    .flatMap((node) => ts.getJSDocTags(node))
    .some(
      (tag) =>
        ts.isJSDocTypeTag(tag) ||
        ts.isJSDocAugmentsTag(tag) ||
        (ts.isJSDocParameterTag(tag) && tag.typeExpression),
    );
}

function loosen(statement: ts.Statement): string {
  if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement) || hasTypes(statement))
    return statement.getText();
  if (ts.isExportAssignment(statement))
    return ts.isIdentifier(statement.expression)
      ? statement.getText()
      : `export default ${anything}`;
  const isVariable = ts.isVariableStatement(statement);
  if (!isVariable && !ts.isFunctionDeclaration(statement) && !ts.isClassDeclaration(statement))
    return statement.getText();

  const names = isVariable
    ? statement.declarationList.declarations.flatMap(({ name }) => variablesOf(name))
    : variablesOf(statement.name);
  const has = (kind: ts.SyntaxKind): boolean =>
    Boolean(statement.modifiers?.some((one) => one.kind === kind));
  const declared = names.map((name) => `${name} = ${anything}`).join(', ');
  if (has(ts.SyntaxKind.DefaultKeyword))
    return declared
      ? `const ${declared}; export default ${names[0]}`
      : `export default ${anything}`;
  return declared && `${has(ts.SyntaxKind.ExportKeyword) ? 'export ' : ''}const ${declared}`;
}

/**
 * A library's JavaScript module, in which all that has no JSDoc types is `any`. TypeScript would
 * guess, and take each prop without a default for a required one. Nothing, for CommonJS.
 */
export function withoutGuessedTypes(file: string, code: string): string | undefined {
  const parsed = ts.createSourceFile(file, code, ts.ScriptTarget.ESNext, true, ts.ScriptKind.JSX);
  if (!ts.isExternalModule(parsed)) return undefined;
  // The comments stay, as they hold `@typedef` and `@deprecated`.
  const statements = parsed.statements.map(
    (one) => `${code.slice(one.pos, one.getStart())}${loosen(one)};`,
  );
  return statements.join('') + parsed.endOfFileToken.getFullText();
}
