import { AuthorError, throwFaults } from '../../base/errors/author-error.ts';
import { wordsFor } from '../../base/words/site-words.ts';
import type { Change } from '../../history/change-model.ts';
import { compare } from '../../history/compare.ts';
import { changeLine, describeChange } from '../../history/describe-change.ts';
import { readHistory } from '../../history/read-records.ts';
import { recordsFolder, type ApiRecord } from '../../history/record-model.ts';
import { compareVersions, isVersion } from '../../history/versions.ts';
import { count } from '../count.ts';
import { findSite } from '../scaffold/find-site.ts';
import { documentedToday } from './documented-today.ts';

function recordOf(version: string, records: ApiRecord[]): ApiRecord {
  const found =
    isVersion(version) && records.find((one) => compareVersions(one.version, version) === 0);
  if (found) return found;
  throw new AuthorError(
    `There is no record of version ${version}.`,
    `These are recorded: ${records.map((record) => record.version).join(', ')}.`,
  );
}

/** Markdown, for a comment on a pull request. */
function report(changes: Change[], range: string): string {
  if (changes.length === 0) return `No API changes ${range}.`;
  const words = wordsFor('en');
  const section = (isBreaking: boolean, noun: string): string[] => {
    const lines = changes
      .filter((change) => change.isBreaking === isBreaking)
      .map((change) => changeLine(describeChange(change, words)));
    return lines.length > 0 ? [`### ${count(lines.length, noun)}`, lines.join('\n')] : [];
  };
  return [
    `## API changes ${range}`,
    ...section(true, 'breaking change'),
    ...section(false, 'compatible change'),
  ].join('\n\n');
}

/** Compares today with a record, which is the last unless one is named, or two records with each other. */
export async function diff(
  [from, to, ...more]: string[],
  cwd: string,
): Promise<{ text: string; isBreaking: boolean }> {
  if (more.length > 0)
    throw new AuthorError('Give at most two versions.', 'For example: vitrine diff 1.1.0 1.2.0');
  const { root } = findSite(cwd);
  const { records, faults } = readHistory(root);
  throwFaults(faults);
  if (records.length === 0) {
    throw new AuthorError(
      `There is no record in ${recordsFolder}/ to compare with.`,
      'Make one from your last release with "vitrine release VERSION", and commit it.',
    );
  }
  const before = from === undefined ? records.at(-1)! : recordOf(from, records);
  const after = to === undefined ? undefined : recordOf(to, records);
  const changes = compare(before, after ?? (await documentedToday(root)));
  const range = after ? `from ${before.version} to ${after.version}` : `since ${before.version}`;
  return { text: report(changes, range), isBreaking: changes.some((change) => change.isBreaking) };
}
