import { realpathSync } from 'node:fs';
import path from 'node:path';
import { isFile } from '../files/disk.ts';
import { targetsOf, type Targets } from './package-targets.ts';
import { aliasedPaths, bundlerAliased, plainImports, type BundlerImports } from './path-aliases.ts';
import { packageJsonIn, splitSpecifier } from './package-json.ts';

export interface Whereabouts {
  root: string;
  aliases: Record<string, string>;
  imports?: BundlerImports | undefined;
}

/** Node's own resolver does not know the `style` condition. */
function inPackages(request: string, folder: string, extension: string): string[] {
  const [name, rest] = splitSpecifier(request);
  if (!name) return [];
  const home = path.join(folder, 'node_modules', name);
  if (!isFile(`${home}/package.json`)) {
    return path.dirname(folder) === folder
      ? []
      : inPackages(request, path.dirname(folder), extension);
  }
  const manifest = packageJsonIn(home) as Record<string, Targets>;
  const plain = rest ? [rest, rest + extension] : [manifest.style, manifest.main, 'index.css'];
  return [...targetsOf(manifest.exports, `.${rest}`), ...plain].flatMap((file) =>
    typeof file === 'string' && file.endsWith(extension) ? [path.join(home, file)] : [],
  );
}

/** Finds a stylesheet, or a file with another extension, by its path or in a package. */
export function findFile(
  request: string,
  importer: string,
  { root, aliases, imports = plainImports }: Whereabouts,
  extension = '.css',
): string | undefined {
  const folder = path.dirname(importer);
  const found = [
    ...(Object.hasOwn(aliases, request) ? [aliases[request]!] : []),
    ...[folder, root].flatMap((base) =>
      ['', extension].map((end) => path.join(base, request + end)),
    ),
    ...[...bundlerAliased(request, imports, root), ...aliasedPaths(request, importer)].flatMap(
      (one) => (path.isAbsolute(one) ? [one, one + extension] : inPackages(one, root, extension)),
    ),
    ...[folder, root].flatMap((base) => inPackages(request, base, extension)),
  ].find(isFile);
  return found && realpathSync(found);
}
