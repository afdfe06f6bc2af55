import { readFileSync } from 'node:fs';
import path from 'node:path';
import { factOf, type FileFact } from '../../base/cache/file-facts.ts';
import { isFile, isInside, statOf } from '../../base/files/disk.ts';
import { fileOfModule } from '../../base/modules/module-ids.ts';
import { configsAbove } from '../../base/modules/tsconfigs.ts';
import { packagePath } from '../../base/package-paths.ts';
import { isAstrosVirtualModule } from '../internals.ts';

/** What tells the bundler how to read the files below it, or which packages are installed. */
const settingFiles = [
  'package.json',
  'package-lock.json',
  'pnpm-lock.yaml',
  'yarn.lock',
  'bun.lock',
  '.browserslistrc',
];

/** A folder, and all above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.posix.dirname(folder);
  return parent === folder || parent === '.' ? [folder] : [folder, ...foldersUpFrom(parent)];
}

const isInstalled = (file: string): boolean => file.includes('/node_modules/');
const isOwn = (file: string): boolean =>
  ['src/', 'components/'].some((folder) => file.startsWith(packagePath(folder)));

/** Such code is compiled with more than its text: the environment, or a list of files. */
const looksAround = (file: string): boolean =>
  /import\.meta\.(env|glob)/.test(readFileSync(file, 'latin1'));

/**
 * What a bundle took from the disk, beyond what `projectDigest` covers. Nothing, if that cannot be
 * known: a module depends on more than files, or a file has changed since the build began.
 */
export function bundleFacts(ids: string[], root: string, began: number): FileFact[] | undefined {
  if (ids.some(isAstrosVirtualModule)) return undefined;
  const files = [...new Set(ids.map(fileOfModule))].filter(
    (file) => path.isAbsolute(file) && isFile(file) && !isOwn(file),
  );
  if (files.some((file) => !isInstalled(file) && looksAround(file))) return undefined;

  const outside = files.filter((file) => isInstalled(file) || !isInside(root, file));
  const folders = [...new Set(outside.map((file) => path.posix.dirname(file)))];
  const settings = [...new Set([root, ...folders].flatMap(foldersUpFrom))].flatMap((folder) =>
    settingFiles.map((name) => path.posix.join(folder, name)),
  );
  const tsconfigs = [...new Set([root, ...files.map((file) => path.posix.dirname(file))])]
    .filter((folder) => !isInstalled(folder))
    .flatMap((folder) => configsAbove(folder).flat())
    .flatMap(({ path: file, sources }) => sources ?? file);

  const read = [...new Set([...files, ...settings, ...tsconfigs])];
  const facts = [
    ...read.map((file) => factOf('content', file)),
    ...folders.map((folder) => factOf('names', folder)),
  ];
  return read.some((file) => (statOf(file)?.mtimeMs ?? 0) >= began) ? undefined : facts;
}
