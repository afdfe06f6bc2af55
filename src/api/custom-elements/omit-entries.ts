import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import type { Flattened } from './inherit.ts';
import { entryLists, type Entry } from './manifest-model.ts';

/** Its own name, that of its attribute or property, and that of the class that declares it. */
const namesOf = ({ name, attribute, fieldName, inheritedFrom }: Entry): string[] =>
  [name, attribute, fieldName, inheritedFrom?.name].filter((one) => typeof one === 'string');

/** Leaves out what `omit` names, from every list. */
export function omitEntries(entries: Flattened, omit = ''): Flattened {
  const omitted: string[] = omit.match(/[^\s,]+/g) ?? [];
  const all = entryLists.flatMap((list) => entries[list]);
  const known = [...new Set([...all.flatMap(namesOf), ...entries.unknownBases])].filter(Boolean);
  const unknown = omitted.find((name) => !known.includes(name));
  if (unknown) {
    throw new AuthorError(
      `"${unknown}" cannot be omitted: it is neither a member of this element nor a class that it inherits from.`,
      suggest(unknown, known),
    );
  }
  const isNamed = (entry: Entry): boolean => namesOf(entry).some((one) => omitted.includes(one));
  // Marked and not removed, so that an attribute goes with its property.
  const lists = entryLists.map((list) => [
    list,
    entries[list].map((entry) => (isNamed(entry) ? { ...entry, internal: true } : entry)),
  ]);
  const unknownBases = entries.unknownBases.filter((name) => !omitted.includes(name));
  return { ...entries, ...Object.fromEntries(lists), unknownBases };
}
