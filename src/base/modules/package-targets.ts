import path from 'node:path';
import { isFile } from '../files/disk.ts';
import { packageFolder } from '../package-paths.ts';
import { packageJsonIn, splitSpecifier } from './package-json.ts';

export type Targets = string | null | undefined | { [key: string]: Targets };

/** What the `exports` or `imports` of a package.json give for a subpath, under any condition. */
export function targetsOf(entry: Targets, subpath: string): string[] {
  if (!entry) return [];
  if (typeof entry === 'string') return subpath === '.' ? [entry] : [];
  return Object.entries(entry).flatMap(([key, target]) => {
    if (!/^[.#]/.test(key)) return targetsOf(target, subpath);
    const [start = '', end] = key.split('*');
    if (end === undefined) return key === subpath ? targetsOf(target, '.') : [];
    if (!subpath.startsWith(start) || !subpath.endsWith(end)) return [];
    const middle = subpath.slice(start.length, subpath.length - end.length);
    return targetsOf(target, '.').map((file) => file.replaceAll('*', middle));
  });
}

function nearestPackage(folder: string): string | undefined {
  if (isFile(path.join(folder, 'package.json'))) return folder;
  return path.dirname(folder) === folder ? undefined : nearestPackage(path.dirname(folder));
}

/**
 * Every path that a package.json offers for an import. Vite adds an ending to these where
 * TypeScript does not, and a workspace package that has not been built may name its source here.
 */
export function packageTargets(specifier: string, importer: string): string[] {
  const [name, rest] = splitSpecifier(specifier);
  if (!name) return [];
  const isPrivate = name.startsWith('#');
  const from = path.dirname(importer);
  const folder = isPrivate ? nearestPackage(from) : packageFolder(name, from);
  if (!folder) return [];
  const { imports, exports, source, module } = packageJsonIn(folder) as Record<string, Targets>;
  const targets = isPrivate
    ? targetsOf(imports, specifier)
    : [exports, source, module].flatMap((entry) => targetsOf(entry, `.${rest}`));
  return targets.map((target) => path.join(folder, target));
}
