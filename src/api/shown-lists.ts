import { AuthorError } from '../base/errors/author-error.ts';
import { suggest } from '../base/errors/suggest.ts';
import { isStylesheet } from '../base/modules/local-files.ts';
import { wordsIn } from './omitted-names.ts';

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

/** The lists that `show` names, or nothing if it asks for all that there are. */
export function chosenLists(show = 'all'): ListWord[] | undefined {
  const known = ['all', ...allWords];
  const words = wordsIn(String(show));
  const wrong = words.length > 0 ? words.find((word) => !known.includes(word)) : '';
  if (wrong !== undefined) {
    throw new AuthorError(`"${wrong}" is not a table that \`show\` knows.`, suggest(wrong, known));
  }
  return words.includes('all') ? undefined : (words as ListWord[]);
}

type Attributes = { from?: unknown; show?: unknown };

/** Whether two tags of one name may have rows in common, whose ids must then differ. */
export function mayShareRows(one: Attributes, other: Attributes): boolean {
  const shownBy = ({ from, show }: Attributes): string[] =>
    wordsIn(String(show ?? (isStylesheet(String(from)) ? 'all' : 'options')));
  const [first, second] = [shownBy(one), shownBy(other)];
  return [...first, ...second].includes('all') || first.some((word) => second.includes(word));
}
