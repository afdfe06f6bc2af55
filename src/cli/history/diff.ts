import { AuthorError, throwFaults } from '../../base/errors/author-error.ts';
import { wordsFor } from '../../base/words/site-words.ts';
import type { Change } from '../../history/change-model.ts';
import { compare } from '../../history/compare.ts';
import { changeLine, describeChange } from '../../history/describe-change.ts';
import { readHistory, recordedVersions } from '../../history/read-records.ts';
import { recordsFolder, type ApiRecord } from '../../history/record-model.ts';
import { compareVersions, isVersion } from '../../history/versions.ts';
import { count } from '../count.ts';
import { openSite } from '../open-site.ts';
import { findSite } from '../scaffold/find-site.ts';
import { documentedToday } from './documented-today.ts';

/** A version as the name of its record spells it. */
function findVersion(version: string, recorded: string[]): string {
  const found = isVersion(version) && recorded.find((one) => compareVersions(one, version) === 0);
  if (found) return found;
  throw new AuthorError(
    `There is no record of version ${version}.`,
    `These are recorded: ${recorded.join(', ')}.`,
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
  const recorded = recordedVersions(root);
  if (recorded.length === 0) {
    throw new AuthorError(
      `There is no record in ${recordsFolder}/ to compare with.`,
      'Make one from your last release with "vitrine release VERSION", and commit it.',
    );
  }
  const before = from === undefined ? recorded.at(-1)! : findVersion(from, recorded);
  const after = to === undefined ? undefined : findVersion(to, recorded);

  // Two records can be compared without the site, which is slow to open.
  const run = after ? undefined : await openSite(root);
  const { records, faults } = run?.site.history ?? readHistory(root);
  throwFaults(faults);
  const recordOf = (version: string): ApiRecord => records.find((one) => one.version === version)!;
  const changes = compare(recordOf(before), run ? await documentedToday(run) : recordOf(after!));
  const range = after ? `from ${before} to ${after}` : `since ${before}`;
  return { text: report(changes, range), isBreaking: changes.some((change) => change.isBreaking) };
}
