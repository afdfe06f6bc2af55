import ts from '#typescript';
import { followAlias } from '../../typescript/find-export.ts';
import { walk } from '../../typescript/syntax.ts';

/** A string that an expression can be, with the place where it is written. */
export interface StringValue {
  /** A part that cannot be known is `UNKNOWN`. */
  text: string;
  node: ts.Node;
}

/** A letter, so that a selector with it still parses. */
export const UNKNOWN = '\u{A7FF}';

/** Templates multiply their parts' values. */
const MOST_VALUES = 200;

const isWrapper = (node: ts.Node): node is ts.Node & { expression: ts.Expression } =>
  ts.isParenthesizedExpression(node) ||
  ts.isAsExpression(node) ||
  ts.isSatisfiesExpression(node) ||
  ts.isNonNullExpression(node);

/**
 * Returns a function that lists the strings that an expression can be. It follows constants, loops
 * and parameters, so a helper of any name is seen through, from its calls in `files`.
 */
export function stringValues(
  checker: ts.TypeChecker,
  files: ts.SourceFile[],
): (node: ts.Node | undefined) => StringValue[] {
  const calls = new Map<ts.Node | undefined, Array<readonly ts.Expression[]>>();
  for (const file of files) {
    walk(file, (node) => {
      if (!(ts.isCallExpression(node) || ts.isNewExpression(node)) || !node.arguments?.length)
        return;
      const callee = checker.getResolvedSignature(node)?.declaration;
      calls.set(callee, [...(calls.get(callee) ?? []), node.arguments]);
    });
  }
  const open = new Set<ts.Node>();

  function joined(parts: Array<string | ts.Node>, node: ts.Node): StringValue[] {
    let values = [{ text: '', node }];
    for (const part of parts) {
      const found = typeof part === 'string' ? [part] : valuesOf(part).map(({ text }) => text);
      const ends = found.length > 0 ? [...new Set(found)] : [UNKNOWN];
      values = values
        .flatMap(({ text }) => ends.map((end) => ({ text: text + end, node })))
        .slice(0, MOST_VALUES);
    }
    return values;
  }

  /** What a parameter is given: by calls, or by an array, as in `names.forEach((name) => …)`. */
  function sourcesOfParameter(node: ts.ParameterDeclaration): Array<ts.Node | undefined> {
    const { parent: owner } = node;
    const index = owner.parameters.indexOf(node);
    const method = ts.isCallExpression(owner.parent) && owner.parent.expression;
    const array =
      index === 0 && method && ts.isPropertyAccessExpression(method) && method.expression;
    const isLoop = array && checker.isArrayLikeType(checker.getTypeAtLocation(array));
    const given = calls.get(owner)?.map((list) => list[index]) ?? [];
    return [...given, node.initializer, isLoop ? array : undefined];
  }

  function sourcesOfName(node: ts.Node): Array<ts.Node | undefined> {
    const symbol = checker.getSymbolAtLocation(node);
    return ((symbol && followAlias(checker, symbol).declarations) ?? []).flatMap((one) => {
      const { parent } = one;
      if (ts.isParameter(one)) return sourcesOfParameter(one);
      if (ts.isVariableDeclaration(one) && ts.isForOfStatement(parent.parent)) {
        return parent.parent.expression;
      }
      if (ts.isShorthandPropertyAssignment(one)) {
        const value = checker.getShorthandAssignmentValueSymbol(one)?.valueDeclaration;
        return (value as ts.VariableDeclaration | undefined)?.initializer;
      }
      // In JavaScript, `this.name = …` declares a property.
      if (ts.isBinaryExpression(one)) return one.right;
      if (ts.isPropertyAccessExpression(one) && ts.isBinaryExpression(parent)) return parent.right;
      return (one as { initializer?: ts.Node }).initializer;
    });
  }

  function evaluate(node: ts.Node): StringValue[] {
    if (ts.isStringLiteralLike(node)) return [{ text: node.text, node }];
    if (ts.isTemplateExpression(node)) {
      const spans = node.templateSpans.flatMap(({ expression, literal }) => [
        expression,
        literal.text,
      ]);
      return joined([node.head.text, ...spans], node);
    }
    if (isWrapper(node) || ts.isSpreadElement(node)) return valuesOf(node.expression);
    if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(valuesOf);
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(valuesOf);
    if (ts.isBinaryExpression(node)) {
      const { left, right, operatorToken } = node;
      if (operatorToken.kind === ts.SyntaxKind.PlusToken) return joined([left, right], node);
      const isGuard = operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
      return (isGuard ? [right] : [left, right]).flatMap(valuesOf);
    }
    const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
    return isName ? sourcesOfName(node).flatMap(valuesOf) : [];
  }

  function valuesOf(node: ts.Node | undefined): StringValue[] {
    if (!node || open.has(node)) return [];
    open.add(node);
    const values = evaluate(node);
    open.delete(node);
    return values;
  }
  return valuesOf;
}
