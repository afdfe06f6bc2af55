import { filePathOf, parentPath } from './page-address.ts';
import type { Page } from './page-model.ts';

export interface SidebarItem {
  page: Page;
  items: SidebarItem[];
  /** How many of the page's children are left out of `items`. */
  omitted: number;
}

/** Up to this many pages, the sidebar shows them all. */
const smallSite = 80;
/** In a larger folder, the sidebar shows a window around the current page. */
const longestList = 60;

const collator = new Intl.Collator('en', { numeric: true });

export function sortPages(pages: Page[]): Page[] {
  const sorted = pages.toSorted(
    (a, b) =>
      (a.order ?? Infinity) - (b.order ?? Infinity) ||
      collator.compare(filePathOf(a), filePathOf(b)),
  );
  // Ungrouped pages lead, so that no heading seems to cover them.
  const groups = Map.groupBy(sorted, (page) => page.group);
  return [
    ...(groups.get(undefined) ?? []),
    ...[...groups.values()].flat().filter((page) => page.group),
  ];
}

/** The order of the pages, computed once for the whole site. The maps are by path. */
export interface Navigation {
  home: Page;
  /** Every page but the 404 page and unlisted ones. Those that the sidebar leaves out come last. */
  readingOrder: Page[];
  /** As the sidebar shows them. */
  children: Map<string, Page[]>;
  /** What a folder holds on disk, for one whose pages the sidebar shows elsewhere or not at all. */
  emptied: Map<string, Page[]>;
  parents: Map<string, Page>;
  /** Of the pages that the sidebar shows. */
  positions: Map<string, number>;
}

export function navigationOf(pages: Map<string, Page>, home: Page): Navigation {
  const listed = [...pages.values()].filter((page) => page !== home && page.path !== '404');
  const members = Map.groupBy(listed, (page) => page.parent);
  const children = new Map<string, Page[]>();
  const shownFrom = (page: Page): Page[] => {
    const branches = sortPages(members.get(page.path) ?? []).map(shownFrom);
    const shown = branches.flatMap((branch) => branch.slice(0, 1));
    if (shown.length > 0) children.set(page.path, shown);
    const isShown =
      page === home || shown.length > 0 || (page.source && !page.hidden && !page.unlisted);
    return isShown ? [page, ...branches.flat()] : [];
  };
  const shown = shownFrom(home);
  const positions = new Map(shown.map(({ path }, index) => [path, index]));
  const findable = listed.filter(({ unlisted }) => !unlisted);
  const others = findable.filter(({ path }) => !positions.has(path));
  const onDisk = Map.groupBy(findable, (page) => parentPath(filePathOf(page)));
  return {
    home,
    readingOrder: [...shown, ...others],
    children,
    emptied: new Map(
      others.flatMap(({ path, source }) =>
        source ? [] : [[path, sortPages(onDisk.get(path) ?? [])]],
      ),
    ),
    parents: new Map(listed.map(({ path, parent = '' }) => [path, pages.get(parent)!])),
    positions,
  };
}

export const childrenOf = ({ children }: Pick<Navigation, 'children'>, page: Page): Page[] =>
  children.get(page.path) ?? [];

/** From the top-level folder down to the page's own; the home page is left out. */
export function ancestorsOf(navigation: Navigation, page: Page): Page[] {
  const parent = navigation.parents.get(page.path);
  return parent && parent !== navigation.home ? [...ancestorsOf(navigation, parent), parent] : [];
}

export function neighboursOf(
  { positions, readingOrder }: Navigation,
  page: Page,
): { previous?: Page | undefined; next?: Page | undefined } {
  const position = positions.get(page.path);
  if (position === undefined) return {};
  const next = position + 1 < positions.size ? readingOrder[position + 1] : undefined;
  return { previous: readingOrder[position - 1], next };
}

/** A folder's page lists what it holds when nothing else would lead to all of it. */
export function listedChildren(navigation: Navigation, page: Page): Page[] {
  const children = navigation.emptied.get(page.path) ?? childrenOf(navigation, page);
  return !page.source?.body.trim() || children.length > longestList ? children : [];
}

export function sidebarFor(navigation: Navigation, current: Page): SidebarItem {
  const trail = [navigation.home, ...ancestorsOf(navigation, current), current];
  const showsAll = navigation.positions.size <= smallSite;
  const itemFor = (page: Page): SidebarItem => {
    const depth = trail.indexOf(page);
    const children = depth >= 0 || showsAll ? childrenOf(navigation, page) : [];
    const centre = depth >= 0 ? children.indexOf(trail[depth + 1]!) : 0;
    const start = Math.max(0, Math.min(centre - longestList / 2, children.length - longestList));
    const shown = children.slice(start, start + longestList);
    return { page, items: shown.map(itemFor), omitted: children.length - shown.length };
  };
  return itemFor(navigation.home);
}
