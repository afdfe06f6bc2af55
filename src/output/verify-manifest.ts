import { realpathSync } from 'node:fs';
import { relativePath } from '../base/files/disk.ts';
import type { BuiltPage, Manifest } from '../base/manifest/manifest.ts';
import { mdxPagesOf } from '../pages/content.ts';
import { twinPath } from '../pages/machine-paths.ts';
import type { Page } from '../pages/page-model.ts';
import { barePagesOf } from '../site/page-data.ts';
import type { Site } from '../site/site-model.ts';
import type { Tag } from '../tags/tag.ts';

/** The keys of the words that results are written in. */
const resultWords = /^(keyboard|status|list|sinceSentence|twin(Key|Effect)Column)/;

const twinsOf = (page: Page): string[] =>
  [page.path, page.movedFrom].flatMap((path) =>
    path === undefined ? [] : twinPath({ ...page, path }),
  );

function builtPage(site: Site, page: Page, tags: Tag[]): BuiltPage {
  const { keyboard, examples } = site.needs.get(page.path)!;
  return {
    path: page.path,
    file: page.source!.name,
    table: keyboard,
    barePages: barePagesOf(site, page).map(({ example, version }) => ({
      example: example.name,
      framework: version.framework,
      label: version.label,
      file: version.name,
      path: version.path,
      excusedRules: example.excusedRules ?? [],
    })),
    twins: twinsOf(page),
    ...Object.assign({}, ...tags.map((tag) => tag.forVerify?.({ page, examples, keyboard }, site))),
  };
}

/** What `vitrine verify` is to run, and where it is to write the results. */
export function verifyManifest(site: Site, outDir: string, tags: Tag[]): Manifest {
  const { words, base, root } = site.settings;
  const pages = mdxPagesOf(site);
  const statusTags = tags.filter(({ showsStatus }) => showsStatus).map(({ name }) => name);
  return {
    words: Object.fromEntries(Object.entries(words).filter(([key]) => resultWords.test(key))),
    base,
    root: relativePath(realpathSync(outDir), root),
    pages: pages
      .map((page) => builtPage(site, page, tags))
      .filter(({ barePages }) => barePages.length > 0),
    statusPages: pages
      .filter(({ source }) => source!.tags.some(({ name }) => statusTags.includes(name)))
      .map((page) => ({ path: page.path, twins: twinsOf(page) })),
  };
}
