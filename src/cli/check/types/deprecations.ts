import ts from '#typescript';
import { isDomDeclaration, ownDeclarations } from '../../../api/typescript/dom-attributes.ts';
import { readDocComment } from '../../../api/typescript/doc-comment.ts';
import { commented, isNamedType } from '../../../api/typescript/syntax.ts';
import { unionMembers } from '../../../api/typescript/type-shapes.ts';
import type { Source } from '../example-sources.ts';
import { deprecationAt, type Finding } from '../finding.ts';
import { calleeOf, importOf, nodesIn } from './syntax.ts';

/** One overload, or one shape of a union, may be deprecated while the others are not. */
function reasonIn(declarations: ts.Declaration[]): string | undefined {
  const reasons = declarations
    .filter((one) => !isDomDeclaration(one) && !ts.isSourceFile(one))
    .map((one) => readDocComment([commented(one)]).deprecated);
  return reasons.includes(undefined) ? undefined : reasons[0];
}

/** An old name is often deprecated where it is exported, and not where it is declared. */
function reasonForName(checker: ts.TypeChecker, symbol: ts.Symbol | undefined): string | undefined {
  if (!symbol) return undefined;
  const declarations = symbol.declarations ?? [];
  if (!(symbol.flags & ts.SymbolFlags.Alias)) {
    const values = declarations.filter(
      (one) => !isNamedType(one) && !ts.isModuleDeclaration(one) && !ts.isExpression(one),
    );
    return reasonIn(values);
  }
  const specifiers = declarations.filter(ts.isExportSpecifier);
  return (
    reasonIn(specifiers) ??
    reasonIn(specifiers.map(({ parent }) => parent.parent)) ??
    reasonForName(checker, checker.getImmediateAliasedSymbol(symbol))
  );
}

function reasonForKey(
  checker: ts.TypeChecker,
  holder: ts.JsxAttributes | ts.ObjectLiteralExpression,
  name: string,
): string | undefined {
  const type = checker.getContextualType(holder);
  const symbols = (type ? unionMembers(type) : []).flatMap(
    (one) => checker.getApparentType(one).getProperty(name) ?? [],
  );
  // A generic's type may be inferred from the very object that is given.
  const declarations = symbols.flatMap(ownDeclarations).filter((one) => one.parent !== holder);
  return reasonIn(declarations);
}

/** The first use in a file of each deprecated component, function, prop and option. */
export function findDeprecations(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  source: Source,
): Finding[] {
  const findings = new Map<string, Finding>();
  const note = (node: ts.Node, subject: string, reason: string | undefined): void => {
    if (reason !== undefined && !findings.has(subject))
      findings.set(subject, deprecationAt(source, node.getStart(), subject, reason));
  };
  for (const node of nodesIn(file)) {
    const callee = calleeOf(node);
    if (callee && importOf(checker, callee)) {
      const name = ts.isJsxOpeningLikeElement(node)
        ? `<${callee.getText()}>`
        : `${callee.getText()}()`;
      note(callee, name, reasonForName(checker, checker.getSymbolAtLocation(callee)));
    }
    // The markup that uses a component is not part of the script.
    const name =
      source.template && (ts.isImportSpecifier(node) || ts.isImportClause(node)) && node.name;
    if (name && /^\p{Lu}/u.test(name.text))
      note(name, `<${name.text}>`, reasonForName(checker, checker.getSymbolAtLocation(name)));
    if (ts.isJsxAttribute(node)) {
      const name = node.name.getText();
      const subject = `The prop "${name}" of <${node.parent.parent.tagName.getText()}>`;
      note(node, subject, reasonForKey(checker, node.parent, name));
    }
    // Such as a story's args, and a function's options.
    if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) {
      const name = 'text' in node.name ? node.name.text : '';
      note(node, `"${name}"`, reasonForKey(checker, node.parent, name));
    }
  }
  return [...findings.values()];
}
