/** How search treats the words of one language. Each function is given folded text. */
export interface Spelling {
  lang: string;
  /** The language whose stemmer Pagefind is to use. */
  indexLanguage: string;
  /** The one form of a word that has several spellings. */
  canonical(word: string): string;
  /** Other words that should find this one. */
  variants(word: string): string[];
  /** Words that may be hidden in this one, and count for less. */
  guesses(word: string, isCapitalised: boolean): string[];
  /** What to look up for a word of a query. It finds every word that starts so. */
  wanted(word: string): string;
  /** What may stand before a word, with no space, in a query or a title. */
  article?: RegExp;
  /** Words that questions are full of, and manuals are not. */
  askingWords: string[];
}

const elision = /(?<!\p{L})(?:[cdjlmnst]|\p{L}*(?:qu|ll)|un|quest)['’ʼ`´](?=\p{L})/gu;

const germanOnset =
  /^(sch[lmnrw]?|s[pt]r?|[bfgkp][lr]|[dt]r|[cpt]h|pf[lr]?|kn|zw|qu|s[klz]|[^aeiou])?[aeiouy]/;

/** Without a dictionary, each ending that could start a word is taken for a part of a compound. */
function compoundEndings(word: string, isNoun: boolean): string[] {
  if (word.length < (isNoun ? 7 : 10) || word.length > 64 || /[^a-z]/.test(word)) return [];
  const endings = Array.from({ length: word.length - 5 }, (_, at) => word.slice(at + 3));
  return endings.filter((ending) => germanOnset.test(ending));
}

/** The article, with a conjunction or preposition that is joined to it. */
const arabicArticle = /(?<!\p{L})[وف]?(?:[بك]?ال|لل)(?=\p{L}{2})/gu;

/** A word is indexed with and without the article, as the same letters also start words like ألوان. */
function arabicVariants(word: string): string[] {
  if (!/^\p{sc=Arabic}{2}/u.test(word)) return [];
  const bare = word.replace(arabicArticle, '');
  return [bare, `ال${bare}`];
}

/** "And", "so", "with", "for" and "like" are single letters that are joined to the next word. */
function withoutArabicPrefix(word: string): string[] {
  const stems = [/^[وفبلك](.{2,})$/, /^[وف][بل](.{3,})$/].map((form) => form.exec(word)?.[1]);
  return stems.flatMap((stem) => (stem && !stem.startsWith('ال') ? [stem, `ال${stem}`] : []));
}

function arabicWanted(word: string): string {
  const bare = word.replace(arabicArticle, '');
  const stem = bare.replace(/(?<=.{3})(ات|ه)$|(?<=.{4})(ون|ين)$/, '');
  return bare === word || stem.startsWith('ال') ? stem : `ال${stem}`;
}

const rules: Record<string, Partial<Spelling>> = {
  // Pagefind's stemmer for Arabic gives a word and its form with the article different stems.
  ar: {
    indexLanguage: 'en',
    variants: arabicVariants,
    guesses: withoutArabicPrefix,
    wanted: arabicWanted,
    article: arabicArticle,
    askingWords: 'كيف ما ماذا لماذا متي اين هل يمكن يمكنني'.split(' '),
  },
  ca: { article: elision },
  de: {
    canonical: (word) => word.replace(/([aou])e+/g, '$1'),
    guesses: compoundEndings,
    askingWords: 'wie was wann warum wo welche ich kann man mein'.split(' '),
  },
  es: { askingWords: 'como que cuando cual donde puedo hago mi'.split(' ') },
  fr: {
    article: elision,
    askingWords: 'comment pourquoi quand quel quelle quoi je puis mon'.split(' '),
  },
  it: { article: elision },
  // Pagefind would split these into words, and in one way for pages and another for queries.
  ja: { indexLanguage: 'en' },
  th: { indexLanguage: 'en' },
  zh: { indexLanguage: 'en' },
};

/** English has none, as Pagefind needs no help with it. */
export function spellingOf(lang: string): Spelling | undefined {
  const { language } = new Intl.Locale(lang);
  if (language === 'en') return undefined;
  return {
    lang,
    indexLanguage: lang,
    canonical: (word) => word,
    variants: () => [],
    guesses: () => [],
    wanted: (word) => word,
    askingWords: [],
    ...rules[language],
  };
}
