import { memberLists } from '../api/api-model.ts';
import type { RecordedComponent, RecordedKeyboard } from './record-model.ts';

/** An entry of an older record and the same in a newer one. One that was added or removed has no partner. */
export type Pair<Item> = [before: Item | undefined, after: Item | undefined];

/** Pairs the most alike first. A likeness of 0 makes no pair. */
function pairUp<Item>(
  before: Item[],
  after: Item[],
  likeness: (old: Item, next: Item) => number,
): Array<Pair<Item>> {
  const candidates = before
    .flatMap((old) => after.map((next) => ({ old, next, score: likeness(old, next) })))
    .filter(({ score }) => score > 0)
    .toSorted((a, b) => b.score - a.score);
  const partners = new Map<Item, Item>();
  const taken = new Set<Item>();
  for (const { old, next } of candidates) {
    if (partners.has(next) || taken.has(old)) continue;
    partners.set(next, old);
    taken.add(old);
  }
  return [
    ...after.map((next): Pair<Item> => [partners.get(next), next]),
    ...before.filter((old) => !taken.has(old)).map((old): Pair<Item> => [old, undefined]),
  ];
}

/** Pairs those of one name. `likeness` chooses among several. */
export function pairByName<Item extends { name: string }>(
  before: Item[] = [],
  after: Item[] = [],
  likeness: (old: Item, next: Item) => number = () => 1,
): Array<Pair<Item>> {
  const olds = Map.groupBy(before, ({ name }) => name);
  const nexts = Map.groupBy(after, ({ name }) => name);
  return [...new Set([...olds.keys(), ...nexts.keys()])]
    .toSorted()
    .flatMap((name) => pairUp(olds.get(name) ?? [], nexts.get(name) ?? [], likeness));
}

const factsOf = (component: RecordedComponent): Set<string> =>
  new Set([
    JSON.stringify([component.attributesOf, component.deprecated, component.types]),
    ...memberLists.flatMap((list) =>
      (component[list] ?? []).flatMap((row) => [list + row.name, list + JSON.stringify(row)]),
    ),
  ]);

/** A site may document several of one name, such as a Button for React and one for Vue. */
export const pairComponents = (
  before: RecordedComponent[],
  after: RecordedComponent[],
): Array<Pair<RecordedComponent>> =>
  pairByName(before, after, (old, next) => {
    const [a, b] = [factsOf(old), factsOf(next)];
    const shared = a.intersection(b).size / a.union(b).size;
    return 1 + shared + Number(old.page === next.page) + Number(old.kind === next.kind);
  });

/** A page may be moved, or given another title. */
export const pairKeyboards = (
  before: RecordedKeyboard[],
  after: RecordedKeyboard[],
): Array<Pair<RecordedKeyboard>> =>
  pairUp(
    before,
    after,
    (old, next) => 2 * Number(old.page === next.page) + Number(old.name === next.name),
  );
