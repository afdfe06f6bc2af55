import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';

/** The words of `show`, with the list of an `Api` that each stands for. */
export const listsByWord = {
  options: 'props',
  classes: 'classes',
  attributes: 'attributes',
  events: 'events',
  methods: 'methods',
  variables: 'cssVariables',
} as const;

export type ListWord = keyof typeof listsByWord;

const allWords = Object.keys(listsByWord) as ListWord[];

const wordsIn = (show: unknown): string[] => String(show).match(/[^\s,]+/g) ?? [];

/** The lists that `show` names, or nothing if it asks for all that there are. */
export function chosenLists(show = 'all'): ListWord[] | undefined {
  const known = ['all', ...allWords];
  const words = wordsIn(show);
  const wrong = words.length > 0 ? words.find((word) => !known.includes(word)) : '';
  if (wrong !== undefined) {
    throw new AuthorError(`"${wrong}" is not a table that \`show\` knows.`, suggest(wrong, known));
  }
  return words.includes('all') ? undefined : (words as ListWord[]);
}

/** Whether two tags of one name may have rows in common, whose ids must then differ. */
export function mayShareRows(...shows: [unknown, unknown]): boolean {
  const [first, second] = shows.map((show) => wordsIn(show ?? 'options')) as [string[], string[]];
  return [...first, ...second].includes('all') || first.some((word) => second.includes(word));
}
