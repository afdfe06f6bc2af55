import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import path from 'node:path';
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

export const listFolder = (folder: string): string[] =>
  statOf(folder)?.isDirectory() ? readdirSync(folder).sort() : [];

export const relativePath = (from: string, to: string): string =>
  normalizePath(path.relative(from, to));

export function isInside(folder: string, file: string): boolean {
  const relative = relativePath(folder, file);
  return relative.split('/')[0] !== '..' && !path.isAbsolute(relative);
}
