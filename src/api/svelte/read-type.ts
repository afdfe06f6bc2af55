import ts from '#typescript';
import { isAuthorError } from '../../base/errors/author-error.ts';
import { isFile } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import type { Member } from '../api-model.ts';
import type { Reading, Tables } from '../typescript/component-format.ts';
import {
  documented,
  isUnknown,
  methodsOf,
  oneLine,
  propertyType,
  descriptionOf,
  typeText,
} from '../typescript/component-members.ts';
import { unionMembers } from '../typescript/type-shapes.ts';
import { declaredProps, type DeclaredProp } from './declared-props.ts';
import { rowsOfType, withTextControl } from './members.ts';
import { factsOf } from './read-file.ts';
import { scriptOf } from './script.ts';

type Parts = { props: ts.Type } & Partial<
  Record<'events' | 'slots' | 'bindings' | 'exports', ts.Type | undefined>
>;

/** A component's type is Svelte 5's `Component`, or a class as in Svelte 4. */
export function partsOf(checker: ts.TypeChecker, type: ts.Type): Parts | undefined {
  const instance = type.getConstructSignatures()[0]?.getReturnType();
  const [props, events, slots, bindings] = ['prop_def', 'events_def', 'slot_def', 'bindings'].map(
    (name) => propertyType(checker, instance, `$$${name}`),
  );
  if (props) return { props, events, slots, bindings };
  const [signature] = type.getCallSignatures();
  const parameter = signature?.parameters[1];
  const bindable = propertyType(checker, type, 'z_$$bindings');
  if (!parameter || !bindable) return undefined;
  return {
    props: checker.getTypeOfSymbol(parameter),
    bindings: bindable,
    exports: signature.getReturnType(),
  };
}

/** Packages ship each `.svelte` file beside its declarations, and only that has the defaults. */
function propsInSource({ declarations = [] }: ts.Symbol, root: string): DeclaredProp[] {
  const name = declarations[0]?.getSourceFile().fileName.replace(/\.d\.ts$/, '') ?? '';
  if (!name.endsWith('.svelte') || !isFile(name)) return [];
  try {
    const { code } = scriptOf({ text: readText(name), name, root });
    return declaredProps(ts.createSourceFile('source.ts', code, ts.ScriptTarget.ESNext, true));
  } catch (error) {
    if (isAuthorError(error)) return [];
    throw error;
  }
}

function listed(checker: ts.TypeChecker, type: ts.Type | undefined, prefix = ''): Member[] {
  return (type?.getProperties() ?? []).flatMap((symbol) => {
    const value = checker.getTypeOfSymbol(symbol);
    const text = isUnknown(value) ? '' : typeText(checker, value).replace(/^\{\}$/, '');
    return documented(prefix + symbol.name, text, symbol.declarations, [value]);
  });
}

export function readType(symbol: ts.Symbol, _: string, reading: Reading): Tables {
  const { checker, root } = reading;
  const parts = partsOf(checker, checker.getTypeOfSymbol(symbol))!;
  const facts = factsOf(propsInSource(symbol, root), (value) =>
    oneLine(value) === 'undefined' ? undefined : oneLine(value),
  );
  const bound = (parts.bindings ? unionMembers(parts.bindings) : []).filter((one) =>
    one.isStringLiteral(),
  );
  facts.bindable.push(...bound.map(({ value }) => value));
  const { events, slots, ...rest } = rowsOfType(parts.props, [symbol], facts, reading);
  const legacySlots = listed(checker, parts.slots);
  // The declarations of a component with `<slot>` also give it a `children` prop.
  const isOwn = ({ name }: Member): boolean =>
    name !== 'children' || !legacySlots.some((one) => one.name === 'default');
  return {
    ...rest,
    props: rest.props.filter(isOwn),
    description: descriptionOf(symbol),
    events: [...events, ...listed(checker, parts.events, 'on:')],
    slots: [...slots.filter(isOwn), ...legacySlots].map(withTextControl),
    methods: methodsOf(checker, parts.exports?.getProperties() ?? []),
  };
}
