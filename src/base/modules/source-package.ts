import path from 'node:path';
import { globSync } from 'tinyglobby';
import { moduleAt } from './module-at.ts';
import { packageJsonIn } from './package-json.ts';

/** A package whose source is at hand. */
export interface SourcePackage {
  folder: string;
  /** What others import it as. Absent if its package.json offers nothing under that name. */
  name: string | undefined;
  /** The source of its main entry. */
  entry: string | undefined;
  /** Finds the sources of all that its `exports` offer. */
  subpaths(): string[];
}

/** Every file that some fields of package.json name. */
export const filesIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(filesIn);

const scriptsIn = (value: unknown): string[] =>
  filesIn(value).filter(
    (file) => /\.([cm]?[jt]sx?|vue|svelte)$/.test(file) && !/\.d\.[cm]?ts$/.test(file),
  );

/** What package.json names is mostly built from a file of the same name in `src`. */
const sourcePathOf = (file: string): string =>
  path.posix.normalize(file).replace(/^(dist|build|lib|es|esm)\/((es|esm|cjs)\/)?/, 'src/');

function modulesAt(folder: string, file: string): string[] {
  if (!file.includes('*')) return [moduleAt(path.posix.join(folder, file)) ?? []].flat();
  const pattern = file.replace(/\.m?js$/, '.{ts,tsx,js,jsx}');
  return globSync(pattern, {
    cwd: folder,
    absolute: true,
    ignore: ['**/*.{d,test,spec,stories}.*'],
  }).sort();
}

export function sourcePackageIn(folder: string): SourcePackage {
  const { name, source, exports, module, main } = packageJsonIn(folder);
  const hasSubpaths = Object.keys(exports ?? {}).some((key) => key.startsWith('.'));
  const mainExport = hasSubpaths ? (exports as Record<string, unknown>)['.'] : exports;
  const offered = scriptsIn([source, mainExport, module, main]);
  const entry = [
    ...offered.map(sourcePathOf),
    'src/index',
    'src/lib/index',
    'lib/index',
    'index',
    ...offered,
  ]
    .map((file) => moduleAt(path.posix.join(folder, file)))
    .find(Boolean);
  const subpaths = (): string[] =>
    Object.values(hasSubpaths ? exports! : {}).flatMap((target) => {
      const files = scriptsIn(target);
      // The components may lie beside `src`, and not in it.
      const unbuilt = files.map((file) =>
        sourcePathOf(file).replace(/^src\/(?=(components|ui)\/)/, ''),
      );
      const candidates = [...files.map(sourcePathOf), ...unbuilt, ...files];
      const found = candidates.map((file) => modulesAt(folder, file));
      return found.find((list) => list.length > 0) ?? [];
    });
  return { folder, name: offered.length > 0 ? (name as string) : undefined, entry, subpaths };
}
