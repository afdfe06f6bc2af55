import ts from '#typescript';
import { parseSvelte } from '../../base/modules/parse-svelte.ts';
import type { Member } from '../api-model.ts';
import type { ComponentSource, Reading, Tables } from '../typescript/component-format.ts';
import {
  callsOf,
  defaultText,
  documented,
  isUnknown,
  looseProp,
  methodsOf,
  namedTypesIn,
  typeText,
  uniqueRows,
} from '../typescript/component-members.ts';
import { omitProps } from '../typescript/omit-props.ts';
import { declaredProps, propsRune, type DeclaredProp } from './declared-props.ts';
import { describeComponent, forwardedEvents, legacySlots, renderedNames } from './markup.ts';
import {
  kindOf,
  rowsOfType,
  sortRows,
  withTextControl,
  type PropFacts,
  type Sorted,
} from './members.ts';
import { instanceStatements, isExported } from './script.ts';

export function factsOf(
  declared: DeclaredProp[],
  textOf: (value: ts.Expression) => string | undefined,
): PropFacts {
  const defaults = declared.flatMap(({ name, fallback }) => {
    const text = fallback && textOf(fallback);
    return text === undefined ? [] : [[name, text] as const];
  });
  return {
    defaults: new Map(defaults),
    bindable: declared.filter(({ isBindable }) => isBindable).map(({ name }) => name),
    taken: declared.map(({ name }) => name),
  };
}

/** The props of a component that gives them no type as a whole. */
function rowsOfVariables(
  declared: DeclaredProp[],
  facts: PropFacts,
  snippets: string[],
  { checker, omit = '' }: Reading,
): Sorted {
  const kept = omitProps(declared as object[] as ts.Symbol[], omit).map(({ name }) => name);
  const kinds = new Map<string, ReturnType<typeof kindOf>>();
  const rows = declared
    .filter(({ name }) => kept.includes(name))
    .flatMap(({ name, node, fallback }) => {
      const isVariable = ts.isVariableDeclaration(node);
      const typeNode = isVariable ? (node.type ?? ts.getJSDocType(node)) : undefined;
      const inferred =
        fallback && checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(fallback));
      const isTelling =
        inferred && !(inferred.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null));
      const type = typeNode
        ? checker.getTypeFromTypeNode(typeNode)
        : isTelling
          ? checker.getWidenedType(inferred)
          : checker.getAnyType();
      const isUntypedHandler =
        isUnknown(type) && /^on([A-Z]|click|change|input|close|submit|select)/.test(name);
      const isRendered = snippets.includes(node.name.getText());
      kinds.set(name, isRendered ? 'slots' : isUntypedHandler ? 'events' : kindOf(name, type));
      const comments = [isVariable ? node.parent.parent : node];
      return looseProp(checker, {
        name,
        type,
        typeNode,
        comments,
        required: isVariable && !fallback,
        defaultValue: facts.defaults.get(name),
      });
    });
  return sortRows(rows, ({ name }) => kinds.get(name)!, facts.bindable);
}

/** The events of `createEventDispatcher`: those in its type, and those that the file dispatches. */
function dispatchedEvents(checker: ts.TypeChecker, script: ts.SourceFile, text: string): Member[] {
  return callsOf('createEventDispatcher', script).flatMap(
    ({ typeArguments: [node] = [], parent }) => {
      const typed = (node ? checker.getTypeFromTypeNode(node).getProperties() : []).flatMap(
        (symbol) => {
          const written = symbol.declarations?.find(ts.isPropertySignature)?.type;
          const detail = typeText(checker, checker.getTypeOfSymbol(symbol), written);
          return documented(
            `on:${symbol.name}`,
            `CustomEvent<${detail || 'undefined'}>`,
            symbol.declarations,
            [checker.getTypeOfSymbol(symbol)],
          );
        },
      );
      if (node || !ts.isVariableDeclaration(parent)) return typed;
      // Calls in the markup count too, and those are not in the script.
      const call = new RegExp(
        String.raw`(?<![\w.])${parent.name.getText().replaceAll('$', '\\$')}\(\s*(["'])(.+?)\1`,
        'g',
      );
      return [...text.matchAll(call)].flatMap(([, , name]) =>
        documented(`on:${name}`, 'CustomEvent'),
      );
    },
  );
}

function exportedFunctions(checker: ts.TypeChecker, script: ts.SourceFile): ts.Symbol[] {
  return instanceStatements(script)
    .filter(isExported)
    .flatMap((statement): Array<ts.Node | undefined> => {
      if (ts.isFunctionDeclaration(statement)) return [statement.name];
      const list = ts.isVariableStatement(statement) ? statement.declarationList : undefined;
      return list && list.flags & ts.NodeFlags.Const
        ? list.declarations.map(({ name }) => name)
        : [];
    })
    .flatMap((name) => (name && checker.getSymbolAtLocation(name)) ?? []);
}

export function readFile(source: ComponentSource, script: ts.SourceFile, reading: Reading): Tables {
  const { checker } = reading;
  const markup = parseSvelte(source.text, source.name, source.root);
  const declared = declaredProps(script);
  const facts = factsOf(declared, (value) => defaultText(checker, value));
  const rune = propsRune(script);
  const cast =
    rune?.initializer && ts.isAsExpression(rune.initializer) ? rune.initializer.type : undefined;
  const typeNode =
    rune && (rune.type ?? cast ?? ts.getJSDocType(rune) ?? ts.getJSDocType(rune.parent.parent));
  if (typeNode) reading.sources.push(typeNode);
  for (const { typeArguments = [] } of callsOf('createEventDispatcher', script))
    reading.sources.push(...typeArguments);
  const type = typeNode && checker.getTypeFromTypeNode(typeNode);
  const { events, slots, ...rest } =
    type && !isUnknown(type)
      ? rowsOfType(type, namedTypesIn(type), facts, reading)
      : rowsOfVariables(declared, facts, renderedNames(markup), reading);
  return {
    ...rest,
    description: describeComponent(markup),
    events: uniqueRows([
      ...events,
      ...dispatchedEvents(checker, script, source.text),
      ...forwardedEvents(markup),
    ]),
    slots: uniqueRows([...slots, ...legacySlots(markup)]).map(withTextControl),
    methods: methodsOf(checker, exportedFunctions(checker, script)),
  };
}
