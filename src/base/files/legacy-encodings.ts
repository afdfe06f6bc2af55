import { westernAlphabets } from './latin-code-pages.ts';

/** The punctuation that Western text has between its words. */
const punctuation = '\u00a0\u00ad‘’“”„«»‹›–—…•·€™';
const words = new RegExp(`(?:[a-z]|[^\\0-\\x7f${punctuation}])+`, 'gi');
const alphabets = Object.values(westernAlphabets);
/** Bytes that start a character in Shift JIS, and next to nothing in Windows-1252. */
const neverUsed = /[\x80-\x9fƒ]/;
/** Among these are Polish letters in Windows-1250. */
const neverInWord = /[‚†‡ˆ‰˜¤¦¨¬¯¸][^\0-\x7f]|[³¹][a-z]|[a-z]{3}[³¹]/i;

const beyondAscii = (text: string): string[] => text.match(/[^\0-\x7f]/gu) ?? [];

function isGarbled(word: string): boolean {
  if (neverUsed.test(word) || neverInWord.test(word)) return true;
  const runs = word.toLowerCase().match(/^[^a-z\P{L}]{2,}$|[^a-z]{4,}/gu) ?? [];
  const isMeant = (signs: string[]): boolean =>
    new Set(signs).size === 1 || alphabets.some((one) => signs.every((sign) => one.includes(sign)));
  return runs.some((run) => !isMeant([...run]));
}

const shareOf = (pattern: RegExp, parts: string[]): number =>
  parts.filter((part) => pattern.test(part)).length / parts.length;

const isJapanese = (text: string): boolean =>
  shareOf(/[ぁ-ヿ]/, beyondAscii(text)) > 0.2 && !/[ｦ-ﾟ]{3}/.test(text);
const isChinese = (text: string): boolean =>
  shareOf(/[\p{sc=Han}\p{P}\s]/u, beyondAscii(text)) > 0.9;

/** Most bytes are valid in several encodings, so those with the strictest test come first. */
const encodings: Array<[name: string, label: string, fits: (text: string) => boolean]> = [
  ['Shift JIS', 'shift_jis', isJapanese],
  ['EUC-JP', 'euc-jp', isJapanese],
  ['CP949', 'euc-kr', (text) => shareOf(/[가-힣\p{P}]/u, beyondAscii(text)) > 0.95],
  [
    'Windows-1251',
    'windows-1251',
    (text) =>
      shareOf(/^(\p{Lu}?\p{Ll}+|\p{Lu}+)$/u, text.match(/[^\0-\x7f\p{P}\s]+/gu) ?? []) > 0.9,
  ],
  ['GBK', 'gbk', isChinese],
  ['Big5', 'big5', isChinese],
];

function likelyEncoding(bytes: Uint8Array): string | undefined {
  const fitting = encodings.filter(([, label, fits]) => {
    try {
      return fits(new TextDecoder(label, { fatal: true }).decode(bytes));
    } catch {
      return false;
    }
  });
  // A few words may fit two.
  const isShort = bytes.filter((byte) => byte > 0x7f).length < 40;
  return (
    fitting
      .slice(0, isShort ? 2 : 1)
      .map(([name]) => name)
      .join(' or ') || undefined
  );
}

/**
 * Whether `text`, which is `bytes` read as Windows-1252, is in no Western language. `likely` is
 * good enough for a message. It is not good enough to publish by: Greek would pass for Russian.
 */
export function findGarbling(
  bytes: Uint8Array,
  text: string,
): { offset: number; likely: string | undefined } | undefined {
  const found = [...text.matchAll(words)].filter(([word]) => /[^a-z]/i.test(word));
  const garbled = found.filter(([word]) => isGarbled(word));
  const count = (some: RegExpExecArray[]): number => beyondAscii(some.join('')).length;
  if (count(garbled) < 2 || count(garbled) * 5 < count(found)) return undefined;
  const likely = likelyEncoding(bytes);
  // A few odd signs that are no other language either may be meant.
  return likely || count(garbled) >= 8 ? { offset: garbled[0]!.index, likely } : undefined;
}
