import { realpathSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { AstroConfig, AstroIntegration, HookParameters } from 'astro';
import { rejectUnsupportedVersions } from '../base/check-versions.ts';
import { folderAt } from '../base/files/disk.ts';
import { normalizePath } from '../base/files/slashes.ts';
import { bundlerImportsOf, loadProjectConfig } from '../base/modules/project-config.ts';
import type { VitrineOptions } from '../base/options/options.ts';
import { parseOptions } from '../base/options/parse-options.ts';
import { settingsOf } from '../base/options/settings.ts';
import { packagePath } from '../base/package-paths.ts';
import { rejectUnusedWrappers } from '../frameworks/read-wrapper.ts';
import type { Seams } from '../site/seams.ts';
import { warnOfSetUp } from '../site/warn-of-set-up.ts';
import { BuildWork } from './build-work.ts';
import { shareRun } from './current-run.ts';
import { frameworkIntegrations, frameworkPlugins } from './framework-setup.ts';
import { besideOwnMdx, mdxIntegration } from './mdx-integration.ts';
import { hasOwnMdx, ownPages, takenPaths } from './own-site.ts';
import { bundlingFingerprint } from './reuse/bundling-fingerprint.ts';
import { KeptBundles } from './reuse/kept-bundles.ts';
import { notFoundPattern, routes } from './route-patterns.ts';
import { Run } from './run.ts';
import { BuiltEntries, ServedEntries } from './vite/entry-urls.ts';
import type { ProjectConfig } from './vite/project-config-plugin.ts';
import { sourcePlugins } from './vite/source-plugins.ts';
import { viteConfig } from './vite/vite-config.ts';

type UpdateConfig = HookParameters<'astro:config:setup'>['updateConfig'];

/** What Vitrine needs of Astro's settings. A project's own site keeps its folder and its URLs. */
function astroSettings(
  { root, srcDir }: AstroConfig,
  hasOwnPages: boolean,
): Parameters<UpdateConfig>[0] {
  // Vitrine's links end in a slash, which 'never' would have the dev server refuse.
  const needed = { trailingSlash: 'ignore', build: { inlineStylesheets: 'never' } } as const;
  if (hasOwnPages) return needed;
  const isDefault = srcDir.href === new URL('src/', root).href;
  return {
    ...needed,
    build: { ...needed.build, format: 'directory' },
    // Whatever a package has in `src/pages` is then not taken for routes.
    srcDir: isDefault ? new URL('.astro/source/', root) : srcDir,
    devToolbar: { enabled: false },
  };
}

/** Connects the stages to Astro's hooks. `readersUrl` is that of the module with the API readers. */
export function createIntegration(
  options: VitrineOptions,
  seams: Seams,
  readersUrl?: string,
): AstroIntegration {
  let run: Run;
  let work: BuildWork;
  let finalConfig: AstroConfig;
  return {
    name: 'vitrine',
    hooks: {
      async 'astro:config:setup'({
        config,
        command,
        logger,
        updateConfig,
        injectRoute,
        addMiddleware,
        addWatchFile,
      }) {
        const root = normalizePath(realpathSync(config.root));
        rejectUnsupportedVersions(root, ['astro', '@astrojs/mdx']);
        const warn = (message: string): void => logger.warn(message);
        const project = await loadProjectConfig(root, command === 'dev', warn);
        const settings = settingsOf({
          options: parseOptions(options, root),
          root,
          publicFolder: folderAt(config.publicDir),
          origin: config.site && new URL(config.site).origin,
          base: config.base.replace(/^\/?/, '/').replace(/\/?$/, '/'),
          defined: Object.keys(config.vite.define ?? {}),
          imports: bundlerImportsOf(project, config.vite),
          isDev: command === 'dev',
        });
        rejectUnusedWrappers(settings, seams.frameworks);
        run = new Run(settings, seams, {
          urls: settings.isDev
            ? new ServedEntries()
            : new BuiltEntries(settings.base, config.build.assetsPrefix),
          cacheFolder: fileURLToPath(config.cacheDir),
          warn,
        });
        shareRun(run);
        if (command === 'build') work = new BuildWork(run);
        warnOfSetUp(run.site, run.tools.reporter, config.site);

        const theirPages = ownPages(config);
        const hasOwnNotFound = theirPages.some((file) => /^404\.\w+$/.test(file));
        for (const [pattern, file] of Object.entries(routes)) {
          if (pattern === notFoundPattern && hasOwnNotFound) continue;
          injectRoute({ pattern, entrypoint: pathToFileURL(packagePath(file)), prerender: true });
        }
        const entrypoint = pathToFileURL(packagePath('src/astro/middleware.ts'));
        addMiddleware({ entrypoint, order: 'pre' });
        // The watch plugin restarts the dev server by way of this file.
        addWatchFile(`${root}/package.json`);
        const projectConfig: ProjectConfig = async () => project;
        const compilers = [
          await sourcePlugins(projectConfig, config.vite.plugins),
          await frameworkPlugins(run, config, projectConfig),
        ];
        const fingerprint =
          command === 'build'
            ? bundlingFingerprint(settings, config, project, compilers)
            : undefined;
        updateConfig({
          ...astroSettings(config, theirPages.length > 0),
          integrations: [
            hasOwnMdx(config) ? besideOwnMdx(run) : mdxIntegration(run),
            ...(await frameworkIntegrations(run.frameworks, config)),
          ],
          vite: viteConfig(run, projectConfig, compilers, new KeptBundles(run, fingerprint)),
        });
      },
      'astro:routes:resolved'({ routes }) {
        run.takenPaths = takenPaths(run.site, routes, run.tools.reporter.warn);
      },
      'astro:config:done': ({ config }) => void (finalConfig = config),
      'astro:build:start': () => work.start(finalConfig, readersUrl),
      'astro:build:done': ({ dir }) => work.finish(fileURLToPath(dir)),
    },
  };
}
