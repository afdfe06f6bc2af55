import path from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { AuthorError } from '../../../base/errors/author-error.ts';
import { suggest } from '../../../base/errors/suggest.ts';
import { isFile, listFolder, realPath, relativePath, statOf } from '../../../base/files/disk.ts';
import { normalizePath } from '../../../base/files/slashes.ts';
import { aliasedPaths, bundlerAliased, plainImports } from '../../../base/modules/path-aliases.ts';
import type { Settings } from '../../../base/options/settings.ts';
import { packageFolder } from '../../../base/package-paths.ts';

type Site = Pick<Settings, 'root' | 'imports'>;

const notDemos = ['**/node_modules/**', '**/*.{test,spec,d}.*'];
const inOrder = new Intl.Collator('en', { numeric: true }).compare;

/** Each reading of `from`, as a folder and a path: from the page, from the site, by an alias, or in a package. */
function readings(
  written: string,
  pageFile: string,
  { root, imports = plainImports }: Site,
): Array<[string, string]> {
  const from = written.trim().replace(/\\(?![()[\]{}*?!])/g, '/');
  const [, name = '', rest = ''] = /^((?:@[^/]+\/)?[^./][^/]*)\/(.+)/.exec(from) ?? [];
  const installed = name && packageFolder(name, root);
  const aliased = [...bundlerAliased(from, imports, root), ...aliasedPaths(from, pageFile)];
  return [
    [path.dirname(pageFile), from],
    [root, from.replace(/^\//, '')],
    ...aliased.map((one): [string, string] => [root, relativePath(root, path.resolve(root, one))]),
    ...(installed ? [[installed, rest] as [string, string]] : []),
  ];
}

/** Folders are taken as they are written for as long as they exist, so `(docs)` is no pattern. */
export function filesAt(folder: string, pattern: string): string[] {
  const [first = '', ...rest] = pattern.split('/');
  const next = normalizePath(path.resolve(folder, first));
  if (rest.length > 0 && statOf(next)?.isDirectory()) return filesAt(next, rest.join('/'));
  if (rest.length === 0 && isFile(next)) return [next];
  if (isDynamicPattern(pattern)) {
    return globSync(pattern, { cwd: folder, absolute: true, ignore: notDemos });
  }
  if (rest.length > 0) return [];
  // As in an import, the ending may be left out, and a folder stands for its index.
  const named = (parent: string, stem: string): string[] =>
    listFolder(parent)
      .filter((name) => path.parse(name).name === stem)
      .map((name) => normalizePath(path.join(parent, name)))
      .filter(isFile);
  return [...named(folder, first), ...named(next, 'index')];
}

/** The files that a tag's `from` names. There is at least one. */
export function findFiles(from: string, pageFile: string, site: Site): string[] {
  const tried = readings(from, pageFile, site);
  for (const [folder, pattern] of tried) {
    const files = filesAt(folder, pattern);
    if (files.length > 0) return [...new Set(files.map(realPath))].sort(inOrder);
  }
  const neighbours = tried.flatMap(([folder, file]) => listFolder(path.join(folder, file, '..')));
  const hint = isDynamicPattern(from) ? '' : suggest(path.basename(from), neighbours);
  throw new AuthorError(
    isDynamicPattern(from) ? `No file matches "${from}".` : `There is no file "${from}".`,
    `Give the path from this page, or from the site's folder. ${hint}`.trim(),
  );
}
