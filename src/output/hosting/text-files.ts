import type { Page } from '../../pages/page-model.ts';
import type { Site } from '../../site/site-model.ts';
import type { Tools } from '../../site/tools.ts';
import type { LoadedTag } from '../../tags/rendering.ts';
import { llmsIndex } from '../twins/llms-index.ts';
import { markdownTwin } from '../twins/markdown-twin.ts';
import { feedPath, twinPath } from '../../pages/machine-paths.ts';
import { atomFeed } from './feed.ts';
import { movedPages } from './redirects.ts';
import { sitemapFiles } from './sitemap.ts';

type Make = () => string | Promise<string>;

/** The files that machines read, by path. Each is made when asked for, as the dev server needs one. */
export function textFiles(
  site: Site,
  tagsOf: (page: Page) => Promise<LoadedTag[]>,
  tools: Tools,
): Map<string, Make> {
  const twinAt = (path: string, page: Page): [string, Make] => [
    twinPath({ ...page, path }),
    async () => markdownTwin(site, page, await tagsOf(page), tools),
  ];
  return new Map<string, Make>([
    ...sitemapFiles(site).map(([path, text]): [string, Make] => [path, () => text]),
    [feedPath, () => atomFeed(site)],
    // Without it, GitHub Pages leaves out folders whose names start with `_` when it serves a branch.
    ['.nojekyll', () => ''],
    ['llms.txt', () => llmsIndex(site)],
    // What reads Markdown follows no redirect page, so a moved page's twin is at both URLs.
    ...movedPages(site).map((page) => twinAt(page.movedFrom!, page)),
    ...[...site.pages.values()]
      .filter(({ path }) => path !== '404')
      .map((page) => twinAt(page.path, page)),
  ]);
}
