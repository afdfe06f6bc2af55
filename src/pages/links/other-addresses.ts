import path from 'node:path';
import type { Settings } from '../../base/options/settings.ts';
import { addressOf, filePathOf, pageExtension, withoutPrefixes } from '../page-address.ts';
import type { Page } from '../page-model.ts';

/** What Docusaurus calls a page: its file without number prefixes, with `id` in place of the name. */
export function docIdOf({ content }: Settings, { source }: Page): string | undefined {
  if (!source) return undefined;
  const name = withoutPrefixes(source.file.slice(content.length + 1).replace(pageExtension, ''));
  const { id } = source.frontmatter;
  return typeof id === 'string' ? path.posix.join(path.posix.dirname(name), id) : name;
}

/** The paths that pages had before their slugs, or under another tool. Of two pages, the later wins. */
export function otherAddressesOf(settings: Settings, pages: Page[]): Map<string, Page> {
  const namers: Array<(page: Page) => string | undefined> = [
    (page) => withoutPrefixes(filePathOf(page)),
    (page) => withoutPrefixes(page.path),
    (page) => page.source && addressOf(docIdOf(settings, page)!),
    (page) =>
      page.source &&
      addressOf(page.source.file.slice(settings.content.length).replace(pageExtension, '')),
    filePathOf,
    (page) => page.path,
  ];
  return new Map(
    namers.flatMap((nameOf) => pages.map((page) => [nameOf(page) ?? page.path, page] as const)),
  );
}
