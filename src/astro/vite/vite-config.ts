import path from 'node:path';
import { convertPathToPattern } from 'tinyglobby';
import type { Plugin, PluginOption, UserConfig } from 'vite';
import { isFile } from '../../base/files/disk.ts';
import { searchForWorkspaceRoot } from '../../base/modules/astro-vite.ts';
import { isScript } from '../../base/modules/local-files.ts';
import { exampleFiles } from '../../site/site-model.ts';
import { chunkGroups } from '../../theme/chunk-groups.ts';
import { browserBundlePlugin } from '../reuse/browser-bundle-plugin.ts';
import type { KeptBundles } from '../reuse/kept-bundles.ts';
import type { Run } from '../run.ts';
import { brokenStoriesPlugin } from './broken-stories-plugin.ts';
import { BuiltEntries } from './entry-urls.ts';
import { generatedFilesPlugin } from './generated-files-plugin.ts';
import { imageImportsPlugin } from './image-imports-plugin.ts';
import { jsxInJsPlugin } from './jsx-in-js-plugin.ts';
import { pathAliasesPlugin } from './path-aliases-plugin.ts';
import { projectConfigPlugin, type ProjectConfig } from './project-config-plugin.ts';
import { servedExamplesPlugin } from './served-examples-plugin.ts';
import { shadowedPackages } from './shadowed-packages.ts';
import { stylesheetsPlugin } from './stylesheets-plugin.ts';
import { watchPlugin } from './watch-plugin.ts';
import { wordsPlugin } from './words-plugin.ts';
import { browserTargets } from '../../base/modules/library-entries.ts';
import { isInstalled, packagePath } from '../../base/package-paths.ts';
import { authorModulesPlugin } from './author-modules-plugin.ts';
import { browserEntriesPlugin } from './browser-entries-plugin.ts';
import { missingImportsPlugin } from './missing-imports-plugin.ts';
import { pageModulesPlugin } from './page-modules-plugin.ts';

const browserPackages = [
  '@floating-ui/dom',
  'dompurify',
  'es-module-lexer/js',
  'html-escaper',
  'postcss-value-parser',
  'sucrase',
];
/** Under pnpm, a site cannot see the packages that Vitrine depends on. */
const isDependency = isInstalled(packagePath(''));

/** A build starts a dev server for a moment, which would bundle packages for a browser that never comes. */
const noPrebundlingPlugin: Plugin = {
  name: 'vitrine:no-prebundling',
  configEnvironment: {
    order: 'post',
    handler(name, config) {
      if (name === 'client') config.optimizeDeps = { noDiscovery: true, include: [] };
    },
  },
};

/** Storybook's packages use `eval`, and an author can do nothing about the bundler's long warnings. */
const quietPackagesPlugin: Plugin = {
  name: 'vitrine:quiet-packages',
  onLog: (_, { code, id = '' }) => !(code === 'EVAL' && isInstalled(id)),
};

export function viteConfig(
  run: Run,
  projectConfig: ProjectConfig,
  compilers: PluginOption[],
  bundles: KeptBundles,
): UserConfig {
  const { settings, frameworks } = run;
  const modules = frameworks.flatMap(({ server, extensions }) => (server ? extensions : []));
  const isModule = (file: string): boolean =>
    isScript(file) || modules.includes(path.extname(file));
  const { scripts, wrapper = {} } = settings.options.examples;
  const sharedScripts = [
    ...scripts,
    ...(typeof wrapper === 'string' ? [wrapper] : Object.values(wrapper)),
  ]
    .map((file) => path.resolve(settings.root, file))
    .filter(isFile);
  return {
    plugins: [
      browserEntriesPlugin(run),
      authorModulesPlugin(run),
      pageModulesPlugin(run),
      servedExamplesPlugin(run, bundles),
      bundles.plugin,
      run.urls instanceof BuiltEntries && browserBundlePlugin(run, run.urls, bundles),
      wordsPlugin(settings),
      imageImportsPlugin,
      jsxInJsPlugin,
      brokenStoriesPlugin(run),
      missingImportsPlugin(run),
      pathAliasesPlugin,
      quietPackagesPlugin,
      projectConfigPlugin(projectConfig),
      stylesheetsPlugin(run),
      settings.isDev ? watchPlugin(run) : noPrebundlingPlugin,
      generatedFilesPlugin(run),
      ...compilers,
    ],
    resolve: {
      tsconfigPaths: true,
      noExternal: settings.isDev ? [] : shadowedPackages(settings.root),
    },
    // The minifier then gets past an old browser's hack, as today's browsers do.
    css: { lightningcss: { errorRecovery: true } },
    // Nothing is inlined, so that pages pass a strict Content-Security-Policy.
    build: { assetsInlineLimit: 0, cssTarget: browserTargets },
    environments: {
      client: {
        build: {
          rolldownOptions: { output: { codeSplitting: { groups: chunkGroups(settings) } } },
        },
      },
    },
    // Found at start-up, an example's packages do not reload the page when it first runs.
    optimizeDeps: {
      include: browserPackages.map((name) => (isDependency ? `vitrine > ${name}` : name)),
      entries: [
        ...modules.map((end) => `${convertPathToPattern(settings.content)}/**/examples/*${end}`),
        ...[...sharedScripts, ...exampleFiles(run.site)].filter(isModule).map(convertPathToPattern),
      ],
    },
    server: { fs: { allow: [searchForWorkspaceRoot(settings.root), packagePath('')] } },
  };
}
