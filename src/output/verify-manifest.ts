import { realpathSync } from 'node:fs';
import { relativePath } from '../base/files/disk.ts';
import type { Manifest } from '../base/manifest/manifest.ts';
import { mdxPagesOf } from '../pages/content.ts';
import { barePagesOf } from '../site/page-data.ts';
import type { Site } from '../site/site-model.ts';

/** What `vitrine verify` is to run. */
export function verifyManifest(site: Site, outDir: string): Manifest {
  const pages = mdxPagesOf(site).map((page) => ({
    path: page.path,
    table: site.needs.get(page.path)!.keyboard,
    barePages: barePagesOf(site, page).map(({ example, version }) => ({
      example: example.name,
      framework: version.framework,
      label: version.label,
      file: version.name,
      path: version.path,
      excusedRules: example.excusedRules ?? [],
    })),
  }));
  const { keyboardPassed, keyboardFailed, keyboardRun, listAnd, listComma } = site.settings.words;
  return {
    words: { keyboardPassed, keyboardFailed, keyboardRun, listAnd, listComma },
    base: site.settings.base,
    root: relativePath(realpathSync(outDir), site.settings.root),
    pages: pages.filter(({ barePages }) => barePages.length > 0),
  };
}
