import path from 'node:path';
import { relativePath } from '../../base/files/disk.ts';
import { isObject } from '../../base/files/read-json.ts';
import { addressOf, joinPath, withoutPrefixes } from '../page-address.ts';
import type { Page } from '../page-model.ts';
import { pageNamed, readData, textIn, type Arrangement } from './arrangement.ts';

/** Puts one of a folder's pages in the place of the page that only lists them. */
function standIn({ pages, folders }: Arrangement, folder: Page, page: Page | undefined): Page {
  if (folder.source || !folder.path || page?.parent !== folder.path) return folder;
  for (const other of pages.values()) if (other.parent === folder.path) other.parent = page.path;
  folders.set(folder.path, page);
  return Object.assign(page, { parent: folder.parent, order: page.order ?? folder.order });
}

/** Applies Docusaurus's `_category_.json` or `.yml` to the folder at `folderPath`. */
export function applyCategory(arrangement: Arrangement, folderPath: string, file: string): void {
  const { settings, folders, otherAddresses, warn } = arrangement;
  const folder = folderPath ? folders.get(folderPath) : undefined;
  const category = folder && readData(arrangement, file, ['label', 'position', 'link']);
  if (!category) return;

  const link = isObject(category.link) ? category.link : {};
  const ownName = joinPath(folderPath, withoutPrefixes(path.posix.basename(folderPath)));
  const id = textIn(link.id);
  const linked = id
    ? (pageNamed(arrangement, joinPath(withoutPrefixes(folderPath), id)) ??
      pageNamed(arrangement, id))
    : 'link' in category
      ? undefined
      : pageNamed(arrangement, withoutPrefixes(ownName));
  const page = standIn(arrangement, folder, linked);

  const label = textIn(category.label);
  page.label = label ?? page.label;
  if (!folder.source) {
    folder.title = textIn(link.title) ?? label ?? folder.title;
    folder.description = textIn(link.description) ?? textIn(category.description);
  }
  if (link.type === 'generated-index') {
    const address = addressOf(
      textIn(link.slug) ?? `category/${(label ?? folder.title).replaceAll('/', '')}`,
    );
    if (!otherAddresses.has(address)) otherAddresses.set(address, page);
  }

  const position = Number(textIn(category.position));
  if (Number.isFinite(position)) {
    if (page.source?.frontmatter.order === undefined) page.order = position;
  } else if (category.position) {
    warn(
      `${relativePath(settings.root, file)}: "position" is not a number, and is ignored.\n  Write a number such as 2 or 2.5, or remove it.`,
    );
  }
}
