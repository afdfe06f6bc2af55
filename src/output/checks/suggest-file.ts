import path from 'node:path';
import { distance } from 'fastest-levenshtein';
import { pageExtension } from '../../pages/page-address.ts';

/** How many slips a name may have. Short names, and numbered ones, are all close to each other. */
function slipsBetween(typed: string, real: string): number {
  const [a = '', b = ''] = [typed, real].map((name) =>
    name
      .normalize()
      .toLowerCase()
      .replace(/[\s_-]+/g, '-'),
  );
  if (a === b) return 0;
  if (a.replace(/\D/g, '') !== b.replace(/\D/g, '')) return Infinity;
  const isSwap = [...a].sort().join() === [...b].sort().join() && distance(a, b) === 2;
  const slips = isSwap ? 1 : distance(a, b);
  return slips <= Math.min(2, Math.floor(Math.max(a.length, b.length) / 5)) ||
    (isSwap && a.length > 3)
    ? slips
    : Infinity;
}

/** A page's name is its folder's when it is an index. Extensions are compared apart. */
function partsOf(file: string): { folder: string; name: string; kind: string } {
  const isPage = pageExtension.test(file) || /^(\.html)?$/.test(path.posix.extname(file));
  const { dir, name, ext } = path.posix.parse(file.replace(/\/(index|readme)\.(mdx?|html)$/i, ''));
  return { folder: dir, name, kind: isPage ? 'page' : ext.toLowerCase() };
}

/**
 * The file that was meant by `missing`: one in the same folder whose name is misspelt or has another
 * extension, or else the only one of that name elsewhere. All paths are absolute.
 */
export function suggestFile(missing: string, files: string[]): string | undefined {
  const wanted = partsOf(missing);
  const candidates = [...new Set(files)]
    .map((file) => ({ file, ...partsOf(file) }))
    .filter(({ kind }) => (kind === 'page') === (wanted.kind === 'page'))
    .map((one) => ({ ...one, slips: slipsBetween(wanted.name, one.name) }));
  const [beside] = candidates
    .filter(({ folder, slips }) => folder === wanted.folder && slips < Infinity)
    .sort((a, b) => a.slips - b.slips);
  const elsewhere = candidates.filter(({ slips, kind }) => slips === 0 && kind === wanted.kind);
  const folderName = (folder: string): string => path.posix.basename(folder);
  const inLikeFolder = elsewhere.filter(
    ({ folder }) => slipsBetween(folderName(wanted.folder), folderName(folder)) < Infinity,
  );
  return (beside ?? [inLikeFolder, elsewhere].find((some) => some.length === 1)?.[0])?.file;
}
