import { readFileSync } from 'node:fs';
import path from 'node:path';
import { factOf, type FileFact } from '../../base/cache/file-facts.ts';
import { isFile, statOf } from '../../base/files/disk.ts';
import { fileOfModule } from '../../base/modules/module-ids.ts';
import { configsAbove, tsconfigNames } from '../../base/modules/tsconfigs.ts';
import { isInstalled, isOwnSource } from '../../base/package-paths.ts';
import { isAstrosVirtualModule } from '../internals.ts';
import { isFailingModule } from '../vite/broken-stories-plugin.ts';
import type { Fingerprint } from './project-fingerprint.ts';

/** What tells the bundler how to read the files below it, or which packages are installed. */
const settingFiles = [
  'package.json',
  'package-lock.json',
  'pnpm-lock.yaml',
  'yarn.lock',
  'bun.lock',
  'node_modules/.package-lock.json',
  'node_modules/.pnpm/lock.yaml',
  '.browserslistrc',
  ...tsconfigNames,
];

/** A folder, and all above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.posix.dirname(folder);
  return parent === folder || parent === '.' ? [folder] : [folder, ...foldersUpFrom(parent)];
}

const foldersOf = (files: string[]): string[] => [...new Set(files.map(path.posix.dirname))];
const withThoseAbove = (folders: string[]): string[] => [
  ...new Set(folders.flatMap(foldersUpFrom)),
];

/** Such code is compiled with more than its text: the environment, or a list of files. */
const looksAround = (file: string): boolean =>
  /import\.meta\.(env|glob)/.test(readFileSync(file, 'latin1'));

/** The files of the tsconfigs in some folders, with all that they extend. */
const tsconfigsIn = (folders: string[]): string[] =>
  folders
    .filter((folder) => tsconfigNames.some((name) => isFile(`${folder}/${name}`)))
    .flatMap((folder) => configsAbove(folder).flat())
    .flatMap(({ path: file, sources }) => sources ?? file);

/**
 * What a bundle took from the disk, beyond the files that the project's fingerprint covers.
 * Nothing, if that cannot be known: a module depends on more than files or was not found, or a file has changed
 * since the fingerprint was taken.
 */
export function bundleFacts(
  ids: string[],
  root: string,
  { covered, takenAt }: Fingerprint,
): FileFact[] | undefined {
  if (ids.some((id) => isAstrosVirtualModule(id) || isFailingModule(id))) return undefined;
  const files = [...new Set(ids.map(fileOfModule))].filter(
    (file) => covered.has(file) || (path.isAbsolute(file) && !isOwnSource(file) && isFile(file)),
  );
  const written = files.filter((file) => !isInstalled(file));
  if (written.some(looksAround)) return undefined;

  const others = files.filter((file) => !covered.has(file));
  const settings = [
    ...withThoseAbove([root, ...foldersOf(others)]).flatMap((folder) =>
      settingFiles.map((name) => path.posix.join(folder, name)),
    ),
    ...tsconfigsIn(withThoseAbove([root, ...foldersOf(written)])),
  ];
  const facts = [
    ...[...new Set([...others, ...settings])].map((file) => factOf('content', file)),
    // A new file beside one of them may take its place in an import.
    ...foldersOf(others).map((folder) => factOf('names', folder)),
  ];
  const hasChanged = (file: string): boolean => (statOf(file)?.mtimeMs ?? 0) >= takenAt;
  return [...files, ...settings].some(hasChanged) ? undefined : facts;
}
