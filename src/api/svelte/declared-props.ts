import ts from '#typescript';
import { keyOf } from '../typescript/component-members.ts';
import { instanceStatements, isExported } from './script.ts';

/** A prop as the instance's script takes it. */
export interface DeclaredProp {
  name: string;
  node: ts.BindingElement | ts.VariableDeclaration;
  fallback: ts.Expression | undefined;
  isBindable: boolean;
}

const variablesIn = (statements: ts.Statement[]): ts.VariableDeclaration[] =>
  statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => [...declarationList.declarations]);

const isCallOf = (name: string, node: ts.Node | undefined): node is ts.CallExpression =>
  node !== undefined && ts.isCallExpression(node) && node.expression.getText() === name;

const withoutCast = (node: ts.Expression | undefined): ts.Expression | undefined =>
  node && (ts.isAsExpression(node) || ts.isParenthesizedExpression(node))
    ? withoutCast(node.expression)
    : node;

/** The declaration `let … = $props()`. */
export const propsRune = (script: ts.SourceFile): ts.VariableDeclaration | undefined =>
  variablesIn(instanceStatements(script)).find(({ initializer }) =>
    isCallOf('$props', withoutCast(initializer)),
  );

function runeProps({ name }: ts.VariableDeclaration): DeclaredProp[] {
  const elements = ts.isObjectBindingPattern(name) ? name.elements : [];
  return elements
    .filter(({ dotDotDotToken }) => !dotDotDotToken)
    .map((node) => {
      const value = withoutCast(node.initializer);
      const isBindable = isCallOf('$bindable', value);
      return {
        name: keyOf(node),
        node,
        fallback: isBindable ? value.arguments[0] : node.initializer,
        isBindable,
      };
    });
}

/** `export let size`, and `export { className as class }`. */
function legacyProps(statements: ts.Statement[]): DeclaredProp[] {
  const isVariable = ({ parent }: ts.VariableDeclaration): boolean =>
    !(parent.flags & ts.NodeFlags.Const);
  const variables = variablesIn(statements).filter(isVariable);
  const propOf = (name: string, node: ts.VariableDeclaration | undefined): DeclaredProp[] =>
    node ? [{ name, node, fallback: node.initializer, isBindable: false }] : [];
  return statements.flatMap((statement) => {
    if (isExported(statement)) {
      return variablesIn([statement])
        .filter(isVariable)
        .flatMap((node) => propOf(node.name.getText(), node));
    }
    const clause = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
    return (clause && ts.isNamedExports(clause) ? clause.elements : []).flatMap(
      ({ name, propertyName = name }) =>
        propOf(
          name.text,
          variables.find((one) => one.name.getText() === propertyName.text),
        ),
    );
  });
}

/** Needs no types, so it also serves for the source that a package ships beside its declarations. */
export function declaredProps(script: ts.SourceFile): DeclaredProp[] {
  const rune = propsRune(script);
  return rune ? runeProps(rune) : legacyProps(instanceStatements(script));
}
