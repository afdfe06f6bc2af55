import { realpathSync } from 'node:fs';
import path from 'node:path';
import { isFile } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';

export interface Whereabouts {
  root: string;
  aliases: Record<string, string>;
}

type Exports = string | null | undefined | { [key: string]: Exports };

/** Node's own resolver does not know the `style` condition. */
function exported(entry: Exports, subpath: string): string[] {
  if (!entry) return [];
  if (typeof entry === 'string') return subpath === '.' ? [entry] : [];
  return Object.entries(entry).flatMap(([key, target]) => {
    if (!key.startsWith('.')) return exported(target, subpath);
    const [start = '', end] = key.split('*');
    if (end === undefined) return key === subpath ? exported(target, '.') : [];
    if (!subpath.startsWith(start) || !subpath.endsWith(end)) return [];
    const middle = subpath.slice(start.length, subpath.length - end.length);
    return exported(target, '.').map((file) => file.replaceAll('*', middle));
  });
}

function inPackages(request: string, folder: string, extension: string): string[] {
  const [, name, rest = ''] = /^((?:@[^/]+\/)?[^./][^/]*)(\/.*)?$/.exec(request) ?? [];
  if (!name) return [];
  const home = path.join(folder, 'node_modules', name);
  if (!isFile(`${home}/package.json`)) {
    return path.dirname(folder) === folder
      ? []
      : inPackages(request, path.dirname(folder), extension);
  }
  const manifest = JSON.parse(readText(`${home}/package.json`)) as Record<string, Exports>;
  const plain = rest ? [rest, rest + extension] : [manifest.style, manifest.main, 'index.css'];
  return [...exported(manifest.exports, `.${rest}`), ...plain].flatMap((file) =>
    typeof file === 'string' && file.endsWith(extension) ? [path.join(home, file)] : [],
  );
}

/** Finds a stylesheet, or a file with another extension, by its path or in a package. */
export function findFile(
  request: string,
  importer: string,
  { root, aliases }: Whereabouts,
  extension = '.css',
): string | undefined {
  const folder = path.dirname(importer);
  const found = [
    ...(Object.hasOwn(aliases, request) ? [aliases[request]!] : []),
    ...[folder, root].flatMap((base) =>
      ['', extension].map((end) => path.join(base, request + end)),
    ),
    ...[folder, root].flatMap((base) => inPackages(request, base, extension)),
  ].find(isFile);
  return found && realpathSync(found);
}
