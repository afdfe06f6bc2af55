import type { MemberList } from '../api/api-model.ts';
import { pairComponents, pairKeyboards } from './pair-up.ts';
import type { ApiRecord, RecordedComponent, RecordedKeyboard } from './record-model.ts';

/** When a row came, and when it was deprecated. Neither is known of what the first record has. */
export interface Releases {
  since?: string | undefined;
  deprecatedIn?: string | undefined;
}

type Entry = { deprecated?: string } | undefined;

/** `entries` has, for each record, its entry for one row. */
function releasesOf(records: ApiRecord[], entries: Entry[]): Releases {
  const startOfLastRun = (holds: (entry: Entry) => boolean): string | undefined => {
    const last = entries.findLastIndex((entry) => !holds(entry));
    return last < 0 ? undefined : records[last + 1]?.version;
  };
  return {
    since: startOfLastRun(Boolean),
    deprecatedIn: startOfLastRun((entry) => entry?.deprecated !== undefined),
  };
}

/** A row that came with its component does not say so again. */
const within = (whole: Releases, { since, deprecatedIn }: Releases): Releases => ({
  since: since === whole.since ? undefined : since,
  deprecatedIn,
});

export function componentReleases(
  records: ApiRecord[],
  today: RecordedComponent,
): Releases & { ofMember(list: MemberList, name: string): Releases } {
  const versions = records.map(({ components }) => {
    const named = components.filter(({ name }) => name === today.name);
    return pairComponents(named, [today])[0]![0];
  });
  const whole = releasesOf(records, versions);
  const rowsOf = (list: MemberList, name: string): Entry[] =>
    versions.map((version) => version?.[list]?.find((row) => row.name === name));
  return {
    ...whole,
    ofMember: (list, name) => within(whole, releasesOf(records, rowsOf(list, name))),
  };
}

export function tokenReleases(records: ApiRecord[]): (name: string) => Releases {
  const indexes = records.map(({ tokens }) => new Map(tokens.map((token) => [token.name, token])));
  return (name) =>
    releasesOf(
      records,
      indexes.map((index) => index.get(name)),
    );
}

/** The version from which a table has had any of a row's keys. */
export function keysSince(
  records: ApiRecord[],
  today: RecordedKeyboard,
): (keys: string[]) => string | undefined {
  const tables = records.map(({ keyboard }) => pairKeyboards(keyboard, [today])[0]![0]);
  const sinceOf = (has: (key: string) => boolean): Releases =>
    releasesOf(
      records,
      tables.map((table) => (table?.rows.some(({ key }) => has(key)) ? {} : undefined)),
    );
  const whole = sinceOf(() => true);
  return (keys) =>
    within(
      whole,
      sinceOf((key) => keys.includes(key)),
    ).since;
}
