import { isUnspaced } from './fold.ts';
import type { Unit } from './mark-matches.ts';

export interface ExcerptPart {
  text: string;
  isMatch: boolean;
}

/** In words. Three letters of a script without spaces take the room of one. */
const length = 24;
const lead = 5;

/** The passage with the most matches, as plain text, so that nothing in it becomes markup. */
export function excerptOf(units: Unit[]): ExcerptPart[] {
  let end = 0;
  const placed = units.map((unit) => {
    const at = end;
    end += unit.text.length < 3 && (isUnspaced(unit.text) || !unit.endsWord) ? 1 / 3 : 1;
    return { ...unit, at };
  });
  const candidates = placed.flatMap(({ isMatch, at }) => (isMatch ? at : [])).slice(0, 200);
  const matchesFrom = (start: number): number =>
    candidates.filter((at) => at >= start && at < start + length - lead).length;
  const densest = candidates.toSorted((a, b) => matchesFrom(b) - matchesFrom(a))[0] ?? 0;
  const start = Math.max(0, densest - lead);

  const parts: ExcerptPart[] = [];
  for (const { text, isMatch, endsWord } of placed.filter(
    ({ at }) => at >= start && at < start + length,
  )) {
    if (parts.at(-1)?.isMatch === isMatch) parts.at(-1)!.text += text;
    else parts.push({ text, isMatch });
    if (endsWord) parts.push({ text: ' ', isMatch: false });
  }
  return parts;
}
