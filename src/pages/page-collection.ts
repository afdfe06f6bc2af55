import path from 'node:path';
import { AuthorError } from '../base/errors/author-error.ts';
import type { Settings } from '../base/options/settings.ts';
import type { DocsTool } from './docs-tool.ts';
import type { FoundPage } from './find-pages.ts';
import { filePathOf, parentPath, titleFromName } from './page-address.ts';
import type { Page, TagRule } from './page-model.ts';
import { readPage } from './read-page.ts';
import { applySlug } from './slugs.ts';

export interface Collection {
  /** By path. */
  pages: Map<string, Page>;
  /** The page that stands for each folder, by the folder's path. */
  folders: Map<string, Page>;
  /** The name of each page's file or folder. */
  names: Map<Page, string>;
  /** Those that are left out. In the dev server there are none. */
  drafts: Page[];
}

/** A heading that opens three pages of one folder is the project's banner, and names none of them. */
function replaceBannerTitles(pages: Page[]): void {
  const untitled = pages.filter(({ source }) => source && (source.frontmatter.title ?? '') === '');
  const groups = Map.groupBy(
    untitled,
    ({ source, title }) => `${path.dirname(source!.file)}/${title}`,
  );
  for (const group of groups.values()) {
    for (const page of group.length < 3 ? [] : group) {
      const { dir, name } = path.parse(page.source!.file);
      const isIndex = /^(index|readme)$/i.test(name);
      if (page.path) page.title = titleFromName(isIndex ? path.basename(dir) : name);
    }
  }
}

/** A `.md` file that is named as a partial, and used as one, keeps its URL but is not listed. */
function hideIncludedParts(pages: Page[]): void {
  const included = new Set(pages.flatMap(({ source }) => source?.translation?.files ?? []));
  for (const page of pages) {
    if (included.has(page.source?.file ?? '') && /(^|\/)_/.test(page.path)) page.hidden ??= true;
  }
}

function clashOf(first: Page, second: Page): AuthorError {
  const [blamed, other] = first.movedFrom === undefined ? [second, first] : [first, second];
  const hasSlug = blamed.movedFrom !== undefined;
  return new AuthorError(
    `This file and ${other.source!.name} both have the URL /${blamed.path}.`,
    hasSlug ? 'Change or remove the slug.' : 'Rename or remove one of them.',
    { file: blamed.source!.name, line: hasSlug ? blamed.slug!.line : 1 },
  );
}

/** Reads every page, and gives each its path and its parent. */
export function collectPages(
  settings: Settings,
  found: FoundPage[],
  rules: TagRule[],
  tool: DocsTool,
): Collection {
  const [pages, folders] = [new Map<string, Page>(), new Map<string, Page>()];
  const [names, drafts]: [Map<Page, string>, Page[]] = [new Map(), []];

  for (const one of found.filter(({ file }) => file)) {
    const page = readPage(one, settings, rules);
    page.source!.realFile = one.realFile;
    const isIndex = path.parse(one.file!).name !== one.name || one.path === '';
    applySlug(page, isIndex ? one.path : parentPath(one.path), tool);
    const rival = pages.get(page.path);
    if (page.draft && !settings.isDev) drafts.push(page);
    else if (rival) rival.faults.push(clashOf(rival, page));
    else pages.set(page.path, page);
    names.set(page, one.name);
  }
  replaceBannerTitles([...pages.values()]);
  hideIncludedParts([...pages.values()]);

  // A slug moves a page's URL. The page keeps its place in the sidebar, and the pages below it.
  const moved = new Map([...pages.values()].map((page) => [page.movedFrom, page]));
  const places = new Map(found.filter(({ file }) => !file).map((place) => [place.path, place]));
  const folderAt = (folder: string): Page => {
    if (folders.has(folder)) return folders.get(folder)!;
    const page =
      pages.get(folder) ?? moved.get(folder) ?? readPage(places.get(folder)!, settings, rules);
    folders.set(folder, page);
    pages.set(page.path, page);
    names.set(page, places.get(folder)!.name);
    // A page whose slug is a folder's URL becomes that folder's page.
    page.parent = page === folders.get('') ? undefined : parentAbove(page, folder);
    return page;
  };
  const parentAbove = (page: Page, from: string): string => {
    const parent = folderAt(parentPath(from));
    return isAtOrBelow(parent, page) ? parentAbove(page, parentPath(from)) : parent.path;
  };
  const isAtOrBelow = (page: Page | undefined, top: Page): boolean =>
    page === top || (page?.parent !== undefined && isAtOrBelow(pages.get(page.parent), top));

  const home = folderAt('');
  for (const folder of places.keys()) if (pages.has(folder) || moved.has(folder)) folderAt(folder);
  for (const page of [...pages.values()]) {
    if (page === home) continue;
    const parent = parentAbove(page, filePathOf(page));
    page.parent ??= parent;
  }
  return { pages, folders, names, drafts };
}
