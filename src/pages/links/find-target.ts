import path from 'node:path';
import { decodeAddress } from '../../base/addresses.ts';
import { isFile, isInside } from '../../base/files/disk.ts';
import { normalizePath } from '../../base/files/slashes.ts';
import { pageOfFile, type Content } from '../content.ts';
import {
  addressOf,
  filePathOf,
  pageExtension,
  parentPath,
  withoutPrefixes,
} from '../page-address.ts';
import type { Page } from '../page-model.ts';
import { isAttachable } from './attachments.ts';
import { sourceAddress } from './repository-links.ts';

type Found =
  | { page: Page }
  /** `isPublic` is for a file that Astro publishes itself. */
  | { file: string; isPublic?: boolean }
  | { url: string };

/** What a link leads to, and its query and fragment. */
export type Target = Found & { suffix: string };

/** Looks for one kind of thing from some folders. */
type Search = [folders: string[], find: (path: string) => Found | undefined];

/** Each way of parting a link into file name and suffix: `#` and `?` may be in the name. */
function* readings(written: string): Generator<[name: string, suffix: string]> {
  for (const { index } of written.matchAll(/[?#]|$/g)) {
    const name = written.slice(0, index);
    for (const spelling of new Set([decodeAddress(name), name])) {
      if (name) yield [spelling.replaceAll('\\', '/'), written.slice(index)];
    }
  }
}

function search(written: string, searches: Search[]): Target | undefined {
  for (const [folders, find] of searches) {
    for (const [name, suffix] of readings(written)) {
      for (const folder of folders) {
        const found = find(normalizePath(path.join(folder, name)).replace(/\/$/, ''));
        if (found) return { ...found, suffix };
      }
    }
  }
  return undefined;
}

function findersOf(
  content: Content,
): Record<'byFile' | 'byUrl' | 'byOtherUrl' | 'inPublic', Search[1]> {
  const { settings, pages, otherAddresses, drafts } = content;
  const pageIn = (paths: Map<string, Page>) => (target: string) => {
    if (!`${target}/`.startsWith(`${settings.content}/`)) return undefined;
    const name = target.slice(settings.content.length).replace(/(\/index)?\.html$/, '');
    const page = paths.get(addressOf(name));
    return page && { page };
  };
  return {
    byFile(file) {
      const page =
        ['', '.md', '.mdx'].map((end) => pageOfFile(content, file + end)).find(Boolean) ??
        drafts.find(({ source }) => source!.file.normalize() === file.normalize());
      if (page) return { page };
      return isFile(file) && isAttachable(content, file) ? { file } : undefined;
    },
    byUrl: pageIn(pages),
    byOtherUrl: pageIn(otherAddresses),
    inPublic: (file) =>
      isFile(file) && isInside(settings.publicFolder, file) ? { file, isPublic: true } : undefined,
  };
}

/** What another tool put before a page's path in its URL. */
function prefixOf({ settings, tool }: Content): RegExp | undefined {
  // Starlight shows the default language's page where a translation is missing.
  if (tool.name === 'starlight') return /^\/[a-z]{2}(-[a-z]+)?(?=\/)/i;
  // Docusaurus serves its pages under /docs/, which may itself be under a base path.
  const isDocs = tool.name === 'docusaurus' || path.posix.basename(settings.content) === 'docs';
  return isDocs ? /^(\/[^/?#]+)?\/docs(?=[/?#]|$)/ : undefined;
}

function fromRoot(content: Content, written: string): Target | undefined {
  const { settings, tool } = content;
  const { byFile, byUrl, byOtherUrl, inPublic } = findersOf(content);
  const top = [settings.content];
  const asServed: Search[] = [
    [[settings.publicFolder], inPublic],
    [tool.staticFolders, byFile],
    [top, byOtherUrl],
  ];
  const hasBase = settings.base !== '/' && written.startsWith(settings.base);
  const prefix = prefixOf(content)?.exec(written)?.[0];
  return (
    search(written, [[[...top, settings.root], byFile], [top, byUrl], ...asServed]) ??
    search(hasBase ? written.slice(settings.base.length - 1) : '', asServed) ??
    search(prefix ? `/${written.slice(prefix.length)}` : '', [
      [top, byFile],
      [top, byOtherUrl],
    ])
  );
}

function fromFile(content: Content, file: string, written: string): Target | undefined {
  const { settings, tool } = content;
  const { byFile, byUrl, byOtherUrl } = findersOf(content);
  const page = pageOfFile(content, file);
  const { file: linked = file, realFile } = page?.source ?? {};
  const own = [path.dirname(linked)];
  const real = realFile ? [path.dirname(realFile)] : [];
  const inRepository = (target: string): Found | undefined => {
    const url = sourceAddress(settings, target);
    return url ? { url } : undefined;
  };
  // Docusaurus's URLs end without a slash. Those of MkDocs and Starlight end with one, as ours do.
  const urls = page
    ? [
        page.path,
        filePathOf(page),
        ...(tool.name === 'docusaurus'
          ? [parentPath(page.path), withoutPrefixes(parentPath(page.path))]
          : []),
      ]
    : [];
  const asUrl = urls.map((one) => `${settings.content}/${one}`);
  const isPageFile = pageExtension.test(written.replace(/[?#].*/, ''));
  return search(written, [
    [own, byFile],
    [own, byUrl],
    [real, byFile],
    [real, byUrl],
    [[...real, ...own], inRepository],
    [isPageFile ? [] : [...asUrl, ...own], byOtherUrl],
    [
      isPageFile
        ? tool.name === 'docusaurus'
          ? [settings.content]
          : []
        : [...asUrl, linked.replace(pageExtension, '')],
      byFile,
    ],
  ]);
}

/** What a link that is written in `file` leads to. It may name a file, a URL, or the URL that another tool gave. */
export function findTarget(content: Content, file: string, written: string): Target | undefined {
  const [, alias, rest = ''] = /^(@site|[~@])\/(.*)/s.exec(written) ?? [];
  const folders = alias
    ? content.tool.folders.map((folder) => (alias === '@site' ? folder : `${folder}/src`))
    : [];
  if (written.startsWith('/')) return fromRoot(content, written);
  return fromFile(content, file, written) ?? search(rest, [[folders, findersOf(content).byFile]]);
}
