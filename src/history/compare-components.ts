import { memberLists, type MemberList } from '../api/api-model.ts';
import type { Change, Difference, Subject } from './change-model.ts';
import { pairByName, pairComponents } from './pair-up.ts';
import type { RecordedComponent, RecordedMember } from './record-model.ts';
import { canonicalValue, compareTypes } from './types/compare-types.ts';

export const added: Difference = { what: 'added', isBreaking: false };
export const removed: Difference = { what: 'removed', isBreaking: true };

const isRow = (subject: Subject, list: MemberList, name: string | undefined): boolean =>
  subject.kind === 'member' && subject.list === list && subject.name === name;

type Deprecatable = { deprecated?: string };

export function compareDeprecation(old: Deprecatable, next: Deprecatable): Difference[] {
  if ((old.deprecated === undefined) === (next.deprecated === undefined)) return [];
  return next.deprecated === undefined
    ? [{ what: 'undeprecated', isBreaking: false }]
    : [{ what: 'deprecated', isBreaking: false, note: next.deprecated }];
}

function compareDefaults(old: RecordedMember, next: RecordedMember): Difference[] {
  const [from, to] = [old.default ?? '', next.default ?? ''];
  const [a, b] = [from, to].map((text) => canonicalValue(text).replace(/^undefined$/, ''));
  if (a === b) return [];
  // What had to be given never used a default, and a flag that is not set is off.
  const isHarmless = old.required || [a, b].every((value) => value === '' || value === 'false');
  // A manifest says neither the type nor the default of a field that has become an accessor.
  const isUnknown = old.type && !next.type && !to;
  return [{ what: 'default', isBreaking: !isHarmless && !isUnknown, from, to }];
}

function compareMember(
  [old, next]: [RecordedMember, RecordedMember],
  [before, after]: [RecordedComponent, RecordedComponent],
  list: MemberList,
): Difference[] {
  const differences: Difference[] = [];
  const [from, to] = [old.type ?? '', next.type ?? ''];
  const isGot = old.readOnly || ['events', 'slots', 'methods'].includes(list);
  if (from && to) {
    const types = [before.types, after.types];
    const change = compareTypes(
      { text: from, types: types[0] },
      { text: to, types: types[1] },
      isGot ? 'got' : 'given',
    );
    if (change) differences.push(change);
  } else if (from !== to) {
    // A type that is not documented on one side says nothing of the code.
    differences.push({ what: 'retyped', isBreaking: false, from, to });
  }
  if (!old.required !== !next.required)
    differences.push({ what: next.required ? 'required' : 'optional', isBreaking: !old.required });
  if (!old.readOnly !== !next.readOnly)
    differences.push({ what: next.readOnly ? 'readOnly' : 'writable', isBreaking: !old.readOnly });
  return [...differences, ...compareDefaults(old, next), ...compareDeprecation(old, next)];
}

function compareElements(olds: string[] = [], nexts: string[] = []): Difference[] {
  if (olds.join() === nexts.join()) return [];
  // These have no attributes of their own.
  const isPlain = (tag: string): boolean => /^(\*|div|span)$/.test(tag);
  const isKept = (tag: string): boolean =>
    nexts.includes(tag) || (isPlain(tag) && nexts.length > 0);
  const [from, to] = [olds, nexts].map((tags) => tags.map((tag) => `<${tag}>`).join(', '));
  return [{ what: 'elements', isBreaking: !olds.every(isKept), from: from!, to: to! }];
}

function compareMembers(before: RecordedComponent, after: RecordedComponent): Change[] {
  const { name: component, kind: componentKind, page } = after;
  return memberLists.flatMap((list) =>
    pairByName(before[list], after[list]).flatMap(([old, next]) => {
      const { name } = (next ?? old)!;
      const subject = { kind: 'member', component, componentKind, list, name, page } as const;
      let differences = [old ? removed : added];
      if (old && next) differences = compareMember([old, next], [before, after], list);
      else if (next?.required) differences = [{ what: 'addedRequired', isBreaking: true }];
      return differences.map((difference) => ({ ...difference, subject }));
    }),
  );
}

/** An attribute and its property share a row, so a change to both is said once. */
function withoutRepeats(changes: Change[], versions: RecordedComponent[]): Change[] {
  const attributes = versions.flatMap((version) => version.attributes ?? []);
  const has = (list: MemberList, name: string, what: string): boolean =>
    changes.some(({ subject, ...one }) => one.what === what && isRow(subject, list, name));
  return changes.filter(
    ({ subject, what }) =>
      !attributes.some(
        ({ name, property }) => isRow(subject, 'props', property) && has('attributes', name, what),
      ),
  );
}

export function compareComponents(
  before: RecordedComponent[],
  after: RecordedComponent[],
): Change[] {
  return pairComponents(before, after).flatMap(([old, next]) => {
    const { name: component, page } = (next ?? old)!;
    const subject = { kind: 'component', component, page } as const;
    if (!old || !next) return { ...(old ? removed : added), subject };
    const own = [
      ...compareDeprecation(old, next),
      ...compareElements(old.attributesOf, next.attributesOf),
    ];
    return [
      ...own.map((difference) => ({ ...difference, subject })),
      ...withoutRepeats(compareMembers(old, next), [old, next]),
    ];
  });
}
