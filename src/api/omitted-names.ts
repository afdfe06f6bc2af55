import { AuthorError } from '../base/errors/author-error.ts';
import { suggest } from '../base/errors/suggest.ts';

/** The words of an attribute such as `omit` or `show`, which spaces or commas part. */
export const wordsIn = (list = ''): string[] => list.match(/[^\s,]+/g) ?? [];

/** The names in `omit`, which must all be `known`. `reason` says why another cannot be omitted. */
export function omittedNames(omit: string | undefined, known: string[], reason: string): string[] {
  const omitted = wordsIn(omit);
  const unknown = omitted.find((name) => !known.includes(name));
  if (!unknown) return omitted;
  throw new AuthorError(`"${unknown}" cannot be omitted: ${reason}.`, suggest(unknown, known));
}
