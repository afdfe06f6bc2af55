import { fold, isUnspaced, lettersOf, pairsOf, unitsOf } from './fold.ts';
import type { Spelling } from './spelling.ts';

/**
 * Pagefind cannot be told that two words are the same. So the copy of a page that it indexes has,
 * before each block of text, the other forms of its words, between these two invisible signs.
 */
export const [aliasesStart, aliasesEnd] = ['\u2063', '\u2064'];

export const withoutAliases = (text: string): string =>
  text.replace(/\u2063[^\u2064]*\u2064? ?/g, '').trim();

export interface Aliases {
  sure: string[];
  guessed: string[];
}

/** The forms of a word in a script with spaces, and of its parts, as in `l’élément` or `onChange`. */
export function aliasesOfWord(word: string, spelling: Spelling): Aliases {
  const parts = word.split(/[^\p{L}\p{M}\p{N}\u00AD]+|(?<=\p{Ll})(?=\p{Lu})/u);
  const aliases: Aliases = { sure: [], guessed: [] };
  for (const part of new Set([word, ...parts.filter((one) => one.length > 1)])) {
    const form = spelling.canonical(lettersOf(fold(part)));
    if (!form) continue;
    aliases.sure.push(form, ...spelling.variants(form));
    if (parts.includes(part))
      aliases.guessed.push(...spelling.guesses(form, /^\p{Lu}/u.test(part)));
  }
  return aliases;
}

/** What Pagefind makes of a word by itself. It splits only at the punctuation of ASCII. */
function indexedForms(word: string): string[] {
  const parts = word.split(/[!-/:-@[-`{-~]+|(?<=[a-z])(?=[A-Z])/);
  const plain = (text: string): string =>
    text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').normalize('NFC');
  return [lettersOf(plain(word)), ...parts.map(plain)];
}

/**
 * Finds the runs of letters from scripts without spaces, as the positions of their units. A run goes
 * on over a line break in the source, and over the dot in ドロップ・ダウン.
 */
export function unspacedRuns(units: string[]): number[][] {
  const runs: number[][] = [[]];
  units.forEach((unit, at) => {
    if (isUnspaced(unit)) runs.at(-1)!.push(at);
    else if (unit !== '・' && unit !== '･' && runs.at(-1)!.length > 0) runs.push([]);
  });
  return runs.filter((run) => run.length > 0);
}

/** Returns a function that gives the forms that a block of text should be found by, and is not yet. */
export function aliasFinder(spelling: Spelling): (text: string) => Aliases {
  const known = new Map<string, Aliases>();
  function missingForms(word: string): Aliases {
    const indexed = indexedForms(word);
    const all = unitsOf(word).flatMap((unit) =>
      isUnspaced(unit) ? [] : aliasesOfWord(unit, spelling),
    );
    const missing = (kind: keyof Aliases): string[] =>
      all.flatMap((one) => one[kind]).filter((form) => !indexed.includes(form));
    return { sure: missing('sure'), guessed: missing('guessed') };
  }

  return (text) => {
    const words = text.split(/\s+/);
    const units = isUnspaced(text) ? words.flatMap(unitsOf) : [];
    const pairs = unspacedRuns(units).flatMap((run) =>
      pairsOf(fold(run.map((at) => units[at]).join(''))),
    );
    const forms = words.map(
      (word) => known.get(word) ?? known.set(word, missingForms(word)).get(word)!,
    );
    return {
      sure: [...new Set([...pairs, ...forms.flatMap(({ sure }) => sure)])],
      guessed: [...new Set(forms.flatMap(({ guessed }) => guessed))],
    };
  };
}
