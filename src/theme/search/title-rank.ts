import { isUnspaced } from './fold.ts';
import { comparable } from './query.ts';
import type { Spelling } from './spelling.ts';

/** How plainly a query names a title, from 0 (it does not) to 4 (to the letter). */
export function titleRank(title: string, query: string, spelling?: Spelling): number {
  if (title === query) return 4;
  const [wanted, offered] = [comparable(query, spelling), comparable(title, spelling)];
  if (offered === wanted) return 3;
  if (offered.startsWith(wanted)) return 2;
  return ` ${offered}`.includes(isUnspaced(wanted) ? wanted : ` ${wanted}`) ? 1 : 0;
}

/** Whether a word of the query is a term, such as a prop's name, or a part of it. */
export function namesTerm(query: string, term: string): boolean {
  const words = comparable(query).split(' ');
  return (
    words.some((word) => word.length > 2 && comparable(term).includes(word)) ||
    titleRank(term, query) > 2
  );
}
