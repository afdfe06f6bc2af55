import ts from '#typescript';
import type { Member } from '../api-model.ts';
import { declarationOrder } from '../typescript/declaration-order.ts';
import { findDefaults } from '../typescript/default-values.ts';
import { describeProps } from '../typescript/describe-props.ts';
import { followAlias } from '../typescript/find-export.ts';
import type { Implementation } from '../typescript/find-implementation.ts';
import { findPropTypes } from '../typescript/find-prop-types.ts';
import { nameText } from '../typescript/syntax.ts';

const defaultsName = /^default(s|_?(options|config|settings))?$/i;

/** Follows names, getters and `Object.freeze` to the expression that gives a value. */
function valueOf(
  checker: ts.TypeChecker,
  node: ts.Node | undefined,
  depth = 0,
): ts.Node | undefined {
  if (!node || depth > 20) return undefined;
  const next = (inner: ts.Node | undefined): ts.Node | undefined =>
    valueOf(checker, inner, depth + 1);
  const { parent } = node;
  if (ts.isBinaryExpression(parent) && parent.left === node) return next(parent.right);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    return next(node.right);
  }
  if (ts.isGetAccessor(node))
    return next(node.body?.statements.find(ts.isReturnStatement)?.expression);
  if (ts.isPropertyDeclaration(node) || ts.isVariableDeclaration(node))
    return next(node.initializer);
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) return next(node.expression);
  if (ts.isCallExpression(node) && node.expression.getText() === 'Object.freeze') {
    return next(node.arguments[0]);
  }
  const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  const symbol = isName && checker.getSymbolAtLocation(node);
  return (symbol && next(followAlias(checker, symbol).valueDeclaration)) || node;
}

function fieldsOf(checker: ts.TypeChecker, node: ts.Node | undefined): Array<[string, ts.Node]> {
  const object = valueOf(checker, node);
  if (!object || !ts.isObjectLiteralExpression(object)) return [];
  return object.properties.flatMap((field): Array<[string, ts.Node]> => {
    if (ts.isSpreadAssignment(field)) return fieldsOf(checker, field.expression);
    const name = nameText(field.name);
    return [
      [name, (ts.isPropertyAssignment(field) && valueOf(checker, field.initializer)) || field],
    ];
  });
}

/** What a class keeps in a static member such as `defaults`. A value of many lines has no text. */
function staticDefaults(
  checker: ts.TypeChecker,
  symbol: ts.Symbol,
): Map<string, string | undefined> {
  const members = checker.getTypeOfSymbol(symbol).getProperties();
  const holder = members.find(({ name }) => defaultsName.test(name));
  return new Map(
    fieldsOf(checker, holder?.valueDeclaration).map(([name, value]) => [
      name,
      ts.isExpression(value) && !value.getText().includes('\n') ? value.getText() : undefined,
    ]),
  );
}

/** The options of a function or a constructor. Where they have no type, its defaults name them. */
export function readOptions(
  checker: ts.TypeChecker,
  symbol: ts.Symbol,
  implementation: Implementation,
): Member[] {
  // A name in lower case is never taken for a component's.
  const { kind, types } = findPropTypes(checker, symbol, implementation, 'options');
  if (kind !== 'options') return [];
  const statics = staticDefaults(checker, symbol);
  const defaults = findDefaults(checker, implementation, kind);
  for (const [name, text] of statics) {
    if (text && !defaults.has(name)) defaults.set(name, { text, makesOptional: true });
  }
  const order = declarationOrder(checker, implementation.symbols);
  const { props } = describeProps(checker, types, defaults, order);
  if (props.length > 0) return props;
  return [...statics].map(([name, defaultValue]) => ({
    name,
    type: '',
    required: false,
    ...(defaultValue && { defaultValue }),
    description: '',
  }));
}
