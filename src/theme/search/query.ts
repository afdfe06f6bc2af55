import { fold, isUnspaced, lettersOf, pairsOf, unitsOf } from './fold.ts';
import type { Spelling } from './spelling.ts';

const mostTerms = 16;
/** Particles and question words, which a page need not hold. In Japanese they are in hiragana. */
const grammar =
  /^(\p{sc=Hiragana}+|[的了吗嗎呢是在和与與或把]|如何|怎[么麼样樣]|什[么麼]|为什么|為什麼|可以)$/u;

const withoutArticles = (text: string, { article }: Spelling): string =>
  article ? text.replace(article, '') : text;

/** A title or a query, in the form in which the two are compared. */
export function comparable(text: string, spelling?: Spelling): string {
  const folded = fold(text).replace(/\s+/g, ' ').trim();
  return spelling ? spelling.canonical(withoutArticles(folded, spelling)) : folded;
}

/** The words of a query, where each run of a script without spaces is one. */
function piecesOf(query: string): string[] {
  return query.split(/[\s,;?!،؟]+/).flatMap((word) => {
    const pieces: string[] = [];
    for (const unit of unitsOf(word.replace(/[・･]/g, ''))) {
      if (isUnspaced(unit) && isUnspaced(pieces.at(-1) ?? '')) pieces.push(pieces.pop() + unit);
      else pieces.push(unit);
    }
    return pieces;
  });
}

function toTerms(pieces: string[], spelling: Spelling): string[] {
  const terms = pieces.map(fold).map((piece) => {
    // サーバー is also written サーバ.
    if (isUnspaced(piece)) return piece.replace(/(?<=.{3})ー$/, '');
    const word = /['’ʼ`´]/.test(piece) ? withoutArticles(piece, spelling) : piece;
    return spelling.wanted(spelling.canonical(lettersOf(word)));
  });
  return [...new Set(terms.filter((term) => /[\p{L}\p{N}]/u.test(term)))].slice(0, mostTerms);
}

/** What a page must hold to match a query as it was typed. */
export function termsOf(query: string, spelling?: Spelling): string[] {
  if (spelling) return toTerms(piecesOf(query), spelling);
  const words = query.toLowerCase().split(/[\s,;?!]+/);
  return [...new Set(words.filter((word) => /[\p{L}\p{N}]/u.test(word)))].slice(0, mostTerms);
}

function splitIntoWords(run: string, lang: string): string[] {
  // With no other script in it, this may be a word in katakana or kanji, as it sounds.
  if (grammar.test(run.replaceAll('ー', ''))) return [run];
  const words: string[] = [];
  let isAfterSingle = false;
  for (const { segment } of new Intl.Segmenter(lang, { granularity: 'word' }).segment(run)) {
    // A word that the browser does not know comes out letter by letter.
    const isSingle: boolean = [...segment].length === 1 && !grammar.test(segment);
    words.push(isSingle && isAfterSingle ? words.pop() + segment : segment);
    isAfterSingle = isSingle;
  }
  // Without its last kana, 閉じる finds 閉じます.
  const ending = /(?<=\p{sc=Han}\p{sc=Hiragana}*)\p{sc=Hiragana}$/u;
  const telling = words.filter((word) => !grammar.test(word));
  return telling.length > 0 ? telling.map((word) => word.replace(ending, '')) : [run];
}

/** The same, with text that has no spaces split into its words, which may then stand apart. */
export function looseTermsOf(query: string, spelling?: Spelling): string[] {
  if (!spelling || !('Segmenter' in Intl)) return termsOf(query, spelling);
  const pieces = piecesOf(query);
  const words = pieces.flatMap((piece) =>
    isUnspaced(piece) ? splitIntoWords(piece, spelling.lang) : piece,
  );
  const telling = words.filter((word) => !grammar.test(word));
  return toTerms(telling.length > 0 ? telling : words, spelling);
}

/** The text to give Pagefind, for an index that has aliases. */
export function lookUpText(terms: string[]): string {
  const wordsOf = (term: string): string[] =>
    isUnspaced(term) ? pairsOf(term).slice(0, Math.max(1, [...term].length - 1)) : [term];
  return terms.flatMap(wordsOf).join(' ');
}
