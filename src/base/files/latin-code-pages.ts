// The code pages for Czech, Turkish and their neighbours use the bytes of Windows-1252's letters
// for letters of their own, so a file in one of them decodes without an error, and wrongly.

export const westernAlphabets: Record<string, string> = {
  de: 'äöüßé',
  fr: 'àâæçéèêëîïôœùûüÿ',
  es: 'áéíóúüñºª',
  ca: 'àçéèíïóòúü',
  it: 'àèéìòù',
  pt: 'áâãàçéêíóôõúüºª',
  nl: 'áéèëíïóöúü',
  sv: 'åäöæøé',
  no: 'åæøéèêóòô',
  da: 'åæøé',
  fi: 'åäöšž',
  et: 'äöõüšž',
  is: 'áðéíóúýþæö',
  fo: 'áðíóúýæø',
};

const centralAlphabets = [
  'áčďéěíňóřšťúůýž',
  'áäčďéíĺľňóôŕšťúýž',
  'ąćęłńóśźż',
  'áéíóöőúüű',
  'čćđšž',
  'ăâîşţ',
];

const codePages: Array<[name: string, alphabets: string[]]> = [
  ['Windows-1254', ['âçğıîöşûü']],
  ['Windows-1250', centralAlphabets],
  ['ISO-8859-2', centralAlphabets],
  ['Windows-1257', ['ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž']],
];

/** A capital İ becomes an i and a dot, neither of which counts. */
const lettersOf = (text: string): string[] => text.toLowerCase().match(/[^\P{L}\0-\x7fµ]/gu) ?? [];

export const fitsAlphabet = (text: string, alphabet: string): boolean =>
  lettersOf(text).every((letter) => alphabet.includes(letter));

const isWestern = (word: string): boolean =>
  !/[^\P{L}][³¹¼¾±¶¿][a-z]/iu.test(word) &&
  Object.values(westernAlphabets).some((alphabet) => fitsAlphabet(word, alphabet));

/** Another way to read a file, which is also text in one language. */
export interface OtherReading {
  encoding: string;
  /** A word that differs: where it is, as Windows-1252 has it, and as the other has it. */
  offset: number;
  word: string;
  otherWord: string;
  /** Whether that word, as Windows-1252 has it, is in no Western language. */
  isCertain: boolean;
}

export function findOtherReading(bytes: Uint8Array): OtherReading | undefined {
  const decode = (label: string): string =>
    new TextDecoder(label).decode(bytes).replace(/\r\n?/g, '\n');
  const text = decode('windows-1252');
  for (const [encoding, alphabets] of codePages) {
    // Each byte is one character in both, so their offsets agree.
    const other = decode(encoding);
    const differing = [...other.matchAll(/\p{L}+/gu)]
      .map(({ 0: otherWord, index }) => ({
        offset: index,
        word: text.slice(index, index + otherWord.length),
        otherWord,
      }))
      // A sign that stands alone, such as £ or the ³ of m³, is no letter in disguise.
      .filter(
        ({ word, otherWord }) => word !== otherWord && /\p{L}/u.test(word.replace(/^.?m³$/, '')),
      );
    if (differing.length === 0) continue;
    // A name from another language may be among the words.
    const words = other.match(/\p{L}*[^\P{L}\0-\x7f]\p{L}*/gu)!;
    const fits = (alphabet: string): boolean =>
      words.filter((word) => fitsAlphabet(word, alphabet)).length >= words.length * 0.9;
    if (!alphabets.some(fits)) continue;
    const proof = differing.find(({ word }) => !isWestern(word));
    return { encoding, ...(proof ?? differing[0]!), isCertain: Boolean(proof) };
  }
  return undefined;
}
