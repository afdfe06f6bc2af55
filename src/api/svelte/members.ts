import ts from '#typescript';
import type { Member } from '../api-model.ts';
import { wordsIn } from '../omitted-names.ts';
import type { Reading, Tables } from '../typescript/component-format.ts';
import {
  documented,
  looseProp,
  signaturesOf,
  uniqueRows,
} from '../typescript/component-members.ts';
import { declarationOrder } from '../typescript/declaration-order.ts';
import { describeProps } from '../typescript/describe-props.ts';
import { isDomAttribute } from '../typescript/dom-attributes.ts';
import { shapesOf, unionMembers } from '../typescript/type-shapes.ts';

export interface PropFacts {
  /** As source text, by name. */
  defaults: Map<string, string>;
  bindable: string[];
  /** The props that the script takes by name. */
  taken: string[];
}

type Kind = 'props' | 'events' | 'slots';
export type Sorted = Required<Pick<Tables, Kind>> & Pick<Tables, 'inherited'>;

const isSnippet = (type: ts.Type): boolean => type.getSymbol()?.name === 'Snippet';

/** In Svelte 5, slots are snippets and events are callbacks, and both are passed as props. */
export function kindOf(name: string, type: ts.Type | undefined): Kind {
  const members = (type ? unionMembers(type) : []).filter(
    ({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Never)),
  );
  if (members.length > 0 && members.every(isSnippet)) return 'slots';
  const isCallback = type && members.length > 0 && signaturesOf(type).length >= members.length;
  return /^on[a-zA-Z]{2}/.test(name) && isCallback ? 'events' : 'props';
}

/** Puts each row in its table, and says which props can be bound. */
export function sortRows(
  rows: Member[],
  kindOfRow: (row: Member) => Kind,
  bindable: string[],
): Sorted {
  const noted = rows.map((row) =>
    bindable.includes(row.name) ? { ...row, binding: `bind:${row.name}` } : row,
  );
  const { props = [], events = [], slots = [] } = Object.groupBy(noted, kindOfRow);
  return { props, events, slots };
}

/** The tables for the type of a component's props. */
export function rowsOfType(
  type: ts.Type,
  start: ts.Symbol[],
  { defaults, bindable, taken }: PropFacts,
  { checker, omit }: Reading,
): Sorted {
  const known = new Map(
    [...defaults].map(([name, text]) => [name, { text, makesOptional: false }]),
  );
  const { props, inherited } = describeProps(
    checker,
    [type],
    known,
    declarationOrder(checker, start),
    omit,
  );
  const symbols = shapesOf(checker, type).flat();
  const kindOfRow = ({ name }: Member): Kind =>
    symbols
      .filter((symbol) => symbol.name === name)
      .map((symbol) => kindOf(name, checker.getTypeOfSymbol(symbol)))
      .find((kind) => kind !== 'props') ?? 'props';
  // An attribute has a row after all if the component gives it a default, or lets it be bound.
  const attributes = taken
    .filter(
      (name) => (defaults.has(name) || bindable.includes(name)) && !wordsIn(omit).includes(name),
    )
    .flatMap((name) => symbols.find((one) => one.name === name && isDomAttribute(one)) ?? [])
    .flatMap((symbol) =>
      looseProp(checker, {
        name: symbol.name,
        type: checker.getTypeOfSymbol(symbol),
        required: false,
        defaultValue: defaults.get(symbol.name),
        comments: [],
      }),
    );
  const rows = uniqueRows([...props, ...attributes]).filter(({ name }) => !name.startsWith('$$'));
  const sorted = sortRows(rows, kindOfRow, bindable);
  // Svelte declares `children` among the attributes of every element, which have no rows.
  const isHidden = taken.includes('children') && !props.some(({ name }) => name === 'children');
  if (isHidden && inherited) sorted.slots.unshift(...documented('children', 'Snippet'));
  return { ...sorted, ...(inherited && { inherited }) };
}

/** Lets a playground set the text between the component's tags. */
export const withTextControl = (row: Member): Member =>
  ['children', 'default'].includes(row.name) ? { ...row, control: { kind: 'text' } } : row;
