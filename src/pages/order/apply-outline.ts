import { isExternal } from '../../base/addresses.ts';
import { relativePath } from '../../base/files/disk.ts';
import { sortPages } from '../navigation.ts';
import { addressPart, filePathOf, joinPath, parentPath } from '../page-address.ts';
import type { Page } from '../page-model.ts';
import { pageNamed, type Arrangement, type Outline, type OutlineItem } from './arrangement.ts';

/** An item whose page has been found. */
interface Entry {
  label?: string | undefined;
  page?: Page | undefined;
  entries: Entry[];
}

const flatten = (items: OutlineItem[]): OutlineItem[] =>
  items.flatMap((item) => [item, ...flatten(item.items ?? [])]);

const pagesOf = ({ page, entries }: Entry): Page[] => [
  ...(page ? [page] : []),
  ...entries.flatMap(pagesOf),
];

/** The deepest folder that holds all of a section's pages. */
function commonFolder(entry: Entry): string {
  const paths = pagesOf(entry).map(filePathOf);
  const holdsAll = (folder: string): boolean =>
    paths.every((one) => `${one}/`.startsWith(`${folder}/`));
  let folder = paths.length > 1 ? paths[0]! : parentPath(paths[0]!);
  while (folder && !holdsAll(folder)) folder = parentPath(folder);
  return folder;
}

function warnOfUnused(arrangement: Arrangement, { file, items }: Outline): void {
  const warn = (problem: string, remedy: string): void =>
    arrangement.warn(`${relativePath(arrangement.settings.root, file)}: ${problem}\n  ${remedy}`);
  const all = flatten(items);
  if (all.some(({ isUnread }) => isUnread)) {
    warn(
      `${all.length > 1 ? 'Part of this' : 'This'} sidebar is computed by code, which Vitrine does not run, so those pages follow their frontmatter and file names.`,
      'Write the entries out, or give the order and labels in the option "navigation".',
    );
  }
  const unused = all.flatMap(({ page }) =>
    page !== undefined && (isExternal(page) || !pageNamed(arrangement, page)) ? page : [],
  );
  if (unused.length > 0) {
    warn(
      `The sidebar leaves out ${unused.length === 1 ? 'an entry that is' : `${unused.length} entries that are`} no page of this site, such as "${unused[0]}".`,
      'Correct or remove them. Links to other sites go in the option "navigation.links".',
    );
  }
}

/** Rebuilds the sidebar as another tool had it. Pages that it does not name follow, in their folders. */
export function applyOutline(arrangement: Arrangement, outline: Outline): void {
  const { pages, folders, otherAddresses } = arrangement;
  const home = folders.get('')!;
  // A page has one place: the first.
  const taken = new Set([home]);
  const take = (page: Page | undefined): Page | undefined => {
    if (!page || taken.has(page) || pages.get(page.path) !== page) return undefined;
    taken.add(page);
    return page;
  };
  const find = (name: string | undefined): Page | undefined =>
    name === undefined || isExternal(name) ? undefined : pageNamed(arrangement, name);
  const named = new Set(flatten(outline.items).map(({ page }) => find(page)));

  function contentsOf(name: string): Entry[] {
    const found = find(name);
    const folder = found && (folders.get(filePathOf(found)) ?? found);
    if (!folder) return [];
    const members = sortPages([...pages.values()].filter(({ parent }) => parent === folder.path));
    return [...(folder.source ? [folder] : []), ...members]
      .filter((page) => !named.has(page) && take(page))
      .map((page) => ({ page, entries: [] }));
  }

  function entriesOf(item: OutlineItem): Entry[] {
    if (item.contentsOf !== undefined) return contentsOf(item.contentsOf);
    const page = take(find(item.page));
    const entries = (item.items ?? []).flatMap(entriesOf);
    if (!page && (entries.length === 0 || !item.label)) return entries;
    return [{ label: item.label, page, entries }];
  }

  /** A section is a page here: its index, else its folder's list, else a new list. */
  function pageForSection(entry: Entry, siblings: Entry[]): Page {
    const folder = commonFolder(entry);
    const first = entry.entries[0]!;
    const isIndex = first.page?.source && first.page === folders.get(filePathOf(first.page));
    if (
      isIndex &&
      first.entries.length === 0 &&
      (filePathOf(first.page!) === folder || !first.label)
    )
      return entry.entries.shift()!.page!;

    const isShared = siblings.some(
      (other) =>
        other !== entry && pagesOf(other).some((page) => filePathOf(page).startsWith(`${folder}/`)),
    );
    const wanted = joinPath(folder, addressPart(entry.label!));
    const existing = (!isShared && take(folders.get(folder))) || take(folders.get(wanted));
    if (existing) return Object.assign(existing, !existing.source && { title: entry.label });

    let path = wanted;
    for (let count = 2; otherAddresses.has(path) || path === '404'; count++)
      path = `${wanted}-${count}`;
    const page: Page = { path, title: entry.label!, faults: [] };
    pages.set(path, page);
    otherAddresses.set(path, page);
    return page;
  }

  function place(entries: Entry[], parent: Page): void {
    entries.forEach((entry, index) => {
      const page = (entry.page ??= pageForSection(entry, entries));
      // Below any order in frontmatter, and above the `navigation` option's.
      Object.assign(page, { parent: parent.path, order: index - 1e6, group: undefined });
      page.label = entry.label ?? page.label;
      place(entry.entries, page);
    });
  }

  warnOfUnused(arrangement, outline);
  place(outline.items.flatMap(entriesOf), home);
}
