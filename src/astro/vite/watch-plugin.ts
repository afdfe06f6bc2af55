import { lookup } from 'mrmime';
import type { Plugin, ViteDevServer } from 'vite';
import { normalizePath } from '../../base/files/slashes.ts';
import { isContent } from '../../base/options/settings.ts';
import { mdxPagesOf, pageOfFile } from '../../pages/content.ts';
import { allFaults } from '../../site/site-model.ts';
import type { Run } from '../run.ts';
import { mdxModuleId } from './author-modules-plugin.ts';
import { fileOfModule, moduleIdOf } from '../../base/modules/module-ids.ts';
import { pageModulesId } from './page-modules-plugin.ts';
import { realPath } from '../../base/files/disk.ts';
import { packagePath } from '../../base/package-paths.ts';

/** Marks modules and their importers as stale. Vite cannot tell: their code comes from the site. */
function invalidateModules(server: ViteDevServer, isStale: (id: string) => boolean): void {
  for (const { moduleGraph } of Object.values(server.environments)) {
    for (const [id, module] of moduleGraph.idToModuleMap) {
      if (isStale(id)) moduleGraph.invalidateModule(module);
    }
  }
}

/** Reads the site again when one of its files changes, and reloads the browser. */
export function watchPlugin(run: Run): Plugin {
  const { settings, tools } = run;
  const warnOfFaults = (): void =>
    allFaults(run.site).forEach(({ message }) => tools.reporter.warn(message));
  const includedFiles = (): string[] =>
    [...run.site.pages.values()].flatMap(({ source }) => source?.translation?.files ?? []);
  const isRead = (file: string): boolean =>
    isContent(settings, file) ||
    /\/(mkdocs\.ya?ml|sidebars\.json)$/.test(file) ||
    Boolean(pageOfFile(run.site, file)) ||
    includedFiles().includes(file) ||
    tools.api.files().includes(file);
  return {
    name: 'vitrine:watch',
    apply: 'serve',
    configureServer(server) {
      const changedFiles = new Set<string>();
      let haveFilesMoved = false;
      let timer: NodeJS.Timeout | undefined;

      const refresh = (): void => {
        const before = run.site.entries;
        const pathsOf = (): string => [...run.site.pages.keys()].join();
        const pathsBefore = pathsOf();
        run.read();
        haveFilesMoved ||= pathsOf() !== pathsBefore;
        server.watcher.add(includedFiles());
        warnOfFaults();
        // Links are resolved when MDX is compiled, so they depend on which files there are.
        const relinked = mdxPagesOf(run.site).filter(
          ({ source }) =>
            haveFilesMoved || source!.translation?.files.some((file) => changedFiles.has(file)),
        );
        const stale = [...[...changedFiles].map(moduleIdOf), ...relinked.map(mdxModuleId)];
        changedFiles.clear();
        haveFilesMoved = false;
        invalidateModules(
          server,
          (id) =>
            id.endsWith(pageModulesId) ||
            stale.some((prefix) => id.startsWith(prefix)) ||
            before.get(id)?.code !== run.site.entries.get(id)?.code,
        );
        for (const environment of Object.values(server.environments)) {
          environment.hot.send({ type: 'full-reload' });
        }
      };

      server.watcher.add([settings.content, packagePath('components'), ...includedFiles()]);
      server.watcher.on('all', (event, changed) => {
        const file = normalizePath(changed);
        const isSource = /\.([cm]?[jt]sx?|css)$/.test(file) && !file.includes('/.astro/');
        if (!isSource && !isRead(file)) return;
        changedFiles.add(file).add(realPath(file));
        // An image's name and size are compiled into the page.
        haveFilesMoved ||= event !== 'change' || Boolean(lookup(file)?.startsWith('image/'));
        // An editor's save, or a checkout, is several events.
        clearTimeout(timer);
        timer = setTimeout(refresh, 20);
      });
      warnOfFaults();
    },
    // `refresh` reloads once the site has been read. Vite's own reload would come too early.
    hotUpdate: ({ file }) => (isContent(settings, fileOfModule(file)) ? [] : undefined),
  };
}
