import { lookup } from 'mrmime';
import { dirname, extname } from 'node:path';
import type { Plugin } from 'vite';
import { normalizePath } from '../../base/files/slashes.ts';
import { isContent } from '../../base/options/settings.ts';
import { recordsFolder } from '../../history/record-model.ts';
import { pageOfFile } from '../../pages/content.ts';
import { exampleFiles } from '../../site/site-model.ts';
import type { Run } from '../run.ts';
import { fileOfModule } from '../../base/modules/module-ids.ts';
import { isInside, realPath } from '../../base/files/disk.ts';
import { packagePath } from '../../base/package-paths.ts';
import { refreshSite, warnOfFaults, type Changes } from './refresh-site.ts';

const noChanges = (): Changes => ({ files: new Set(), haveFilesMoved: false });

/** Has the site refreshed when one of its files changes. */
export function watchPlugin(run: Run): Plugin {
  const { settings, tools } = run;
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
      let changes = noChanges();
      let timer: NodeJS.Timeout | undefined;

      // The watcher has the site's own folder already.
      const watchExamples = (): unknown =>
        server.watcher.add(
          [...exampleFiles(run.site)].filter((file) => !isInside(settings.root, file)).map(dirname),
        );

      const refresh = (): void => {
        refreshSite(run, server, changes);
        changes = noChanges();
        server.watcher.add(includedFiles());
        watchExamples();
      };

      const noteChange = (file: string): void => {
        changes.files.add(file).add(realPath(file));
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
        changes.haveFilesMoved ||=
          event !== 'change' || Boolean(lookup(file)?.startsWith('image/'));
        noteChange(file);
      });
      warnOfFaults(run);
    },
    // `refresh` reloads once the site has been read. Vite's own reload would come too early.
    hotUpdate: ({ file }) => (isContent(settings, fileOfModule(file)) ? [] : undefined),
  };
}
