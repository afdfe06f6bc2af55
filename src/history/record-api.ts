import type { Api, Member } from '../api/api-model.ts';
import {
  memberLists,
  type Documented,
  type RecordedComponent,
  type RecordedMember,
  type RecordedToken,
} from './record-model.ts';

/** By code unit, so that a record does not depend on the locale of the machine. */
const sortedBy = <Item>(items: Item[], keyOf: (item: Item) => string): Item[] =>
  items.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));

const byName = <Item extends { name: string; page?: string }>(items: Item[]): Item[] =>
  sortedBy(items, ({ name, page = '' }) => `${name}\0${page}`);

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

export const deprecationOf = ({ deprecated }: { deprecated?: string }): { deprecated?: string } =>
  deprecated === undefined ? {} : { deprecated: oneLine(deprecated) };

const recordMember = (member: Member): RecordedMember => ({
  name: member.name,
  ...(member.type && { type: member.type }),
  ...(member.required && { required: true }),
  ...(member.isReadonly && { readOnly: true }),
  ...(member.defaultValue && { default: member.defaultValue }),
  ...deprecationOf(member),
});

function elementsOf({ inherited }: Api): string[] | undefined {
  if (inherited?.kind === 'elementProp') return [inherited.defaultTag ?? '*'];
  if (inherited?.kind !== 'attributes') return undefined;
  return inherited.tags.length > 0 ? inherited.tags.toSorted() : ['*'];
}

/** `name` is what the page calls it. */
export function recordApi(api: Api, name: string, page: string): RecordedComponent {
  const attributesOf = elementsOf(api);
  const lists = memberLists.flatMap((list) =>
    api[list]?.length ? [[list, byName(api[list].map(recordMember))]] : [],
  );
  return {
    name,
    kind: api.kind,
    page,
    ...deprecationOf(api),
    ...(attributesOf && { attributesOf }),
    ...Object.fromEntries(lists),
    ...(api.namedTypes?.length && { types: byName(api.namedTypes) }),
  };
}

/** Whether `whole` has all the rows of `part`, as when one table is the other with props omitted. */
function covers(whole: RecordedComponent, part: RecordedComponent): boolean {
  const rowsOf = (component: RecordedComponent): string[] =>
    memberLists.flatMap((list) => (component[list] ?? []).map((row) => list + JSON.stringify(row)));
  if (whole.name !== part.name || whole.kind !== part.kind) return false;
  const rows = new Set(rowsOf(whole));
  return rowsOf(part).every((row) => rows.has(row));
}

function joinTokens(same: RecordedToken[]): RecordedToken {
  const distinct = new Map(same.map(({ values }) => [values.join('\n'), values]));
  return { ...same[0]!, values: [...distinct.values()].flat() };
}

/**
 * Joins what the tags document, in an order that does not depend on theirs. What another page shows
 * again is recorded once. Two tables of one name on one page are two frameworks' versions.
 */
export function joinDocumented(parts: Array<Partial<Documented>>): Documented {
  const components = byName(parts.flatMap((part) => part.components ?? []));
  const isRepeat = (one: RecordedComponent, at: number): boolean =>
    components.some(
      (other, otherAt) =>
        other.page !== one.page && covers(other, one) && (otherAt < at || !covers(one, other)),
    );
  const tokens = byName(parts.flatMap((part) => part.tokens ?? []));
  const keyboard = byName(parts.flatMap((part) => part.keyboard ?? []));
  return {
    components: components.filter((one, at) => !isRepeat(one, at)),
    tokens: [...Map.groupBy(tokens, ({ name }) => name).values()].map(joinTokens),
    keyboard: [...new Map(keyboard.map((table) => [table.page, table])).values()].map((table) => ({
      ...table,
      rows: sortedBy(table.rows, ({ key, does }) => `${key}\0${does}`),
    })),
  };
}
