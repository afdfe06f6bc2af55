import ts from '#typescript';

const reactPackage = /^react(-dom)?($|\/)/;
const otherJsxPackage =
  /^(solid-js|preact|vue|@stencil\/core|@builder\.io\/qwik|@qwik\.dev\/core)($|\/)/;

/** Whether a component is declared in files that use React, or in JSX that uses none of its rivals. */
export function isWrittenForReact(declarations: ts.Node[]): boolean {
  const files = [...new Set(declarations.map((node) => node.getSourceFile()))];
  const imported = files
    .flatMap(({ statements }) => statements.filter(ts.isImportDeclaration))
    .map(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text);
  if (imported.some((name) => otherJsxPackage.test(name))) return false;
  // A declaration file may name React only in a type: `import("react").FC`.
  const namesReact = (node: ts.Node): boolean =>
    ts.isImportTypeNode(node) &&
    ts.isLiteralTypeNode(node.argument) &&
    ts.isStringLiteral(node.argument.literal) &&
    reactPackage.test(node.argument.literal.text)
      ? true
      : Boolean(ts.forEachChild(node, namesReact));
  return (
    imported.some((name) => reactPackage.test(name)) ||
    files.some(({ fileName }) => /\.[jt]sx$|\/@types\/react\//.test(fileName)) ||
    declarations.some(namesReact)
  );
}
