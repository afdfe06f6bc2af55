import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lookup } from 'mrmime';
import type { Plugin, ViteDevServer } from 'vite';
import { decodeAddress } from '../../base/addresses.ts';
import { isFile } from '../../base/files/disk.ts';
import { writeFiles } from '../../base/files/write-files.ts';
import { pageUrl } from '../../base/options/settings.ts';
import {
  fileAt,
  generatedFiles,
  searchFiles,
  type FileGroup,
} from '../../output/generated-files.ts';
import { stopIndexer } from '../../output/search-index.ts';
import type { Site } from '../../site/site-model.ts';
import type { Run } from '../run.ts';

/** Writes the pages, as the dev server renders them now, into `folder`. */
async function savePages(site: Site, server: ViteDevServer, folder: string): Promise<string> {
  const { local, network } = server.resolvedUrls!;
  for (const { path } of site.navigation.readingOrder) {
    const response = await fetch(new URL(pageUrl(site.settings, path), local[0] ?? network[0]));
    const html = await response.text();
    if (response.ok) writeFiles(folder, [[`${path}/index.html`, html]]);
  }
  return folder;
}

/** Serves what a build writes after its pages. Each is made on first use, and again after a change. */
export function generatedFilesPlugin(run: Run): Plugin {
  return {
    name: 'vitrine:generated-files',
    apply: 'serve',
    configureServer(server) {
      const groupsOfSite = new WeakMap<Site, FileGroup[]>();
      let pagesFolder: string | undefined;
      const removePages = (): void =>
        void (pagesFolder && rmSync(pagesFolder, { recursive: true, force: true }));

      function currentGroups(): FileGroup[] {
        const { site } = run;
        const search = (): Promise<string> => {
          removePages();
          return savePages(
            site,
            server,
            (pagesFolder = mkdtempSync(join(tmpdir(), 'vitrine-search-'))),
          );
        };
        if (!groupsOfSite.has(site))
          groupsOfSite.set(site, [...generatedFiles(run), searchFiles(site, search)]);
        return groupsOfSite.get(site)!;
      }

      async function contentOf(path: string): Promise<string | Uint8Array | undefined> {
        for (const group of currentGroups().filter(({ mayHold }) => mayHold(path))) {
          const make =
            !isFile(join(server.config.publicDir, path)) && (await group.list()).get(fileAt(path));
          if (make) return make();
        }
        return undefined;
      }

      process.once('exit', removePages);
      server.httpServer?.on('close', stopIndexer);
      server.middlewares.use((request, response, next) => {
        const { base } = run.settings;
        const url = decodeAddress((request.originalUrl ?? request.url ?? '').split('?')[0]!);
        if (!url.startsWith(base)) return next();
        contentOf(url.slice(base.length)).then((content) => {
          if (content === undefined) return next();
          const type = lookup(fileAt(url)) ?? 'application/octet-stream';
          response.setHeader('Content-Type', type.replace(/^text\/.*/, '$&; charset=utf-8'));
          response.setHeader('Cache-Control', 'no-store');
          response.end(content);
        }, next);
      });
    },
  };
}
