// A type such as a theme is named by every component of a library, so a record's file has it once.
import type { NamedType } from '../api/api-model.ts';
import type { Documented, RecordedComponent } from './record-model.ts';

export interface StoredDocumented extends Omit<Documented, 'components'> {
  /** A type's name stands for the shared one. Another type of that name is written out. */
  components: Array<Omit<RecordedComponent, 'types'> & { types?: Array<string | NamedType> }>;
  types: NamedType[];
}

export function shareTypes(documented: Documented): StoredDocumented {
  const all = documented.components.flatMap(({ types = [] }) => types);
  const shared = new Map(all.toReversed().map((type) => [type.name, type]));
  const stored = (type: NamedType): string | NamedType =>
    JSON.stringify(shared.get(type.name)) === JSON.stringify(type) ? type.name : type;
  return {
    ...documented,
    components: documented.components.map(({ types, ...rest }) => ({
      ...rest,
      ...(types && { types: types.map(stored) }),
    })),
    types: [...shared.keys()].toSorted().map((name) => shared.get(name)!),
  };
}

export function unshareTypes({
  types: all,
  components,
  tokens,
  keyboard,
}: StoredDocumented): Documented {
  const shared = new Map(all.map((type) => [type.name, type]));
  const read = (type: string | NamedType): NamedType | [] =>
    typeof type === 'string' ? (shared.get(type) ?? []) : type;
  return {
    components: components.map(({ types, ...rest }) => ({
      ...rest,
      ...(types && { types: types.flatMap(read) }),
    })),
    tokens,
    keyboard,
  };
}
