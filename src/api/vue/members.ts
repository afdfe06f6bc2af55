import ts from '#typescript';
import { camelCase } from '../../base/text.ts';
import type { Member } from '../api-model.ts';
import type { Reading, Tables } from '../typescript/component-format.ts';
import {
  defaultText,
  documented,
  isUnknown,
  oneLine,
  propertyType,
  signaturesOf,
  typeText,
  uniqueRows,
} from '../typescript/component-members.ts';
import { declarationOrder } from '../typescript/declaration-order.ts';
import { describeProps } from '../typescript/describe-props.ts';
import { withOrigin } from '../typescript/row-origin.ts';
import { ownerName } from '../typescript/syntax.ts';
import { unionMembers } from '../typescript/type-shapes.ts';

/** The interfaces through which Vue, or a plugin, gives props to every component. */
const globalOwners = ['VNodeProps', 'AllowedComponentProps', 'ComponentCustomProps'];

function isGlobalProp({ declarations = [] }: ts.Symbol): boolean {
  return (
    declarations.length > 0 && declarations.every((one) => globalOwners.includes(ownerName(one)))
  );
}

/** The default that an expression gives. For an object or array, Vue takes a function that makes it. */
export function valueText(
  checker: ts.TypeChecker,
  node: ts.Node,
  isFunction = false,
): string | undefined {
  if (ts.isAsExpression(node) || ts.isParenthesizedExpression(node))
    return valueText(checker, node.expression, isFunction);
  const isFactory =
    ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isMethodDeclaration(node);
  if (!isFactory) return defaultText(checker, node as ts.Expression);
  if (isFunction || !node.body) return oneLine(node);
  const [only, ...others] = ts.isBlock(node.body) ? node.body.statements : [];
  const returned =
    only && others.length === 0 && ts.isReturnStatement(only) ? only.expression : undefined;
  const value = ts.isBlock(node.body) ? returned : node.body;
  return value ? defaultText(checker, value) : oneLine(node);
}

export const takesFunction = (type: ts.Type): boolean =>
  unionMembers(type).every(
    (one) => one.getCallSignatures().length > 0 || one.getSymbol()?.name === 'Function',
  );

/** The value of a member of an object literal. */
export function valueOfMember(symbol: ts.Symbol | undefined): ts.Node | undefined {
  const node = symbol?.declarations?.[0];
  if (node && ts.isPropertyAssignment(node)) return node.initializer;
  if (node && ts.isShorthandPropertyAssignment(node)) return node.name;
  return node && ts.isMethodDeclaration(node) ? node : undefined;
}

/** The default of a prop that is declared as `{ type: String, default: 'small' }`. */
function runtimeDefault(checker: ts.TypeChecker, prop: ts.Symbol): string | undefined {
  const [declaration] = prop.declarations ?? [];
  const options = declaration && checker.getTypeAtLocation(declaration);
  const own = checker.getNonNullableType(checker.getTypeOfSymbol(prop));
  const symbol =
    options && !own.getProperty('default') ? options.getProperty('default') : undefined;
  if (!symbol) return undefined;
  const value = valueOfMember(symbol);
  if (value) return valueText(checker, value, takesFunction(own));
  // A declaration file keeps the value only if it is a literal type.
  const type = checker.getTypeOfSymbol(symbol);
  const isLiteral = type.flags & (ts.TypeFlags.Literal | ts.TypeFlags.Null);
  return isLiteral && !type.isUnion() ? typeText(checker, type) : undefined;
}

/** Outside `defineComponent`, the type of `required: true` is only `boolean`. */
function isMarkedRequired(checker: ts.TypeChecker, prop: ts.Symbol | undefined): boolean {
  const options = valueOfMember(prop);
  const required =
    options && valueOfMember(checker.getTypeAtLocation(options).getProperty('required'));
  return required?.kind === ts.SyntaxKind.TrueKeyword;
}

const handlerOf = (event: string): string => camelCase(`on-${event}`);

export interface PropsSource {
  type: ts.Type;
  /** Where a reader of the source would start. */
  start: ts.Symbol[];
  /** By name. A prop that is listed may be left out, even if its default is not known. */
  defaults: Map<string, string | undefined>;
}

/** Leaves out what Vue gives to every component, and the handlers that it makes of the events. */
export function propsOf(
  { type, start, defaults }: PropsSource,
  events: Member[],
  { checker, omit }: Reading,
): Pick<Tables, 'props' | 'inherited'> {
  const order = declarationOrder(checker, start);
  const { props, inherited } = describeProps(checker, [type], new Map(), order, omit);
  const handlers = events.flatMap(({ name }) => [
    handlerOf(name),
    handlerOf(name.slice(0, 1)) + name.slice(1),
  ]);
  const symbols = unionMembers(type).flatMap((one) => checker.getApparentType(one).getProperties());
  const rows = props.flatMap((row): Member[] => {
    const symbol = symbols.find(({ name }) => name === row.name);
    if (handlers.includes(row.name) || /^(\$|v-slot)/.test(row.name)) return [];
    if (symbol && isGlobalProp(symbol)) return [];
    const defaultValue = defaults.get(row.name) ?? (symbol && runtimeDefault(checker, symbol));
    const required = (row.required || isMarkedRequired(checker, symbol)) && !defaults.has(row.name);
    if (defaultValue === undefined) return [{ ...row, required }];
    return [withOrigin({ ...row, required, defaultValue }, { hasCodeDefault: true })];
  });
  return { props: rows, ...(inherited && { inherited }) };
}

/** Says which props work with `v-model`, and lets a playground set the default slot's text. */
export function finish({ props, events = [], slots = [], ...rest }: Tables): Tables {
  const noted = props.map((row) => {
    const updates = events.map(({ name }) => handlerOf(name));
    if (!updates.includes(handlerOf(`update:${row.name}`))) return row;
    const argument = row.name === 'modelValue' ? '' : `:${row.name}`;
    return { ...row, binding: `v-model${argument}` };
  });
  const control = { kind: 'text' } as const;
  const withText = slots.map((row) => (row.name === 'default' ? { ...row, control } : row));
  return { ...rest, props: noted, events, slots: withText };
}

/** What an event's handler receives, as Vue writes it: `[value: string]`. */
function payloadOf(checker: ts.TypeChecker, parameters: readonly ts.Symbol[]): string {
  const texts = parameters.map((parameter) => {
    const type = checker.getTypeOfSymbol(parameter);
    const node = parameter.declarations?.find(ts.isParameter);
    if (!node?.dotDotDotToken)
      return `${parameter.name}${node?.questionToken ? '?' : ''}: ${typeText(checker, type, node?.type)}`;
    const text = typeText(checker, type);
    if (checker.isTupleType(type)) return text.slice(1, -1);
    return /^(any|unknown)(\[\])?$/.test(text) ? '' : `...${parameter.name}: ${text}`;
  });
  return texts.some(Boolean) ? `[${texts.filter(Boolean).join(', ')}]` : '';
}

/** Events in any of their forms: `(event: 'close'): void`, `close: []` and `close(): void`. */
export function eventsOf(checker: ts.TypeChecker, type: ts.Type): Member[] {
  const called = type.getCallSignatures().flatMap(({ parameters: [first, ...rest], declaration }) =>
    (first ? unionMembers(checker.getTypeOfSymbol(first)) : [])
      .filter((name) => name.isStringLiteral())
      .flatMap(({ value }) => {
        const comments =
          declaration && ts.isCallSignatureDeclaration(declaration) ? [declaration] : [];
        const types = rest.map((parameter) => checker.getTypeOfSymbol(parameter));
        return documented(value, payloadOf(checker, rest), comments, types);
      }),
  );
  const named = type.getProperties().flatMap((symbol) => {
    const value = checker.getTypeOfSymbol(symbol);
    const [signature] = signaturesOf(value);
    const node = symbol.declarations?.find(ts.isPropertySignature)?.type;
    const tuple = checker.isArrayLikeType(value) ? typeText(checker, value, node) : '';
    const payload = signature ? payloadOf(checker, signature.parameters) : tuple;
    return documented(symbol.name, payload.replace(/^\[ ?\]$/, ''), symbol.declarations, [value]);
  });
  return uniqueRows([...called, ...named]);
}

/** Slots, each with the type of the props that it is given. */
export function slotsOf(checker: ts.TypeChecker, type: ts.Type | undefined): Member[] {
  const symbols = type ? checker.getNonNullableType(type).getProperties() : [];
  return symbols.flatMap((symbol) => {
    if (/^[_$]/.test(symbol.name)) return [];
    const [parameter] = signaturesOf(checker.getTypeOfSymbol(symbol))[0]?.parameters ?? [];
    const node = parameter?.declarations?.find(ts.isParameter);
    const given = parameter && checker.getTypeOfSymbol(parameter);
    const props = node?.dotDotDotToken ? propertyType(checker, given, '0') : given;
    const text = props && !isUnknown(props) ? typeText(checker, props, node?.type) : '';
    return documented(
      symbol.name,
      /^(\{ ?\}|never)$/.test(text) ? '' : text,
      symbol.declarations,
      props ? [props] : [],
    );
  });
}
