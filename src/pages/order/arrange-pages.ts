import { relativePath } from '../../base/files/disk.ts';
import { isObject } from '../../base/files/read-json.ts';
import type { FoundFiles } from '../find-pages.ts';
import { filePathOf, prefixNumber } from '../page-address.ts';
import { applyOutline } from './apply-outline.ts';
import type { Arrangement } from './arrangement.ts';
import { applyCategory } from './categories.ts';
import { docusaurusSidebars } from './docusaurus-sidebars.ts';
import { mkdocsNav } from './mkdocs-nav.ts';
import { vitepressSidebar } from './vitepress-sidebar.ts';

/** A number prefix counts as a position, except in a folder where pages with `order` come first. */
function orderByPrefix({ pages, names }: Arrangement): void {
  for (const siblings of Map.groupBy(pages.values(), ({ parent }) => parent).values()) {
    if (siblings.some(({ source }) => (source?.frontmatter.order ?? '') !== '')) continue;
    for (const page of siblings) page.order ??= prefixNumber(names.get(page) ?? '');
  }
}

/** In Starlight, a folder comes where the earliest of its pages would. */
function orderFoldersByPages({ pages }: Arrangement): void {
  const unordered = new Set([...pages.values()].filter(({ order }) => order === undefined));
  for (const page of pages.values()) {
    const { order, source } = page;
    if (order === undefined || unordered.has(page) || !isObject(source?.frontmatter.sidebar))
      continue;
    for (let above = pages.get(page.parent!); above; above = pages.get(above.parent!)) {
      if (unordered.has(above)) above.order = Math.min(above.order ?? order, order);
    }
  }
}

/** Docusaurus and Starlight give no page to a name that starts with `_`. Here it has a URL, and no more. */
function unlistPartials({ pages, tool }: Arrangement): void {
  for (const page of tool.name ? pages.values() : []) {
    if (/(^|\/)_/.test(filePathOf(page))) page.unlisted ??= true;
  }
}

/** Gives pages the order, labels and parents that other tools' files ask for. The last step wins. */
export function arrangePages(arrangement: Arrangement, files: FoundFiles['folderFiles']): void {
  const { settings, warn } = arrangement;
  unlistPartials(arrangement);
  orderByPrefix(arrangement);
  orderFoldersByPages(arrangement);

  const { categories = [], others = [] } = Object.groupBy(files, ({ file }) =>
    /\/_category_\.\w+$/.test(file) ? 'categories' : 'others',
  );
  for (const { path, file } of categories) applyCategory(arrangement, path, file);
  if (others[0]) {
    warn(
      `${relativePath(settings.root, others[0].file)}: The files of MkDocs's navigation plugins are not read (${others.length} in all).\n  Give the order and labels in the nav of mkdocs.yml, or in the option "navigation".`,
    );
  }

  const outline =
    mkdocsNav(arrangement) ?? docusaurusSidebars(arrangement) ?? vitepressSidebar(arrangement);
  if (outline) applyOutline(arrangement, outline);
}
