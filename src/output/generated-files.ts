import path from 'node:path';
import { globSync } from 'tinyglobby';
import { readBytes, relativePath } from '../base/files/disk.ts';
import { attachmentFolder, imageFolder } from '../pages/links/attachments.ts';
import type { Page } from '../pages/page-model.ts';
import type { Site } from '../site/site-model.ts';
import type { Tools } from '../site/tools.ts';
import { editorFolder } from '../tags/demo/editor/protocol.ts';
import type { LoadedTag } from '../tags/rendering.ts';
import { bundleLibrary } from './build-library.ts';
import { editorFiles } from './editor-files.ts';
import { redirectFiles } from './hosting/redirects.ts';
import { textFiles } from './hosting/text-files.ts';
import { SearchIndex, searchFolder } from './search-index.ts';
import { staticFiles } from './static-files.ts';

type Bytes = string | Uint8Array;
type Files = Map<string, () => Bytes | Promise<Bytes>>;

/** Files that Astro does not write. A build writes them all; the dev server makes one when asked. */
export interface FileGroup {
  /** Whether a path could be one of its files. This is quick, as the dev server asks it of every URL. */
  mayHold(path: string): boolean;
  /** By path, from the root of the built site. */
  list(): Files | Promise<Files>;
}

export interface OutputContext {
  site: Site;
  tools: Tools;
  tagsOf(page: Page): Promise<LoadedTag[]>;
  /** The files that pages have linked to so far, by their path in the built site. */
  attachments: Map<string, string>;
  /** The paths at which the built site has somebody else's page. */
  takenPaths: Set<string>;
}

function once<Result>(make: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= make());
}

/** The file that a static host serves for a path. */
export const fileAt = (path: string): string => path.replace(/(?<=^|\/)$/, 'index.html');

const isIn = (folder: string) => (path: string) =>
  path.startsWith(`${folder}/`) && /\.\w+$/.test(path);

function folderOf(folder: string, make: () => Promise<Iterable<[string, Bytes]>>): FileGroup {
  const list = async (): Promise<Files> =>
    new Map([...(await make())].map(([name, bytes]) => [`${folder}/${name}`, () => bytes]));
  return { mayHold: isIn(folder), list: once(list) };
}

const copiesOf = (files: Iterable<[string, string]>, root: string): Files =>
  new Map(
    [...files].map(([path, file]) => [path, () => readBytes(file, relativePath(root, file))]),
  );

/** In the order of making: a twin can link to a file that its page does not. */
export function generatedFiles({
  site,
  tools,
  tagsOf,
  attachments,
  takenPaths,
}: OutputContext): FileGroup[] {
  const redirects = once(() => redirectFiles(site, takenPaths));
  return [
    folderOf('lib', async () =>
      site.settings.options.examples.vitrine ? bundleLibrary(tools.cache) : [],
    ),
    folderOf(editorFolder, async () => editorFiles(site, tools.assetsOf)),
    {
      mayHold: (path) => /\.(md|xml|txt)$/.test(path),
      list: once(() => textFiles(site, tagsOf, tools)),
    },
    {
      mayHold: (path) => [attachmentFolder, imageFolder].some((one) => path.startsWith(`${one}/`)),
      list: () => copiesOf(attachments, site.settings.root),
    },
    {
      mayHold: (path) => redirects().has(fileAt(path)),
      list: () => new Map([...redirects()].map(([path, text]) => [path, () => text])),
    },
    { mayHold: () => true, list: once(() => copiesOf(staticFiles(site), site.settings.root)) },
  ];
}

/** The dev server's search index, which is made from HTML. `pagesFolder` gives a folder that holds the pages. */
export function searchFiles(site: Site, pagesFolder: () => Promise<string>): FileGroup {
  const list = async (): Promise<Files> => {
    const cwd = await pagesFolder();
    await new SearchIndex(site.settings.options.lang).write(cwd);
    return copiesOf(
      globSync(`${searchFolder}/**`, { cwd }).map((name) => [name, path.join(cwd, name)]),
      cwd,
    );
  };
  return { mayHold: isIn(searchFolder), list: once(list) };
}
