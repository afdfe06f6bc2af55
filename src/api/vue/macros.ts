import ts from '#typescript';
import type { Member } from '../api-model.ts';
import type { Tables } from '../typescript/component-format.ts';
import {
  defaultText,
  documented,
  looseProp,
  patternDefaults,
  propertyType,
} from '../typescript/component-members.ts';
import { eventsOf, takesFunction, valueOfMember, valueText } from './members.ts';

export const statementOf = (node: ts.Node): ts.Node =>
  ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent))!;

/** The defaults from `withDefaults(defineProps(), …)` and from `const { size = 'small' } = …`. */
export function defaultsOf(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  props: ts.Type,
): Map<string, string | undefined> {
  const outer = ts.isCallExpression(call.parent) ? call.parent : undefined;
  const object = outer?.arguments[1];
  const listed = (object ? checker.getTypeAtLocation(object).getProperties() : []).map((symbol) => {
    const [value, type] = [valueOfMember(symbol), propertyType(checker, props, symbol.name)];
    return [symbol.name, value && valueText(checker, value, type && takesFunction(type))] as const;
  });
  const { parent } = outer ?? call;
  const taken = ts.isVariableDeclaration(parent) ? [...patternDefaults(parent.name)] : [];
  return new Map([
    ...listed,
    ...taken.map(([name, value]) => [name, defaultText(checker, value)] as const),
  ]);
}

/** A call of `defineModel` declares a prop and its event. */
export function readModel(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
): Pick<Tables, 'props'> & { events: Member[] } {
  const name = call.arguments.find(ts.isStringLiteralLike)?.text ?? 'modelValue';
  const object = call.arguments.find((one) => !ts.isStringLiteralLike(one));
  const option = (key: string): ts.Node | undefined =>
    object && valueOfMember(checker.getTypeAtLocation(object).getProperty(key));
  const [typeNode] = call.typeArguments ?? [];
  const type = typeNode
    ? checker.getTypeFromTypeNode(typeNode)
    : (propertyType(checker, checker.getResolvedSignature(call)?.getReturnType(), 'value') ??
      checker.getAnyType());
  const value = option('default');
  const props = looseProp(checker, {
    name,
    type,
    typeNode,
    required: option('required')?.kind === ts.SyntaxKind.TrueKeyword,
    defaultValue: value && valueText(checker, value),
    comments: [statementOf(call)],
  });
  const events = props.flatMap((row) =>
    documented(`update:${name}`, row.type && `[value: ${row.type}]`),
  );
  return { props, events };
}

/** The events in `emits: […]` or `emits: {…}`, for the sake of their comments. */
export function listedEvents(checker: ts.TypeChecker, { valueDeclaration }: ts.Symbol): Member[] {
  const events: Member[] = [];
  (function visit(node: ts.Node): void {
    if (!ts.isPropertyAssignment(node) || node.name.getText() !== 'emits')
      return ts.forEachChild(node, visit);
    const list = node.initializer;
    if (!ts.isArrayLiteralExpression(list))
      events.push(...eventsOf(checker, checker.getTypeAtLocation(list)));
    else
      events.push(
        ...list.elements
          .filter(ts.isStringLiteralLike)
          .flatMap((one) => documented(one.text, '', [one])),
      );
  })(valueDeclaration ?? ts.factory.createNull());
  return events;
}
