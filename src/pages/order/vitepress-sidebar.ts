import path from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import { isExternal } from '../../base/addresses.ts';
import { relativePath } from '../../base/files/disk.ts';
import { isObject } from '../../base/files/read-json.ts';
import { findScript } from '../docs-tool.ts';
import { addressOf, titleFromName } from '../page-address.ts';
import {
  pageNamed,
  textIn,
  warnOfExclusions,
  type Arrangement,
  type Outline,
  type OutlineItem,
} from './arrangement.ts';
import { exportedValue, unread } from './static-value.ts';

/** `base` is put before each link below it. */
function itemsOf(entry: unknown, base = ''): OutlineItem[] {
  if (Array.isArray(entry)) return entry.flatMap((one) => itemsOf(one, base));
  if (entry === unread || (isObject(entry) && entry.link === unread)) return [{ isUnread: true }];
  if (!isObject(entry)) return [];
  const ownBase = textIn(entry.base) ?? base;
  const { text, link } = entry;
  if (!text && !link) return itemsOf(entry.items, ownBase);
  return [
    {
      // VitePress takes the text for HTML.
      label:
        typeof text === 'string' ? textIn(DomUtils.textContent(parseDocument(text))) : undefined,
      page: typeof link === 'string' ? (isExternal(link) ? '' : ownBase) + link : undefined,
      items: itemsOf(entry.items, ownBase),
    },
  ];
}

const isUnder = (folder: string, link = ''): boolean =>
  `${addressOf(link)}/`.startsWith(`${addressOf(folder)}/`);

/** Several sidebars are keyed by the folder that each is for. Each is a section, named as in the top bar. */
function sectionsOf(
  arrangement: Arrangement,
  sidebars: Record<string, unknown>,
  nav: OutlineItem[],
): OutlineItem[] {
  const folders = Object.keys(sidebars).toSorted((a, b) => b.length - a.length);
  const ownerOf = (link: string): string | undefined => folders.find((one) => isUnder(one, link));
  const ownItems = (folder: string, items: OutlineItem[] = []): OutlineItem[] =>
    items.map((item) => ({
      ...item,
      // A link to a page of another sidebar is not that page's place.
      page: item.page && (ownerOf(item.page) ?? folder) === folder ? item.page : undefined,
      items: ownItems(folder, item.items),
    }));

  return Object.entries(sidebars).flatMap(([folder, sidebar]) => {
    const all = ownItems(folder, itemsOf(sidebar));
    if (!pageNamed(arrangement, folder)?.path) return all;
    const only = all.length === 1 && !all[0]!.page && !all[0]!.isUnread ? all[0] : undefined;
    const tab = nav.find((item) => item.page && ownerOf(item.page) === folder);
    return [
      {
        label: tab?.label ?? only?.label ?? titleFromName(path.posix.basename(folder)),
        page: folder,
        items: only?.items ?? all,
      },
    ];
  });
}

function sidebarsOf(arrangement: Arrangement, theme: unknown, folder: string): OutlineItem[] {
  if (!isObject(theme)) return itemsOf(theme);
  const { sidebar, nav } = theme;
  const items = isObject(sidebar)
    ? sectionsOf(arrangement, sidebar, itemsOf(nav))
    : itemsOf(sidebar);
  return folder && items.length > 0 ? [{ page: folder, items }] : items;
}

/** The sidebars in VitePress's configuration, for every language. */
export function vitepressSidebar(arrangement: Arrangement): Outline | undefined {
  const { settings, tool, folders } = arrangement;
  const file = findScript(
    [settings.content, ...tool.folders].flatMap((folder) => [
      `${folder}/.vitepress/config`,
      `${folder}/.vitepress/config/index`,
    ]),
  );
  if (!file) return undefined;

  function itemsIn(config: unknown, folder: string): OutlineItem[] {
    if (!isObject(config)) return itemsOf(config);
    const { themeConfig, locales } = config;
    return [
      ...sidebarsOf(arrangement, themeConfig, folder),
      ...Object.entries(isObject(locales) ? locales : {}).flatMap(([name, locale]) =>
        itemsIn(locale, name === 'root' ? '' : name),
      ),
    ];
  }

  // A top-level folder can have a `config.ts` of its own, as can the folder that holds `.vitepress`.
  const additional = [...folders.keys()]
    .filter((folder) => !folder.includes('/'))
    .flatMap((folder) => {
      const own = findScript([
        `${settings.content}/${folder}/config`,
        ...(folder ? [] : [file.replace(/\.vitepress\/.*/, 'config')]),
      ]);
      const config = own && exportedValue(own);
      return isObject(config) ? itemsIn(config, folder) : [];
    });
  const main = exportedValue(file);
  if (isObject(main)) warnOfExclusions(arrangement, file, main);
  if (isObject(main) && main.rewrites) {
    arrangement.warn(
      `${relativePath(settings.root, file)}: "rewrites" is not read, so each page has the URL of its file.\n  Give a page another URL with "slug" in its frontmatter, and remove "rewrites".`,
    );
  }
  return { file, items: [...itemsIn(main, ''), ...additional] };
}
