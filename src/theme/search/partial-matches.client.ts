import { holdsTerm } from './mark-matches.ts';
import type { PagefindPage, PagefindResult } from './pagefind-api.ts';
import type { Spelling } from './spelling.ts';

/** The pages that hold a word, or every page for `null`. */
type LookUp = (word: string | null) => Promise<PagefindResult[]>;

interface Hit {
  result: PagefindResult;
  /** How much the word says about the subject, whichever page it is on. */
  weight: number;
  /** That weight, scaled by how much this page makes of the word. */
  score: number;
}

/** A page must hold this share of the query's weight, so that "the" alone finds nothing. */
const leastShare = 0.3;
/** Questions are full of these and manuals are not, so their rarity would overrate them. */
const askingWords = new Set(
  'am are can could did do does how i is me my our should we what when where which who why would'.split(
    ' ',
  ),
);

const sum = (numbers: number[]): number => numbers.reduce((total, one) => total + one, 0);

/** For a word that it lacks, Pagefind offers any start of it: "b" for "banana". That is no match. */
async function pagesWith(
  word: string,
  lookUp: LookUp,
  spelling?: Spelling,
): Promise<PagefindResult[]> {
  const results = await lookUp(word);
  if (spelling && results[0]) return holdsTerm(await results[0].data(), word) ? results : [];
  if (!results[0] || word.length < 4 || askingWords.has(word)) return results;
  const { content, locations } = await results[0].data();
  const text = content.split(' ');
  const letters = (one = ''): number => one.replace(/[^\p{L}\p{N}]/gu, '').length;
  const isStub = (at: number): boolean => letters(text[at]) * 2 < letters(word);
  return locations.length > 0 && locations.every(isStub) ? [] : results;
}

function weigh(word: string, pagesWithIt: number, pages: number, spelling?: Spelling): number {
  const rarity = Math.log(1 + pages / Math.max(pagesWithIt, 1));
  const isAsking = spelling?.askingWords.includes(word) || askingWords.has(word);
  return isAsking ? rarity / 10 : rarity;
}

/**
 * Ranks pages by the words that they do hold, since no page has every word of a question. Rare
 * words count most, and Pagefind's score for each word favours titles and headings.
 */
export async function partialMatches(
  words: string[],
  lookUp: LookUp,
  spelling: Spelling | undefined,
): Promise<Array<Pick<PagefindResult, 'data'>>> {
  const [everyPage, ...found] = await Promise.all([
    lookUp(null),
    ...words.map((word) => pagesWith(word, lookUp, spelling)),
  ]);
  const weights = words.map((word, at) =>
    weigh(word, found[at]!.length, everyPage.length, spelling),
  );

  const hitsByPage = new Map<string, Hit[]>();
  found.forEach((results, at) => {
    const weight = weights[at]!;
    const best = results[0]?.score || 1;
    for (const result of results) {
      const hit = { result, weight, score: (weight * result.score) / best };
      hitsByPage.set(result.id, [...(hitsByPage.get(result.id) ?? []), hit]);
    }
  });

  const total = (hits: Hit[], key: 'weight' | 'score'): number => sum(hits.map((hit) => hit[key]));
  return [...hitsByPage.values()]
    .filter((hits) => total(hits, 'weight') >= leastShare * sum(weights))
    .sort((a, b) => total(b, 'score') - total(a, 'score'))
    .map((hits) => ({ data: () => strongestHit(hits) }));
}

/** The page as its most telling word found it, which chooses the section and the excerpt. */
function strongestHit(hits: Hit[]): Promise<PagefindPage> {
  return hits.reduce((best, hit) => (hit.score > best.score ? hit : best)).result.data();
}
