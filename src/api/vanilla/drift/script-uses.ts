import ts from '#typescript';
import { relativePath } from '../../../base/files/disk.ts';
import { walk } from '../../typescript/syntax.ts';
import type { TaggedList } from '../entry.ts';
import { isBuiltIn } from '../declarations.ts';
import { namesInSelector } from '../selector-names.ts';
import { kebabCase, type NameUse } from './name-use.ts';
import { stringValues, UNKNOWN, type StringValue } from './string-values.ts';

/** What the first argument of a DOM method names, and whether the code then depends on it. */
const namingMethods = new Map<string, [TaggedList, needsDocs: boolean]>([
  ['getAttribute', ['attributes', true]],
  ['getAttributeNode', ['attributes', true]],
  ['hasAttribute', ['attributes', true]],
  ['setAttribute', ['attributes', false]],
  ['toggleAttribute', ['attributes', false]],
  ['removeAttribute', ['attributes', false]],
  ['getElementsByClassName', ['classes', true]],
  ['getPropertyValue', ['cssVariables', true]],
  ['setProperty', ['cssVariables', false]],
]);

const selectorMethods = ['querySelector', 'querySelectorAll', 'closest', 'matches'];

/** The `b` of `a.b`, or the name itself. */
function lastName(node: ts.Node): string {
  if (ts.isNonNullExpression(node)) return lastName(node.expression);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : '';
}

const isWritten = (node: ts.Node): boolean =>
  ts.isDeleteExpression(node.parent) ||
  (ts.isBinaryExpression(node.parent) &&
    node.parent.left === node &&
    node.parent.operatorToken.kind === ts.SyntaxKind.EqualsToken);

/** One of the DOM's own, which takes the event's name first. A subclass passes that to `super`. */
function isEventClass(checker: ts.TypeChecker, node: ts.Node): boolean {
  const made = checker.getTypeAtLocation(node).getConstructSignatures()[0]?.getReturnType();
  return Boolean(made?.getProperty('bubbles') && made.symbol?.declarations?.some(isBuiltIn));
}

/** `ariaHasPopup` reflects `aria-haspopup`. */
const ariaAttribute = (property: string): string | undefined =>
  /^aria[A-Z]/.test(property)
    ? `aria-${property
        .slice(4)
        .replace(/Elements?$/, '')
        .toLowerCase()}`
    : undefined;

/** Every class, attribute, event and CSS variable that the scripts name. */
export function usesInScripts(
  checker: ts.TypeChecker,
  files: ts.SourceFile[],
  root: string,
): NameUse[] {
  const valuesOf = stringValues(checker, files);
  const uses: NameUse[] = [];
  const explained = new Set<ts.Node>();
  const dataNames: StringValue[] = [];

  function add(list: TaggedList, { text, node }: StringValue, needsDocs: boolean): void {
    const source = node.getSourceFile();
    const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    const place = { file: relativePath(root, source.fileName), line };
    const names = (list === 'attributes' ? text.toLowerCase() : text).match(/\S+/g) ?? [];
    explained.add(node);
    for (const name of names)
      uses.push({ list, name: name.replaceAll(UNKNOWN, '*'), needsDocs, place });
  }

  const addAll = (list: TaggedList, node: ts.Node | undefined, needsDocs: boolean): void =>
    valuesOf(node).forEach((value) => add(list, value, needsDocs));

  const addDataKey = ({ text, node }: StringValue, needsDocs: boolean): void =>
    add('attributes', { text: `data-${kebabCase(text)}`, node }, needsDocs);

  const isDataset = (node: ts.Node): boolean =>
    lastName(node) === 'dataset' ||
    (ts.isIdentifier(node) && checker.getTypeAtLocation(node).symbol?.name === 'DOMStringMap');

  function visitCall({ expression, arguments: given }: ts.CallExpression): void {
    // `Element.prototype.querySelector.call(element, selector)` has its arguments one later.
    const isBorrowed = ts.isPropertyAccessExpression(expression) && lastName(expression) === 'call';
    const callee = isBorrowed ? expression.expression : expression;
    const [first, ...others] = given.slice(isBorrowed ? 1 : 0);
    const method = lastName(callee);
    // A dataset that is handed over whole may be read by any key.
    for (const node of given.filter((one) => lastName(one) === 'dataset')) {
      addDataKey({ text: UNKNOWN, node }, true);
    }
    const naming = namingMethods.get(method);
    if (naming) addAll(naming[0], first, naming[1]);
    if (callee.kind === ts.SyntaxKind.SuperKeyword && isEventClass(checker, callee)) {
      addAll('events', first, true);
    }
    if (selectorMethods.includes(method)) {
      for (const { text, node } of valuesOf(first)) {
        for (const { list, name } of namesInSelector(text)) add(list, { text: name, node }, true);
      }
    }
    if (ts.isPropertyAccessExpression(callee) && lastName(callee.expression) === 'classList') {
      for (const one of [first, ...others]) addAll('classes', one, method === 'contains');
    }
  }

  function visitAccess(node: ts.PropertyAccessExpression | ts.ElementAccessExpression): void {
    const keys = ts.isPropertyAccessExpression(node)
      ? [{ text: node.name.text, node }]
      : valuesOf(node.argumentExpression);
    for (const key of keys) {
      const aria = ariaAttribute(key.text);
      if (isDataset(node.expression)) addDataKey(key, !isWritten(node));
      else if (aria) add('attributes', { text: aria, node }, !isWritten(node));
      else if (key.text === 'className' && isWritten(node)) {
        addAll('classes', (node.parent as ts.BinaryExpression).right, false);
      }
    }
  }

  function visitPattern({ elements, parent }: ts.ObjectBindingPattern): void {
    const source = ts.isBindingElement(parent) ? parent.propertyName : parent.initializer;
    if (!source || !isDataset(source)) return;
    for (const node of elements.filter(({ dotDotDotToken }) => !dotDotDotToken)) {
      addDataKey({ text: lastName(node.propertyName ?? node.name), node }, true);
    }
  }

  function visit(node: ts.Node): void {
    if (ts.isCallExpression(node)) visitCall(node);
    else if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
      visitAccess(node);
    else if (ts.isObjectBindingPattern(node)) visitPattern(node);
    else if (ts.isNewExpression(node)) {
      if (isEventClass(checker, node.expression)) addAll('events', node.arguments?.[0], true);
    } else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword) {
      if (isDataset(node.right)) valuesOf(node.left).forEach((key) => addDataKey(key, true));
    } else if (ts.isPropertyAssignment(node)) {
      if (lastName(node.name) === 'className') addAll('classes', node.initializer, false);
      if (lastName(node.name) === 'attributeFilter') addAll('attributes', node.initializer, true);
    } else if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) {
      const isDataName = ({ text }: StringValue): boolean => /^data-[\p{L}\d-]+$/u.test(text);
      dataNames.push(...valuesOf(node).filter(isDataName));
    }
  }

  for (const file of files) walk(file, visit);
  // Such a name that could not be followed to its use is almost surely read.
  for (const { text, node } of dataNames.filter(({ node }) => !explained.has(node))) {
    add('attributes', { text: text.replace(/-$/, `-${UNKNOWN}`), node }, true);
  }
  return uses;
}
