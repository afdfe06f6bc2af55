import type { Change, Difference } from './change-model.ts';
import { added, compareComponents, compareDeprecation, removed } from './compare-components.ts';
import { pairByName, pairKeyboards } from './pair-up.ts';
import type { Documented, RecordedKeyboard, RecordedToken } from './record-model.ts';

function compareTokens(before: RecordedToken[], after: RecordedToken[]): Change[] {
  return pairByName(before, after).flatMap(([old, next]) => {
    const { name, page } = (next ?? old)!;
    const subject = { kind: 'token', name, page } as const;
    if (!old || !next) return { ...(old ? removed : added), subject };
    const [from, to] = [old.values.join(' · '), next.values.join(' · ')];
    const differences = compareDeprecation(old, next);
    // Tokens exist so that their values can change.
    if (from !== to) differences.unshift({ what: 'value', isBreaking: false, from, to });
    return differences.map((difference) => ({ ...difference, subject }));
  });
}

/** Rows have no names. When a key loses one text and gains another, its row was reworded. */
function compareTexts(olds: Set<string>, nexts: Set<string>): Difference[] {
  const [gone, fresh] = [[...olds.difference(nexts)], [...nexts.difference(olds)]];
  if (fresh.length === 0) return gone.map((note) => ({ ...removed, note }));
  const what = gone.length > 0 ? 'reworded' : 'added';
  return fresh.map((note) => ({ what, isBreaking: false, note }));
}

function compareKeyboards(before: RecordedKeyboard[], after: RecordedKeyboard[]): Change[] {
  return pairKeyboards(before, after).flatMap(([old, next]) => {
    const { name: component, page } = (next ?? old)!;
    const [olds, nexts] = [old?.rows ?? [], next?.rows ?? []];
    const keys = new Set([...olds, ...nexts].map(({ key }) => key));
    return [...keys].toSorted().flatMap((name) => {
      const textsIn = (rows: typeof olds): Set<string> =>
        new Set(rows.filter(({ key }) => key === name).map(({ does }) => does));
      const subject = { kind: 'key', component, name, page } as const;
      return compareTexts(textsIn(olds), textsIn(nexts)).map((one) => ({ ...one, subject }));
    });
  });
}

/** The differences between two records, with those that break users' code first. */
export const compare = (before: Documented, after: Documented): Change[] =>
  [
    ...compareComponents(before.components, after.components),
    ...compareTokens(before.tokens, after.tokens),
    ...compareKeyboards(before.keyboard, after.keyboard),
  ].toSorted((a, b) => Number(b.isBreaking) - Number(a.isBreaking));
