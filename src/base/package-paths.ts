import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath } from './files/slashes.ts';

// Node runs the compiled copy of this file, under `build/`, wherever the package is installed.
const packageRoot = new URL(
  import.meta.url.endsWith('.ts') ? '../../' : '../../../',
  import.meta.url,
);

/** The absolute path of one of Vitrine's own files, in the form that Vite uses for module ids. */
export function packagePath(relativePath: string): string {
  return normalizePath(fileURLToPath(new URL(`./${relativePath}`, packageRoot)));
}

export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

const sourceFolders = ['src/', 'components/'].map(packagePath);

export const isOwnSource = (file: string): boolean =>
  sourceFolders.some((folder) => file.startsWith(folder));

/** The file `name` beside a module, which is compiled if the module is. For a thread to start from. */
export const fileBeside = ({ dirname, filename }: ImportMeta, name: string): string =>
  path.join(dirname, name + path.extname(filename));

type Versions = Record<string, string>;

/** What Vitrine reads of a package.json. */
export interface PackageManifest {
  version: string;
  bin?: Versions;
  dependencies?: Versions;
  peerDependencies?: Versions;
}

export const readManifest = (folder: string): PackageManifest =>
  JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));

export const ownPackage = readManifest(packagePath('')) as Required<PackageManifest> & {
  exports: Record<string, string | { default: string }>;
  devDependencies: Versions;
};

/** Where a package is installed, as seen from a folder. Its `exports` may hide its package.json. */
export function packageFolder(name: string, from = packagePath('')): string | undefined {
  return createRequire(path.join(from, 'package.json'))
    .resolve.paths(name)
    ?.map((folder) => path.join(folder, name))
    .find((folder) => existsSync(path.join(folder, 'package.json')));
}

/** The version of a package, by default the one that Vitrine uses. */
export function installedVersion(name: string, from?: string): string | undefined {
  const folder = packageFolder(name, from);
  return folder && readManifest(folder).version;
}
