import { aliasesEnd, aliasesOfWord, aliasesStart, unspacedRuns } from './aliases.ts';
import { fold, isUnspaced, lettersOf, unitsOf } from './fold.ts';
import type { Spelling } from './spelling.ts';

/** A word, or one letter of a script without spaces. */
export interface Unit {
  text: string;
  isMatch: boolean;
  endsWord: boolean;
}

/** What was looked for. */
export interface Sought {
  terms: string[];
  spelling: Spelling | undefined;
}

interface Block {
  /** Those of its aliases that Pagefind matched. */
  aliases: Set<string>;
  words: Array<{ text: string; isMatch: boolean }>;
}

function blocksOf(content: string, locations: Set<number>): Block[] {
  const blocks: Block[] = [{ aliases: new Set(), words: [] }];
  let isAlias = false;
  content.split(' ').forEach((text, at) => {
    if (text.startsWith(aliasesStart)) blocks.push({ aliases: new Set(), words: [] });
    isAlias ||= text.startsWith(aliasesStart);
    const { aliases, words } = blocks.at(-1)!;
    if (!isAlias) words.push({ text, isMatch: locations.has(at) });
    else if (locations.has(at)) aliases.add(text);
    isAlias &&= !text.startsWith(aliasesEnd);
  });
  return blocks;
}

function markUnspaced(units: Unit[], terms: string[]): void {
  for (const run of unspacedRuns(units.map(({ text }) => text))) {
    const letters = run.map((at) => fold(units[at]!.text));
    const text = letters.join('');
    const owners = run.flatMap((at, index) => Array<number>(letters[index]!.length).fill(at));
    for (const term of terms) {
      for (let at = text.indexOf(term); at >= 0; at = text.indexOf(term, at + 1)) {
        const last = at + term.length - (text[at + term.length] === 'ー' ? 0 : 1);
        for (const unit of units.slice(owners[at], owners[last]! + 1)) unit.isMatch = true;
      }
    }
  }
}

function markBlock({ aliases, words }: Block, { terms, spelling }: Sought): Unit[] {
  const hasAlias = (text: string): boolean =>
    aliases.size > 0 &&
    Object.values(aliasesOfWord(text, spelling!))
      .flat()
      .some((form) => aliases.has(form));
  const units = words.flatMap((word) => {
    // Pagefind ends each block with a full stop, which is not that of these scripts.
    const texts = unitsOf(word.text).filter(
      (text, at, all) => text !== '.' || !isUnspaced(all[at - 1] ?? '') || at < all.length - 1,
    );
    const isWhole = word.isMatch && !isUnspaced(word.text);
    return texts.map((text, at) => ({
      text,
      isMatch:
        !isUnspaced(text) &&
        ((isWhole && lettersOf(text) !== '') || (isWhole && texts.length === 1) || hasAlias(text)),
      endsWord: at === texts.length - 1,
    }));
  });
  if (aliases.size > 0 || words.some(({ isMatch }) => isMatch))
    markUnspaced(units, terms.filter(isUnspaced).map(fold));
  return units;
}

/** A page's text without its aliases, with what Pagefind found at `locations` marked. */
export const markMatches = (content: string, locations: number[], sought: Sought): Unit[] =>
  blocksOf(content, new Set(locations)).flatMap((block) => markBlock(block, sought));

/**
 * Whether a page that Pagefind offers really holds a term. It passes over a term that no page has,
 * or offers any start of it, and the pairs of a run of letters may be far apart.
 */
export function holdsTerm(
  { content, locations }: { content: string; locations: number[] },
  term: string,
): boolean {
  if (isUnspaced(term)) {
    const text = content.replace(/\u2063[^\u2064]*\u2064/g, '|').replace(/[ ・･]/g, '');
    return fold(text).includes(term);
  }
  const words = content.split(' ');
  // A stemmer may have taken the rest.
  const start = term.slice(0, Math.max(3, Math.ceil(term.length * 0.6)));
  return locations.some((at) => lettersOf(fold(words[at] ?? '')).includes(start));
}
