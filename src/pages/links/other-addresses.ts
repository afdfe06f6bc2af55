import path from 'node:path';
import type { Settings } from '../../base/options/settings.ts';
import { addressOf, filePathOf, pageExtension, withoutPrefixes } from '../page-address.ts';
import type { Page } from '../page-model.ts';

/** A page's file without its extension, and what Docusaurus calls it: that without number prefixes, or its `id`. */
function namesOf({ content }: Settings, { source, path: own }: Page): string[] {
  if (!source) return [];
  const name = source.file.slice(content.length + 1).replace(pageExtension, '');
  const { id } = source.frontmatter;
  const plain = withoutPrefixes(name);
  const docId = typeof id === 'string' ? path.posix.join(path.posix.dirname(plain), id) : plain;
  return [docId, name].filter((one) => one !== own).map(addressOf);
}

/** The paths that pages had before their slugs, or under another tool. Of two pages, the later wins. */
export function otherAddressesOf(settings: Settings, pages: Page[]): Map<string, Page> {
  const namers: Array<(page: Page) => string[]> = [
    (page) => [filePathOf(page), page.path].map(withoutPrefixes),
    (page) => namesOf(settings, page),
    (page) => [filePathOf(page)],
    (page) => [page.path],
  ];
  const addresses = new Map<string, Page>();
  for (const namer of namers)
    for (const page of pages) for (const name of namer(page)) addresses.set(name, page);

  return addresses;
}
