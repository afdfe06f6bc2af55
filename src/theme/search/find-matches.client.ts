import { siteLanguage } from 'virtual:vitrine/words';
import { isUnspaced } from './fold.ts';
import { holdsTerm } from './mark-matches.ts';
import type { Pagefind, PagefindPage, PagefindResult } from './pagefind-api.ts';
import { partialMatches } from './partial-matches.client.ts';
import { looseTermsOf, lookUpText, termsOf } from './query.ts';
import { spellingOf } from './spelling.ts';
import { namesTerm, titleRank } from './title-rank.ts';
import { rowToMatch, titleOf, toMatch, type Match } from './to-match.ts';

const mostPages = 10;
const mostRows = 5;
/** How many of Pagefind's results are read, to find `mostPages` that hold the words. */
const mostChecked = 30;
const wordsInAQuestion = 4;
const rowFilter = { kind: 'row' };
const pageFilter = { not: rowFilter };
const spelling = spellingOf(siteLanguage);
let loading: Promise<Pagefind> | undefined;

async function loadPagefind(base: string): Promise<Pagefind> {
  const pagefind = (await import(/* @vite-ignore */ `${base}pagefind/pagefind.js`)) as Pagefind;
  await pagefind.options({ baseUrl: base });
  // Pagefind reads the page's language as it starts, and has no option for it. Given Japanese or
  // Chinese, it would split the pairs of letters that we look up.
  const page = document.documentElement;
  const { lang } = page;
  page.lang = spelling?.indexLanguage ?? siteLanguage;
  const starting = pagefind.init();
  page.lang = lang;
  await starting;
  return pagefind;
}

/** The steps of one search. They load nothing once the reader has typed on. */
class Search {
  readonly #pagefind: Pagefind;
  readonly #isWanted: () => boolean;

  constructor(pagefind: Pagefind, isWanted: () => boolean) {
    this.#pagefind = pagefind;
    this.#isWanted = isWanted;
  }

  async lookUp(text: string | null, filters: object = pageFilter): Promise<PagefindResult[]> {
    return (await this.#pagefind.search(text, { filters })).results;
  }

  async load(results: Array<Pick<PagefindResult, 'data'>>): Promise<PagefindPage[]> {
    const first = this.#isWanted() ? results.slice(0, mostPages) : [];
    return Promise.all(first.map((result) => result.data()));
  }

  async find(text: string, filters?: object): Promise<PagefindPage[]> {
    return this.load(await this.lookUp(text, filters));
  }

  /** For an index with aliases. */
  async findHolding(terms: string[]): Promise<PagefindPage[]> {
    const results = (await this.lookUp(lookUpText(terms))).slice(0, mostChecked);
    const pages: PagefindPage[] = [];
    while (results.length > 0 && pages.length < mostPages) {
      const batch = await this.load(results.splice(0, mostPages));
      pages.push(...batch.filter((page) => terms.every((term) => holdsTerm(page, term))));
    }
    return pages;
  }
}

/** Pagefind ranks by the text. A title or a prop that the query names outright goes before that. */
export async function findMatches(
  base: string,
  typed: string,
  isWanted: () => boolean,
): Promise<Match[]> {
  const search = new Search(await (loading ??= loadPagefind(base)), isWanted);
  const query = typed.normalize('NFKC');
  if (!query) return [];

  const [terms, words] = [termsOf(query, spelling), looseTermsOf(query, spelling)];
  const isQuoted = /^".*"$/.test(query);
  const hasRuns = Boolean(spelling) && isUnspaced(query);
  const isAsTyped = !spelling || terms.length === 0 || (isQuoted && !hasRuns);
  const [asPhrase, scattered, split, rows] = await Promise.all([
    !hasRuns && /^[^"]+\s[^"]+$/.test(query) ? search.find(`"${query}"`) : [],
    isAsTyped ? search.find(query) : search.findHolding(terms),
    !isQuoted && words.join() !== terms.join() ? search.findHolding(words) : [],
    search.find(query, rowFilter),
  ]);
  // Nearly every page holds "the". The one that is meant has the words side by side.
  const whole = [...asPhrase, ...scattered, ...split].filter(
    ({ url }, at, all) => all.findIndex((page) => page.url === url) === at,
  );

  // A long page may hold every word of a question by chance, so that alone does not settle it.
  const rank = (title: string): number => titleRank(title, query, spelling);
  const isPhrase = (hasRuns ? scattered : asPhrase).length > 0 || isQuoted;
  const isTitle = whole.some((page) => rank(titleOf(page)) > 0);
  const isLoose = words.length >= (whole.length > 0 ? wordsInAQuestion : 2);
  const lookUpWord = (word: string | null): Promise<PagefindResult[]> =>
    search.lookUp(word && spelling ? lookUpText([word]) : word);
  const pages =
    isLoose && !isPhrase && !isTitle && isWanted()
      ? await search.load(await partialMatches(words, lookUpWord, spelling))
      : whole.slice(0, spelling && mostPages);

  const termsFor = (page: PagefindPage): string[] => (scattered.includes(page) ? terms : words);
  const byTitle = (a: Match, b: Match): number => rank(b.title) - rank(a.title);
  const namedRows = rows.map(rowToMatch).filter((row) => namesTerm(query, row.title));
  const matches = [
    ...pages
      .map((page) => toMatch(page, query, { terms: termsFor(page), spelling }))
      .filter(({ excerpt }) => !hasRuns || excerpt.some(({ isMatch }) => isMatch)),
    ...namedRows.sort(byTitle).slice(0, mostRows),
  ];
  return matches.sort(byTitle).slice(0, mostPages + mostRows);
}
