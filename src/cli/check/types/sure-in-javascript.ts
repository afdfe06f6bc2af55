import ts from '#typescript';
import { isDomAttribute } from '../../../api/typescript/dom-attributes.ts';
import { calleeOf, importOf, nodeAt } from './syntax.ts';

/** TypeScript's codes. */
const unknownName = [2304, 2552];
const unknownProperty = [2339, 2551, 2353, 2561];
const missingProperty = [2739, 2740, 2741];
const misspeltKey = 2561;
const wrongArgument = 2345;

function codesIn({ code, next = [] }: Pick<ts.DiagnosticMessageChain, 'code' | 'next'>): number[] {
  return [code, ...next.flatMap(codesIn)];
}

/** Whether its type is just what is written, and nothing that TypeScript had to guess. */
function isWrittenOut(node: ts.Node | undefined): boolean {
  if (!node || ts.isLiteralExpression(node)) return true;
  if (ts.isJsxExpression(node)) return isWrittenOut(node.expression);
  if (ts.isJsxAttribute(node) || ts.isPropertyAssignment(node))
    return isWrittenOut(node.initializer);
  return node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword;
}

/** The element or call to which a node is given directly, however deep in objects and arrays. */
const receiverOf = (node: ts.Node): ts.Node | undefined =>
  ts.findAncestor(node.parent, (one) => (ts.isFunctionLike(one) ? 'quit' : Boolean(calleeOf(one))));

/**
 * JavaScript was not written to satisfy a type checker: `useState('small')` is any string to it, and
 * `querySelector` gives no input. So only a sure misuse of something imported counts.
 */
export function isSureInJavaScript(
  { file, start, code, messageText }: ts.Diagnostic,
  checker: ts.TypeChecker,
  isLibrary: (declaration: ts.ImportDeclaration) => boolean,
): boolean {
  const codes = [code, ...(typeof messageText === 'string' ? [] : codesIn(messageText))];
  const says = (kind: number[]): boolean => codes.some((one) => kind.includes(one));
  const isImported = (name: ts.Node): boolean => {
    const declaration = importOf(checker, name);
    return declaration !== undefined && isLibrary(declaration);
  };
  const node = nodeAt(file!, start!);
  const { parent } = node;
  if (!parent) return false;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
    const isUsed = calleeOf(parent.parent) === parent;
    return isUsed && unknownProperty.includes(code) && isImported(parent);
  }

  const receiver = receiverOf(node);
  if (!receiver) return false;
  const callee = calleeOf(receiver)!;
  const isElement = ts.isJsxOpeningLikeElement(receiver);
  const isAtTag = isElement && start! < callee.end;
  if (isAtTag && unknownName.includes(code)) return true;
  if (!isImported(callee)) return false;
  if (isAtTag) {
    const { properties } = receiver.attributes;
    if (properties.some(ts.isJsxSpreadAttribute)) return false;
    return says(missingProperty) || says(unknownProperty) || properties.every(isWrittenOut);
  }
  if (ts.isJsxAttribute(parent) && parent.name === node) {
    // React takes `tabIndex="0"`, though its types do not.
    const prop = checker.getContextualType(parent.parent)?.getProperty(node.getText());
    return says(unknownProperty) || (isWrittenOut(parent) && !(prop && isDomAttribute(prop)));
  }
  // Styles and themes have keys of their own, so only a function's plain options are judged.
  const isOption =
    ts.isObjectLiteralElement(parent) && parent.name === node && parent.parent.parent === receiver;
  if (isOption) return code === misspeltKey || isWrittenOut(parent);
  return parent === receiver && ts.isLiteralExpression(node) && code === wrongArgument;
}
