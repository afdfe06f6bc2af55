/** The letters of scripts that put no spaces between words. */
const unspaced = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ーｰ`;
const widePunctuation = '\u3001-\u303F・･！（），：；？｡-､';
const unspacedLetter = new RegExp(`[${unspaced}]`, 'u');
const unit = new RegExp(
  `[${unspaced}][\\p{M}ﾞﾟ]*|[${widePunctuation}]|[^${unspaced}${widePunctuation}]+`,
  'gu',
);

export const isUnspaced = (text: string): boolean => unspacedLetter.test(text);

/** Splits a word where a match may start or end: around each letter of a script without spaces. */
export const unitsOf = (word: string): string[] => word.match(unit) ?? [];

/** Letters that people type in place of one another, and that Unicode does not relate. */
const typedAs: Record<string, string> = {
  ...{ ß: 'ss', œ: 'oe', æ: 'ae', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' },
  ...{ ٱ: 'ا', ى: 'ي', ی: 'ي', ک: 'ك', ة: 'ه', ـ: '' },
};
const replaceable = new RegExp(`[${Object.keys(typedAs).join('')}]`, 'g');

/**
 * One form for all the ways of typing a text: no case, accents, vowel marks or width, and hiragana
 * for katakana. The voicing marks of kana stay, since バス and パス are different words.
 */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?![\u3099\u309A])\p{M}/gu, '')
    .replace(replaceable, (letter) => typedAs[letter]!)
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60))
    .normalize('NFC');
}

/** Drops what Pagefind does not index. */
export const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}+#]/gu, '');

/**
 * Each two letters that stand side by side. Text without spaces is indexed and looked up by these,
 * because no two word splitters agree. Pagefind would drop a voicing mark, so it becomes a letter.
 */
export function pairsOf(folded: string): string[] {
  const letters = [...folded].map((letter) =>
    letter.normalize('NFD').replace('\u3099', 'v').replace('\u309A', 'p'),
  );
  return letters.map((letter, at) => letter + (letters[at + 1] ?? ''));
}
