import { mkdirSync, writeFileSync } from 'node:fs';
import { AuthorError } from '../base/errors/author-error.ts';
import { isObject } from '../base/files/read-json.ts';
import { recordedVersions, recordName } from './read-records.ts';
import { formatVersion, recordsFolder, type Documented } from './record-model.ts';
import { compareVersions, isVersion } from './versions.ts';

const holdsObjects = (value: unknown): boolean => Array.isArray(value) && value.some(isObject);

/** JSON with one row on each line, so that the difference between two records is easy to review. */
function stringify(value: unknown, indent = ''): string {
  const inner = `${indent}  `;
  const block = (open: string, lines: string[], close: string): string =>
    `${open}\n${lines.map((line) => inner + line).join(',\n')}\n${indent}${close}`;
  if (Array.isArray(value)) {
    const items = value.map((item) => stringify(item, inner));
    return holdsObjects(value) ? block('[', items, ']') : `[${items.join(', ')}]`;
  }
  if (!isObject(value)) return JSON.stringify(value);
  const fields = Object.entries(value).flatMap(([key, one]) =>
    one === undefined ? [] : `"${key}": ${stringify(one, inner)}`,
  );
  return Object.values(value).some(holdsObjects)
    ? block('{', fields, '}')
    : `{ ${fields.join(', ')} }`;
}

export function rejectUnusableVersion(root: string, version: string): void {
  if (!isVersion(version)) {
    throw new AuthorError(
      `"${version}" is not a version.`,
      'Give numbers, such as 1.2, 1.2.0 or 2.0.0-beta.1, so that records can be put in order.',
    );
  }
  const same = recordedVersions(root).find((other) => compareVersions(other, version) === 0);
  if (same) {
    throw new AuthorError(
      `${recordName(same)} already exists, and a record is never overwritten.`,
      'Give the next version. If that one was never published, delete its file first.',
    );
  }
}

export function writeRecord(root: string, version: string, documented: Documented): void {
  rejectUnusableVersion(root, version);
  const text = `${stringify({ formatVersion, version, ...documented })}\n`;
  try {
    mkdirSync(`${root}/${recordsFolder}`, { recursive: true });
    writeFileSync(`${root}/${recordName(version)}`, text, { flag: 'wx' });
  } catch (error) {
    throw new AuthorError(
      `${recordName(version)} cannot be written (${(error as NodeJS.ErrnoException).code}).`,
      `Check that ${recordsFolder} is a folder, and that you have permission to write in it.`,
    );
  }
}
