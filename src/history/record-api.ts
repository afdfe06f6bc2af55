import { memberLists, type Api, type Member } from '../api/api-model.ts';
import { compareText } from '../base/text.ts';
import { collapseSpaces } from '../pages/markdown/parse.ts';
import type {
  Documented,
  DocumentedPart,
  RecordedComponent,
  RecordedKeyboard,
  RecordedMember,
  RecordedToken,
} from './record-model.ts';

const sortedBy = <Item>(items: Item[], keyOf: (item: Item) => string): Item[] =>
  items.toSorted((a, b) => compareText(keyOf(a), keyOf(b)));

const byName = <Item extends { name: string; page?: string }>(items: Item[]): Item[] =>
  sortedBy(items, ({ name, page = '' }) => `${name}\0${page}`);

export const deprecationOf = ({ deprecated }: { deprecated?: string }): { deprecated?: string } =>
  deprecated === undefined ? {} : { deprecated: collapseSpaces(deprecated) };

const recordMember = (member: Member): RecordedMember => ({
  name: member.name,
  ...(member.type && { type: member.exactType ?? member.type }),
  ...(member.required && { required: true }),
  ...(member.isReadonly && { readOnly: true }),
  ...(member.defaultValue && { default: member.defaultValue }),
  ...(member.property && { property: member.property }),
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

/** One component may have several tables, each with some of its rows. */
function joinTables(tables: Array<NonNullable<DocumentedPart['component']>>): RecordedComponent {
  const { source, ...first } = tables[0]!;
  const lists = [...memberLists, 'types' as const].flatMap((list) => {
    const rows = tables.flatMap<{ name: string }>((table) => table[list] ?? []);
    const distinct = new Map(rows.map((row) => [JSON.stringify(row), row]));
    return rows.length > 0 ? [[list, byName([...distinct.values()])]] : [];
  });
  return { ...first, ...Object.fromEntries(lists) };
}

function joinTokens(same: RecordedToken[]): RecordedToken {
  const distinct = new Map(same.map(({ values }) => [values.join('\n'), values]));
  return { ...same[0]!, values: [...distinct.values()].flat() };
}

/** A page may show a table for each of its examples, and the same rows twice. */
function joinKeyboards(tables: RecordedKeyboard[]): RecordedKeyboard {
  const rows = tables.flatMap((table, at) => {
    const earlier = new Set(
      tables.slice(0, at).flatMap((one) => one.rows.map((row) => JSON.stringify(row))),
    );
    return table.rows.filter((row) => !earlier.has(JSON.stringify(row)));
  });
  return { ...tables[0]!, rows: sortedBy(rows, ({ key, does }) => `${key}\0${does}`) };
}

/** Joins what the tags document, in an order that does not depend on theirs. */
export function joinDocumented(parts: DocumentedPart[]): Documented {
  const tables = byName(parts.flatMap((part) => part.component ?? []));
  const components = Map.groupBy(tables, ({ name, source }) => `${name}\0${source}`);
  const tokens = byName(parts.flatMap((part) => part.tokens ?? []));
  const keyboard = byName(parts.flatMap((part) => part.keyboard ?? []));
  return {
    components: [...components.values()].map(joinTables),
    tokens: [...Map.groupBy(tokens, ({ name }) => name).values()].map(joinTokens),
    keyboard: [...Map.groupBy(keyboard, ({ page }) => page).values()].map(joinKeyboards),
  };
}
