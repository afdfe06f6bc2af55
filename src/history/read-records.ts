import { AuthorError, collectFault } from '../base/errors/author-error.ts';
import { isFile, listFolder } from '../base/files/disk.ts';
import { isObject, readJson } from '../base/files/read-json.ts';
import { damagedField } from './check-record.ts';
import { formatVersion, recordsFolder, type ApiRecord } from './record-model.ts';
import { unshareTypes, type StoredDocumented } from './shared-types.ts';
import { compareVersions, isVersion } from './versions.ts';

export interface History {
  /** Oldest first. With one unreadable there are none, as the rest would tell a wrong story. */
  records: ApiRecord[];
  faults: AuthorError[];
}

export const recordName = (version: string): string => `${recordsFolder}/${version}.json`;

/** Oldest first. The folder may hold other files too. */
export const recordedVersions = (root: string): string[] =>
  listFolder(`${root}/${recordsFolder}`)
    .flatMap((name) => /^(.+)\.json$/.exec(name)?.[1] ?? [])
    .filter((version) => isVersion(version) && isFile(`${root}/${recordName(version)}`))
    .toSorted(compareVersions);

function readRecord(root: string, version: string): ApiRecord {
  const name = recordName(version);
  const remedy = `Restore it from version control. If it is not a record that "vitrine release" made, move it out of ${recordsFolder}/.`;
  const value = readJson(`${root}/${name}`, name, remedy);
  const format = isObject(value) ? value.formatVersion : undefined;
  if (typeof format === 'number' && format > formatVersion) {
    throw new AuthorError(
      `${name} has format version ${format}, which is newer than this Vitrine can read (${formatVersion}).`,
      'Upgrade the vitrine package.',
    );
  }
  const field = format === formatVersion ? damagedField(value as object) : 'formatVersion';
  if (field) throw new AuthorError(`${name} is damaged: "${field}" is missing or wrong.`, remedy);
  // A record is known by its file, which the author may rename.
  return { formatVersion, version, ...unshareTypes(value as StoredDocumented) };
}

export function readHistory(root: string): History {
  const faults: AuthorError[] = [];
  const records = (collectFault(faults, () => recordedVersions(root)) ?? []).flatMap(
    (version) => collectFault(faults, () => readRecord(root, version)) ?? [],
  );
  return { records: faults.length > 0 ? [] : records, faults };
}
