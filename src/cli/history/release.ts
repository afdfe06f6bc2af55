import { AuthorError, throwFaults } from '../../base/errors/author-error.ts';
import { recordName } from '../../history/read-records.ts';
import { rejectUnusableVersion, writeRecord } from '../../history/write-record.ts';
import { count } from '../count.ts';
import { openSite } from '../open-site.ts';
import { findSite } from '../scaffold/find-site.ts';
import { documentedToday } from './documented-today.ts';

/** Records what the site documents. Resolves to what to tell the author. */
export async function release([version, ...more]: string[], cwd: string): Promise<string> {
  if (version === undefined || more.length > 0)
    throw new AuthorError('Give one version to record.', 'For example: vitrine release 1.2.0');
  const { root } = findSite(cwd);
  rejectUnusableVersion(root, version);
  const run = await openSite(root);
  throwFaults(run.site.history.faults);

  const documented = await documentedToday(run);
  const { components, tokens, keyboard } = documented;
  if (components.length + tokens.length + keyboard.length === 0) {
    throw new AuthorError(
      'The site documents no API, so there is nothing to record.',
      'Add a <PropTable>, <TokenTable> or <KeyboardTable> to a page, or run "vitrine discover".',
    );
  }
  writeRecord(root, version, documented);
  return `Wrote ${recordName(version)}, with ${count(components.length, 'component')}, ${count(tokens.length, 'token')} and ${count(keyboard.length, 'keyboard table')}. Commit it with your release.`;
}
