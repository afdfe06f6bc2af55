import path from 'node:path';
import { readTsconfig, resolvePathAlias, type TsconfigResult } from 'get-tsconfig';
import { isFile, statOf } from '../files/disk.ts';
import { normalizePath } from '../files/slashes.ts';
import { remembered } from '../remembered.ts';

function nearestConfig(folder: string): string | undefined {
  const parent = path.posix.dirname(folder);
  const file = ['tsconfig.json', 'jsconfig.json'].map((name) => `${folder}/${name}`).find(isFile);
  return file ?? (parent === folder ? undefined : nearestConfig(parent));
}

/** The time at which it was saved is there so that a changed file is read again. */
const readConfig = remembered(({ file }: { file: string; savedAt: unknown }): TsconfigResult[] => {
  try {
    return [readTsconfig(file, { typescriptVersion: false })];
  } catch {
    // The bundler reports what is wrong with it.
    return [];
  }
});

const configAt = (file: string): TsconfigResult[] =>
  readConfig({ file, savedAt: statOf(file)?.mtimeMs });

/** The paths that an import may stand for, by the `paths` and `baseUrl` that apply to `importer`. */
export function aliasedPaths(specifier: string, importer: string): string[] {
  const file = nearestConfig(path.posix.dirname(importer));
  const own = file ? configAt(file) : [];
  // Vite's templates keep the aliases in a config that the main one only refers to.
  const referred = (own[0]?.config.references ?? [])
    .map((reference) => path.resolve(file!, '..', reference.path))
    .filter(isFile)
    .flatMap(configAt);
  return [...own, ...referred]
    .flatMap((config) => resolvePathAlias(config, specifier))
    .map(normalizePath);
}
