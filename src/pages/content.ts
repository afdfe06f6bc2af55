import { relativePath } from '../base/files/disk.ts';
import { isObject } from '../base/files/read-json.ts';
import type { Settings } from '../base/options/settings.ts';
import { configureNavigation } from './configure-navigation.ts';
import { docsToolOf, type DocsTool } from './docs-tool.ts';
import { findPages } from './find-pages.ts';
import { otherAddressesOf } from './links/other-addresses.ts';
import { navigationOf, type Navigation } from './navigation.ts';
import { arrangePages } from './order/arrange-pages.ts';
import { collectPages } from './page-collection.ts';
import type { Page, TagRule } from './page-model.ts';

/** The pages of a site, as they were when its files were read. */
export interface Content {
  settings: Settings;
  tool: DocsTool;
  /** By path. */
  pages: Map<string, Page>;
  pagesByFile: Map<string, Page>;
  /** Further paths by which a link may name a page, or a draft. */
  otherAddresses: Map<string, Page>;
  /** The pages that a build leaves out. */
  drafts: Page[];
  navigation: Navigation;
}

export const mdxPagesOf = ({ pages }: Pick<Content, 'pages'>): Page[] =>
  [...pages.values()].filter((page) => page.source?.format === 'mdx');

export const pageOfFile = ({ pagesByFile }: Content, file: string): Page | undefined =>
  pagesByFile.get(file.normalize());

function byFile(pages: Page[]): Map<string, Page> {
  const written = pages.filter(({ source }) => source);
  return new Map([
    // Vite, and a link from a linked file, know a page by its real path.
    ...written.map(
      (page) => [(page.source!.realFile ?? page.source!.file).normalize(), page] as const,
    ),
    ...written.map((page) => [page.source!.file.normalize(), page] as const),
  ]);
}

function warnOfPages(pages: Map<string, Page>, warn: (message: string) => void): void {
  const heroes = [...pages.values()].filter(({ source }) => isObject(source?.frontmatter.hero));
  if (heroes[0]) {
    warn(
      `${heroes[0].source!.name}: Of "hero" and "features" in frontmatter, only the tagline is shown (${heroes.length} in all).\n  Write the rest in the page. "landing: true" and <Card> give a similar look.`,
    );
  }
  for (const { ignored = [], movedFrom, source } of pages.values()) {
    for (const { message } of ignored) warn(message);
    const heir = movedFrom !== undefined && pages.get(movedFrom)?.source;
    if (heir)
      warn(
        `${source!.name}: /${movedFrom} does not redirect to this page, as ${heir.name} has that URL.`,
      );
  }
}

export function readContent(
  settings: Settings,
  rules: TagRule[],
  warn: (message: string) => void,
): Content {
  const tool = docsToolOf(settings);
  const found = findPages(settings);
  const [broken, ...more] = found.brokenLinks;
  if (broken) {
    warn(
      `${relativePath(settings.root, broken)}: This symbolic link leads to nothing, so it has no page${more.length > 0 ? ` (${more.length + 1} in all)` : ''}.\n  Correct it, or remove it.`,
    );
  }

  const collection = collectPages(settings, found.pages, rules, tool);
  const { pages, drafts } = collection;
  warnOfPages(pages, warn);
  const pagesByFile = byFile([...pages.values()]);
  const otherAddresses = otherAddressesOf(settings, [...drafts, ...pages.values()]);
  arrangePages({ ...collection, settings, tool, otherAddresses, warn }, found.folderFiles);

  const home = collection.folders.get('')!;
  home.description ??= settings.options.description;
  home.faults.push(
    ...found.faults,
    ...configureNavigation(settings, { pages, pagesByFile, drafts }),
  );
  const navigation = navigationOf(pages, home);
  return { settings, tool, pages, pagesByFile, otherAddresses, drafts, navigation };
}
