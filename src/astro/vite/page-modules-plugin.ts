import type { Plugin, RunnableDevEnvironment } from 'vite';
import { packagePath } from '../../base/package-paths.ts';
import { mdxPagesOf } from '../../pages/content.ts';
import { allExamples } from '../../site/site-model.ts';
import type { RenderExample } from '../../tags/rendering.ts';
import { withOwnStyles } from '../internals.ts';
import type { Run } from '../run.ts';
import { mdxModuleId } from './author-modules-plugin.ts';

export const pageModulesId = 'virtual:vitrine/modules';

function lazyImports(name: string, modules: Array<[key: string, id: string]>): string {
  const entries = modules.map(
    ([key, id]) =>
      `[${JSON.stringify(key)}, () => import(${JSON.stringify(withOwnStyles(id))}).then((module) => module.default)]`,
  );
  return `export const ${name} = new Map([${entries.join(',\n')}]);`;
}

/** Provides the modules that run while pages are rendered: MDX pages, examples and their frameworks. */
export function pageModulesPlugin(run: Run): Plugin {
  return {
    name: 'vitrine:page-modules',
    configureServer({ environments }) {
      // A build starts a server too, for a moment.
      if (!run.settings.isDev) return;
      run.renderExample = async (module, idPrefix) => {
        const { runner } = (environments.prerender ?? environments.ssr) as RunnableDevEnvironment;
        const loaded = await runner.import(packagePath('src/astro/routes/render-example.ts'));
        return (loaded.renderExample as RenderExample)(module, idPrefix);
      };
    },
    resolveId: (source) => (source === pageModulesId ? `\0${source}` : undefined),
    load(id) {
      if (id !== `\0${pageModulesId}`) return undefined;
      const served = allExamples(run.site)
        .flatMap(({ versions }) => versions)
        .filter(({ serverModule }) => serverModule);
      const used = run.seams.frameworks.filter(({ name }) =>
        served.some((one) => one.framework === name),
      );
      return [
        lazyImports(
          'mdxPages',
          mdxPagesOf(run.site).map((page) => [page.path, mdxModuleId(page)]),
        ),
        lazyImports(
          'examples',
          served
            .flatMap(({ serverModule, story }) =>
              [serverModule!, story?.snippet?.moduleId ?? []].flat(),
            )
            .map((moduleId) => [moduleId, moduleId]),
        ),
        lazyImports(
          'servers',
          used.map(({ name, server }) => [name, server!]),
        ),
      ].join('\n');
    },
  };
}
