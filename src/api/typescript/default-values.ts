import ts from '#typescript';
import { joinLines } from '../../base/text.ts';
import { followAlias } from './find-export.ts';
import type { Implementation } from './find-implementation.ts';
import type { Api } from '../api-model.ts';
import { nameText } from './syntax.ts';

export interface CodeDefault {
  text: string;
  /** `defaultProps` lets a caller leave out a prop that its type requires. */
  makesOptional: boolean;
}

/** Finds the defaults that the code applies, by prop name. */
export function findDefaults(
  checker: ts.TypeChecker,
  { code, symbols }: Implementation,
  kind: Api['kind'],
): Map<string, CodeDefault> {
  const defaults = new Map<string, CodeDefault>();
  // The variables that hold the props, or what is left of them.
  const holders = new Set<ts.Symbol | undefined>();

  function add(name: ts.Node, value: ts.Expression): void {
    const key = nameText(name);
    if (!defaults.has(key))
      defaults.set(key, { text: sourceText(checker, value), makesOptional: false });
  }

  function addObject(expression: ts.Expression): void {
    const object = constantValue(checker, expression);
    if (!ts.isObjectLiteralExpression(object)) return;
    for (const member of object.properties.toReversed()) addMember(member);
  }

  function addMember(member: ts.ObjectLiteralElementLike): void {
    if (ts.isPropertyAssignment(member)) add(member.name, member.initializer);
    if (ts.isShorthandPropertyAssignment(member)) add(member.name, member.name);
    if (ts.isSpreadAssignment(member)) addObject(member.expression);
  }

  function bind(name: ts.BindingName): void {
    if (ts.isIdentifier(name)) holders.add(checker.getSymbolAtLocation(name));
    if (!ts.isObjectBindingPattern(name)) return;
    for (const element of name.elements) {
      if (element.dotDotDotToken) bind(element.name);
      if (element.initializer) add(element.propertyName ?? element.name, element.initializer);
    }
  }

  function isProps(expression: ts.Expression): boolean {
    const node = unwrap(expression);
    if (ts.isIdentifier(node)) return holders.has(checker.getSymbolAtLocation(node));
    if (ts.isBinaryExpression(node)) return isProps(node.left);
    if (ts.isObjectLiteralExpression(node)) return node.properties.some(spreadsProps);
    if (ts.isCallExpression(node)) return mergesProps(node) && node.arguments.some(isProps);
    return ts.isPropertyAccessExpression(node) && node.getText() === 'this.props';
  }

  function spreadsProps(member: ts.ObjectLiteralElementLike): boolean {
    return ts.isSpreadAssignment(member) && isProps(member.expression);
  }

  function visit(node: ts.Node): void {
    if (ts.isVariableDeclaration(node) && node.initializer && isProps(node.initializer)) {
      bind(node.name);
    } else if (
      ts.isObjectLiteralExpression(node) &&
      !ts.isReturnStatement(node.parent) &&
      !ts.isCallExpression(node.parent)
    ) {
      const end = Math.max(node.properties.findIndex(spreadsProps), 0);
      node.properties.slice(0, end).toReversed().forEach(addMember);
    } else if (ts.isCallExpression(node) && mergesProps(node)) {
      const end = Math.max(node.arguments.findIndex(isProps), 0);
      node.arguments.slice(0, end).toReversed().forEach(addObject);
    } else if (ts.isBinaryExpression(node) && ts.isPropertyAccessExpression(node.left)) {
      const isFallback = node.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken;
      const isFixed = isLiteral(constantValue(checker, node.right));
      if (isFallback && isFixed && isProps(node.left.expression)) add(node.left.name, node.right);
    }
    ts.forEachChild(node, visit);
  }

  symbols.flatMap(defaultPropsOf).forEach(addObject);
  for (const found of defaults.values()) found.makesOptional = true;
  if (!code) return defaults;
  const entry = ts.isClassLike(code) ? code.members.find(ts.isConstructorDeclaration) : code;
  for (const parameter of entry?.parameters.slice(0, kind === 'component' ? 1 : undefined) ?? []) {
    bind(parameter.name);
  }
  holders.delete(undefined);
  visit(code);
  return defaults;
}

function defaultPropsOf({ name, valueDeclaration: declaration }: ts.Symbol): ts.Expression[] {
  if (!declaration) return [];
  const statics = (ts.isClassLike(declaration) ? [...declaration.members] : [])
    .filter(ts.isPropertyDeclaration)
    .flatMap((member) => (member.name.getText() === 'defaultProps' && member.initializer) || []);
  const target = `${ts.getNameOfDeclaration(declaration)?.getText() ?? name}.defaultProps`;
  const assigned = declaration
    .getSourceFile()
    .statements.filter(ts.isExpressionStatement)
    .map((statement) => statement.expression)
    .filter(ts.isBinaryExpression)
    .flatMap(({ left, right }) => (left.getText() === target ? [right] : []));
  return [...assigned, ...statics];
}

/** Calls such as `Object.assign({}, defaults, options)` and `useProps('Button', defaults, props)`. */
function mergesProps(call: ts.CallExpression): boolean {
  const isKept = ts.isVariableDeclaration(call.parent);
  return isKept && /props|defaults|options|assign|merge/i.test(call.expression.getText());
}

function unwrap(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}

/** What a constant was set to, since its name means nothing to a reader. */
export function constantValue(checker: ts.TypeChecker, expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  const declaration = symbol && followAlias(checker, symbol).valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return node;
  const isConstant = declaration.parent.flags & ts.NodeFlags.Const;
  return isConstant && declaration.initializer ? unwrap(declaration.initializer) : node;
}

function isLiteral(node: ts.Node): boolean {
  if (ts.isPrefixUnaryExpression(node)) return isLiteral(node.operand);
  return ts.isLiteralExpression(node) || /^(true|false|null|\[\]|\{\})$/.test(node.getText());
}

export function sourceText(checker: ts.TypeChecker, expression: ts.Expression): string {
  const value = constantValue(checker, expression);
  return joinLines((isLiteral(value) ? value : unwrap(expression)).getText());
}
