import { omittedNames } from '../omitted-names.ts';
import type { Flattened } from './inherit.ts';
import { entryLists, type Entry } from './manifest-model.ts';

/** Its own name, that of its attribute or property, and that of the class that declares it. */
const namesOf = ({ name, attribute, fieldName, inheritedFrom }: Entry): string[] =>
  [name, attribute, fieldName, inheritedFrom?.name].filter((one) => typeof one === 'string');

/** Leaves out what `omit` names, from every list. */
export function omitEntries(entries: Flattened, omit = ''): Flattened {
  const all = entryLists.flatMap((list) => entries[list]);
  const known = [...new Set([...all.flatMap(namesOf), ...entries.unknownBases])].filter(Boolean);
  const omitted = omittedNames(
    omit,
    known,
    'it is neither a member of this element nor a class that it inherits from',
  );
  const isNamed = (entry: Entry): boolean => namesOf(entry).some((one) => omitted.includes(one));
  // Marked and not removed, so that an attribute goes with its property.
  const lists = entryLists.map((list) => [
    list,
    entries[list].map((entry) => (isNamed(entry) ? { ...entry, internal: true } : entry)),
  ]);
  const unknownBases = entries.unknownBases.filter((name) => !omitted.includes(name));
  return { ...entries, ...Object.fromEntries(lists), unknownBases };
}
