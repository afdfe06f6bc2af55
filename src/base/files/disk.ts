import {
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  type Dirent,
  type Stats,
} from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { AuthorError } from '../errors/author-error.ts';
import { compareText } from '../text.ts';
import { normalizePath } from './slashes.ts';

/** Follows links. Anything that cannot be reached counts as absent. */
export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (file: string): boolean => statOf(file)?.isFile() ?? false;

export const realPath = (file: string): string =>
  statOf(file) ? normalizePath(realpathSync(file)) : file;

/** The real path of a folder that is given as a URL, with no slash at its end. */
export const folderAt = (url: URL): string =>
  realPath(normalizePath(fileURLToPath(url))).replace(/\/$/, '');

export function readBytes(file: string, name = file): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new AuthorError(
      `${name} cannot be read (${(error as NodeJS.ErrnoException).code}).`,
      'Check that it is a file, and that you have permission to read it.',
    );
  }
}

/** What a folder holds, in the order of names. One that does not exist holds nothing. */
export function entriesOf(folder: string, name = folder): Dirent[] {
  if (!statOf(folder)?.isDirectory()) return [];
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
  } catch (error) {
    throw new AuthorError(
      `The folder ${name} cannot be read (${(error as NodeJS.ErrnoException).code}).`,
      'Check that you have permission to read it, or move it elsewhere.',
    );
  }
}

export const listFolder = (folder: string): string[] => entriesOf(folder).map(({ name }) => name);

export const relativePath = (from: string, to: string): string =>
  normalizePath(path.relative(from, to));

export function isInside(folder: string, file: string): boolean {
  const relative = relativePath(folder, file);
  return relative.split('/')[0] !== '..' && !path.isAbsolute(relative);
}
