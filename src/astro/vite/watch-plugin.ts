import { lookup } from 'mrmime';
import { dirname, extname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Plugin, ViteDevServer } from 'vite';
import { normalizePath } from '../../base/files/slashes.ts';
import { isContent } from '../../base/options/settings.ts';
import { recordsFolder } from '../../history/record-model.ts';
import { mdxPagesOf, pageOfFile } from '../../pages/content.ts';
import { allFaults, exampleFiles } from '../../site/site-model.ts';
import { frameworksOfExamples } from '../../site/used-frameworks.ts';
import type { Run } from '../run.ts';
import { mdxModuleId } from './author-modules-plugin.ts';
import { fileOfModule, moduleIdOf } from '../../base/modules/module-ids.ts';
import { pageModulesId } from './page-modules-plugin.ts';
import { isInside, realPath } from '../../base/files/disk.ts';
import { packagePath } from '../../base/package-paths.ts';
import { servedExamplesId } from './served-examples-plugin.ts';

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
  const isCode = (file: string): boolean =>
    /\.([cm]?[jt]sx?|css)$/.test(file) ||
    run.seams.frameworks.some(
      ({ server, extensions }) => server && extensions.includes(extname(file)),
    );
  const isRead = (file: string): boolean =>
    isContent(settings, file) ||
    /\/(mkdocs\.ya?ml|sidebars\.json)$/.test(file) ||
    isInside(`${settings.root}/${recordsFolder}`, file) ||
    Boolean(pageOfFile(run.site, file)) ||
    includedFiles().includes(file) ||
    exampleFiles(run.site).has(file) ||
    tools.api.files().includes(file);
  return {
    name: 'vitrine:watch',
    apply: 'serve',
    configureServer(server) {
      const changedFiles = new Set<string>();
      let haveFilesMoved = false;
      let timer: NodeJS.Timeout | undefined;

      // The watcher has the site's own folder already.
      const watchExamples = (): unknown =>
        server.watcher.add(
          [...exampleFiles(run.site)].filter((file) => !isInside(settings.root, file)).map(dirname),
        );

      const refresh = (): void => {
        const { entries: before, needs } = run.site;
        const pathsOf = (): string => [...run.site.pages.keys()].join();
        const pathsBefore = pathsOf();
        run.read();
        haveFilesMoved ||= pathsOf() !== pathsBefore;
        server.watcher.add(includedFiles());
        watchExamples();
        const used = frameworksOfExamples(run.site, run.seams.frameworks);
        // A Vite plugin cannot be added to a running server. Astro restarts when this file changes.
        if (
          used.some((one) => (one.compiler ?? one.integration) && !run.frameworks.includes(one))
        ) {
          server.watcher.emit('change', `${settings.root}/package.json`);
          return;
        }
        warnOfFaults();
        // Links are resolved when MDX is compiled, so they depend on which files there are.
        // So are the headings that tags bring.
        const relinked = mdxPagesOf(run.site).filter(
          ({ path, source }) =>
            haveFilesMoved ||
            source!.translation?.files.some((file) => changedFiles.has(file)) ||
            !isDeepStrictEqual(needs.get(path)?.sections, run.site.needs.get(path)!.sections),
        );
        const stale = [...[...changedFiles].map(moduleIdOf), ...relinked.map(mdxModuleId)];
        changedFiles.clear();
        haveFilesMoved = false;
        invalidateModules(
          server,
          (id) =>
            id.endsWith(pageModulesId) ||
            id.endsWith(servedExamplesId) ||
            stale.some((prefix) => id.startsWith(prefix)) ||
            before.get(id)?.code !== run.site.entries.get(id)?.code,
        );
        for (const environment of Object.values(server.environments)) {
          environment.hot.send({ type: 'full-reload' });
        }
      };

      const noteChange = (file: string): void => {
        changedFiles.add(file).add(realPath(file));
        // An editor's save, or a checkout, is several events.
        clearTimeout(timer);
        timer = setTimeout(refresh, 20);
      };

      tools.api.followed.start((file) => isContent(settings, file) || noteChange(file));
      server.httpServer?.once('close', () => tools.api.followed.stop());
      server.watcher.add([settings.content, packagePath('components'), ...includedFiles()]);
      watchExamples();
      server.watcher.on('all', (event, changed) => {
        const file = normalizePath(changed);
        const isSource = isCode(file) && !file.includes('/.astro/');
        if (!isSource && !isRead(file)) return;
        // An image's name and size are compiled into the page.
        haveFilesMoved ||= event !== 'change' || Boolean(lookup(file)?.startsWith('image/'));
        noteChange(file);
      });
      warnOfFaults();
    },
    // `refresh` reloads once the site has been read. Vite's own reload would come too early.
    hotUpdate: ({ file }) => (isContent(settings, fileOfModule(file)) ? [] : undefined),
  };
}
