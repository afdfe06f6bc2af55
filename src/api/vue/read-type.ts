import ts from '#typescript';
import type { Member } from '../api-model.ts';
import type { Reading, Tables } from '../typescript/component-format.ts';
import { descriptionOf, propertyType } from '../typescript/component-members.ts';
import { exportedSymbols, followAlias } from '../typescript/find-export.ts';
import { eventsOf, finish, propsOf, slotsOf } from './members.ts';

interface Parts {
  props: ts.Type;
  /** The props that have a default. */
  defaulted: string[];
  emit: ts.Type | undefined;
  slots: ts.Type | undefined;
}

/** `$props` is `Partial<Defaults> & Omit<Props, keyof Defaults>`, and only `Props` has the comments. */
function splitProps(type: ts.Type): Pick<Parts, 'props' | 'defaulted'> {
  const parts = type.isIntersection() ? type.types : [type];
  const argumentOf = (alias: string): ts.Type | undefined =>
    parts.find(({ aliasSymbol }) => aliasSymbol?.name === alias)?.aliasTypeArguments?.[0];
  const [all, defaults] = [argumentOf('Omit'), argumentOf('Partial')];
  const hasAll = type.getProperties().every(({ name }) => all?.getProperty(name));
  const defaulted = defaults?.getProperties().map(({ name }) => name) ?? [];
  return all && hasAll ? { props: all, defaulted } : { props: type, defaulted: [] };
}

/** A component's type is a class with `$props`, or, for a generic one, a function of props and context. */
export function partsOf(checker: ts.TypeChecker, type: ts.Type): Parts | undefined {
  const instances = type.getConstructSignatures().map((one) => one.getReturnType());
  const fromInstance = (name: string): ts.Type | undefined =>
    instances.map((instance) => propertyType(checker, instance, name)).find(Boolean);
  const props = fromInstance('$props');
  if (props)
    return { ...splitProps(props), emit: fromInstance('$emit'), slots: fromInstance('$slots') };

  const [first, second] = (type.getCallSignatures()[0]?.parameters ?? []).map((one) =>
    checker.getTypeOfSymbol(one),
  );
  const [emit, slots] = ['emit', 'slots'].map((name) => propertyType(checker, second, name));
  return first && emit && slots ? { props: first, defaulted: [], emit, slots } : undefined;
}

/** `$emit` has lost the comments of the events. Libraries also export a type that still has them. */
function commentedEvents(checker: ts.TypeChecker, symbol: ts.Symbol, name: string): Member[] {
  const file = symbol.declarations?.[0]?.getSourceFile();
  const stem = name.replaceAll('.', '').toLowerCase();
  const candidates = (file ? exportedSymbols(checker, file) : []).filter((one) =>
    /Emits(Options)?$/.test(one.name),
  );
  const isOwn = (one: ts.Symbol): boolean => one.name.toLowerCase().startsWith(`${stem}emits`);
  return (
    symbol.name === 'default' || candidates.length === 1 ? candidates : candidates.filter(isOwn)
  )
    .map((one) => followAlias(checker, one))
    .filter(({ flags }) => flags & ts.SymbolFlags.Type)
    .flatMap((one) => eventsOf(checker, checker.getDeclaredTypeOfSymbol(one)))
    .filter(({ description, deprecated }) => description || deprecated !== undefined);
}

/** The interfaces that declare some props. One that extends another has more, and so comes first. */
function ownersOf(checker: ts.TypeChecker, props: ts.Type): ts.Symbol[] {
  const declarations = props.getProperties().flatMap(({ declarations = [] }) => declarations);
  return [...new Set(declarations.map(({ parent }) => parent))]
    .filter(ts.isInterfaceDeclaration)
    .map((node) => checker.getTypeAtLocation(node))
    .sort((a, b) => b.getProperties().length - a.getProperties().length)
    .map(({ symbol }) => symbol);
}

/** The tables of a component that is known by its type alone. `known` are rows to prefer for events. */
export function tablesOfType(
  symbol: ts.Symbol,
  known: Member[],
  reading: Reading,
): Tables & Required<Pick<Tables, 'events' | 'slots'>> {
  const { checker } = reading;
  const parts = partsOf(checker, checker.getTypeOfSymbol(symbol));
  if (!parts) return { props: [], events: [], slots: [] };
  const events = (parts.emit ? eventsOf(checker, parts.emit) : []).map((row) => {
    const comment = known.find(({ name }) => name === row.name);
    return { ...row, ...comment, type: row.type };
  });
  const defaults = new Map(parts.defaulted.map((name) => [name, undefined]));
  return {
    ...propsOf(
      { type: parts.props, start: [...ownersOf(checker, parts.props), symbol], defaults },
      events,
      reading,
    ),
    events,
    slots: slotsOf(checker, parts.slots),
  };
}

export function readType(symbol: ts.Symbol, name: string, reading: Reading): Tables {
  const known = commentedEvents(reading.checker, symbol, name);
  return finish({ ...tablesOfType(symbol, known, reading), description: descriptionOf(symbol) });
}
