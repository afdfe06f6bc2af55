import path from 'node:path';
import { AuthorError, collectFault, locateFaults } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { isFile, listFolder, realPath, relativePath, statOf } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { normalizePath } from '../../base/files/slashes.ts';
import { parseFrontmatter } from '../frontmatter.ts';
import { foldersOf, linesOf, placeOfLine, type Line, type Origin } from './lines.ts';
import type { PageState } from './scope.ts';

const largestFile = 5_000_000;

export interface Request {
  /** The path as it was written. */
  written: string;
  /** Where the file may be, likeliest first. */
  candidates: string[];
  /** The region or range that is wanted, as it was written. */
  part?: string;
  select?(lines: Line[]): Line[];
  /** Code keeps its frontmatter. */
  isCode?: boolean;
  /** Nothing that a listing includes is read in turn, so it may show the page that it is in. */
  isListing?: boolean;
  isPartial?: boolean;
}

/** A path from the file that `source` is in. VitePress starts one from the docs folder with `@`. */
export function candidatesOf(written: string, { origin }: Line, { settings }: PageState): string[] {
  const name = written.replaceAll('\\', '/');
  const folders = name.startsWith('@')
    ? [settings.content, path.dirname(settings.content), settings.root]
    : foldersOf(origin);
  return [...new Set(folders)].map((folder) => path.join(folder, name.replace(/^@/, '')));
}

function rejectCycle(origin: Origin): void {
  const chain = [origin];
  for (let above = origin.includedBy; above; above = above.includedBy) {
    chain.unshift(above);
    if (realPath(above.file) !== realPath(origin.file) || (above.part ?? '') !== origin.part)
      continue;
    throw new AuthorError(
      `${origin.name} includes itself: ${chain.map(({ name }) => name).join(' → ')}.`,
      'Remove one of these includes.',
    );
  }
}

function read(request: Request, source: Line, { settings, files }: PageState): Line[] {
  const { written, part = '', select = (lines) => lines, isListing, isPartial = false } = request;
  const candidates = request.candidates.map(normalizePath);
  const file = candidates.find(isFile);
  // One that is missing is watched too, so that the dev server recovers when it is made.
  for (const one of file ? [file] : candidates) files.add(one);
  if (!file) {
    const { dir, base } = path.parse(candidates[0] ?? '');
    const remedy = dir
      ? `It was looked for at ${candidates.map((one) => relativePath(settings.root, one)).join(' and ')}. ${suggest(base, listFolder(dir))}`
      : 'Its path starts from the folder of mkdocs.yml, or from its base_path, and cannot lead out of it.';
    throw new AuthorError(`There is no file "${written}" to include.`, remedy.trim());
  }

  const name = relativePath(settings.root, file);
  const origin: Origin = { file, name, part, isPartial, includedBy: source.origin };
  if (!isListing) rejectCycle(origin);
  const text = statOf(file)!.size > largestFile ? undefined : readText(file, name);
  if (text === undefined || text.includes('\0')) {
    throw new AuthorError(
      `${name} cannot be included, as it is not text or is over ${largestFile / 1_000_000} MB.`,
      'Link to it instead.',
    );
  }
  const hasFrontmatter = !request.isCode && /\.mdx?$/i.test(file);
  const body = hasFrontmatter ? parseFrontmatter(text, name).body : text;
  return select(linesOf(body.replace(/\n$/, ''), origin));
}

/** The lines that `source` asks for. A fault is kept for the page, and gives none. */
export const readIncluded = (request: Request, source: Line, page: PageState): Line[] =>
  collectFault(page.faults, () =>
    locateFaults(placeOfLine(source), () => read(request, source, page)),
  ) ?? [];
