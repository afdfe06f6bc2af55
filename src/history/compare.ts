import type { Change, Difference } from './change-model.ts';
import { added, compareComponents, compareDeprecation, removed } from './compare-components.ts';
import { pairByName, pairKeyboards } from './pair-up.ts';
import type { Documented, RecordedKey, RecordedKeyboard, RecordedToken } from './record-model.ts';

/** A type that is both given and got may be compatible one way only, and then it is breaking. */
function onceForEachType(changes: Change[]): Change[] {
  const groups = Map.groupBy(changes, (change) =>
    change.subject.kind === 'type' && 'from' in change
      ? [change.subject.name, change.from, change.to].join('\n')
      : change,
  );
  const joined = [...groups.values()].map((same) => {
    const worst = same.find(({ isBreaking }) => isBreaking) ?? same[0]!;
    if (worst.subject.kind !== 'type') return worst;
    const all = same.flatMap(({ subject }) => (subject.kind === 'type' ? subject.users : []));
    const users = [...new Map(all.map((user) => [JSON.stringify(user), user])).values()];
    return { ...worst, subject: { ...worst.subject, users } };
  });
  const isOfType = ({ subject }: Change): number => Number(subject.kind === 'type');
  return joined.toSorted((a, b) => isOfType(a) - isOfType(b));
}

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

/** An author's rows have no names. When a key loses one of them and gains a row, it was reworded. */
function compareRows(olds: RecordedKey[], nexts: RecordedKey[]): Difference[] {
  const onlyIn = (rows: RecordedKey[], others: RecordedKey[]): RecordedKey[] => {
    const byId = new Map(rows.map((row) => [row.pattern ?? row.does, row]));
    for (const { pattern, does } of others) byId.delete(pattern ?? does);
    return [...byId.values()];
  };
  const [gone, fresh] = [onlyIn(olds, nexts), onlyIn(nexts, olds)];
  const lost = gone.filter(({ pattern }) => pattern ?? fresh.length === 0);
  const what = lost.length < gone.length ? 'reworded' : 'added';
  return [
    ...lost.map(({ does }) => ({ ...removed, note: does })),
    ...fresh.map(({ does }): Difference => ({ what, isBreaking: false, note: does })),
  ];
}

function compareKeyboards(before: RecordedKeyboard[], after: RecordedKeyboard[]): Change[] {
  return pairKeyboards(before, after).flatMap(([old, next]) => {
    const { name: component, page } = (next ?? old)!;
    const [olds, nexts] = [old?.rows ?? [], next?.rows ?? []];
    const keys = new Set([...olds, ...nexts].map(({ key }) => key));
    return [...keys].toSorted().flatMap((name) => {
      const rowsOf = (rows: RecordedKey[]): RecordedKey[] => rows.filter(({ key }) => key === name);
      const subject = { kind: 'key', component, name, page } as const;
      return compareRows(rowsOf(olds), rowsOf(nexts)).map((one) => ({ ...one, subject }));
    });
  });
}

/** The differences between two records, with those that break users' code first. */
export const compare = (before: Documented, after: Documented): Change[] =>
  [
    ...onceForEachType(compareComponents(before.components, after.components)),
    ...compareTokens(before.tokens, after.tokens),
    ...compareKeyboards(before.keyboard, after.keyboard),
  ].toSorted((a, b) => Number(b.isBreaking) - Number(a.isBreaking));
