import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin, Rolldown, RunnableDevEnvironment } from 'vite';
import { writeFiles } from '../../base/files/write-files.ts';
import { packagePath } from '../../base/package-paths.ts';
import { remembered } from '../../base/remembered.ts';
import { allExamples } from '../../site/site-model.ts';
import type { RenderExample } from '../../tags/rendering.ts';
import type { KeptBundles } from '../reuse/kept-bundles.ts';
import type { Run } from '../run.ts';
import { chunksReachedFrom, filesOf, type BundleFile } from './bundle-graph.ts';

export const servedExamplesId = 'virtual:vitrine/examples';

const renderer = packagePath('src/astro/render-example.ts');

interface ServerBundle {
  entry: string;
  files: BundleFile[];
}

function lazyImports(name: string, modules: Array<[key: string, id: string]>): string {
  const entries = modules.map(
    ([key, id]) => `[${JSON.stringify(key)}, () => import(${JSON.stringify(id)})]`,
  );
  return `export const ${name} = new Map([${entries.join(',\n')}]);`;
}

function listExamples({ site, seams }: Run): string {
  const served = allExamples(site)
    .flatMap(({ versions }) => versions)
    .filter(({ serverModule }) => serverModule);
  const used = seams.frameworks.filter(({ name }) => served.some((one) => one.framework === name));
  const ids = served.flatMap(({ serverModule, story }) =>
    [serverModule!, story?.snippet?.moduleId ?? []].flat(),
  );
  return [
    lazyImports(
      'examples',
      [...new Set(ids)].sort().map((id) => [id, id]),
    ),
    lazyImports(
      'servers',
      used.map(({ name, server }) => [name, server!]),
    ),
  ].join('\n');
}

/** Pages link the stylesheets of the browser's bundle, so these would be published for nothing. */
function dropStyles(bundle: Rolldown.OutputBundle, entry: string): void {
  const stylesFrom = (entries: string[]): string[] =>
    chunksReachedFrom(bundle, entries).flatMap((chunk) => [
      ...(chunk.viteMetadata?.importedCss ?? []),
    ]);
  const others = Object.values(bundle).flatMap((file) =>
    file.type === 'chunk' && file.isEntry && file.fileName !== entry ? file.fileName : [],
  );
  const shared = new Set(stylesFrom(others));
  for (const file of stylesFrom([entry])) if (!shared.has(file)) delete bundle[file];
}

const rendererFrom =
  (load: () => Promise<Record<string, unknown>>): RenderExample =>
  async (module, idPrefix) =>
    ((await load()).renderExample as RenderExample)(module, idPrefix);

/** Lets the examples be rendered on the server. A build bundles them apart from the routes. */
export function servedExamplesPlugin(run: Run, bundles: KeptBundles): Plugin {
  const isRendering = ({ environment: { name, mode } }: Rolldown.PluginContext): boolean =>
    name === 'prerender' && mode === 'build';
  // Astro has to see what a page imports, and its examples must share those modules.
  const standsApart = (): boolean =>
    ![...run.site.pages.values()].some(({ source }) => source?.needsBundler);
  let kept: ServerBundle | undefined;
  let reference: string;
  let entry: string;

  return {
    name: 'vitrine:served-examples',
    configureServer({ environments }) {
      // A build starts a server too, for a moment.
      if (!run.settings.isDev) return;
      const environment = (environments.prerender ?? environments.ssr) as RunnableDevEnvironment;
      run.renderExample = rendererFrom(() => environment.runner.import(renderer));
    },
    resolveId: { filter: { id: new RegExp(`^${servedExamplesId}$`) }, handler: (id) => `\0${id}` },
    load: { filter: { id: new RegExp(`${servedExamplesId}$`) }, handler: () => listExamples(run) },
    buildStart() {
      if (!isRendering(this)) return;
      kept = standsApart() ? bundles.find('server', listExamples(run)) : undefined;
      if (!kept)
        reference = this.emitFile({ type: 'chunk', id: renderer, preserveSignature: 'strict' });
    },
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        if (!isRendering(this) || kept) return;
        entry = this.getFileName(reference);
        dropStyles(bundle, entry);
      },
    },
    writeBundle({ dir }, bundle) {
      if (!isRendering(this)) return;
      const folder = kept ? path.join(dir!, 'kept') : dir!;
      const url = pathToFileURL(path.join(folder, kept?.entry ?? entry)).href;
      run.renderExample = rendererFrom(remembered(() => import(/* @vite-ignore */ url)));
      if (kept) return writeFiles(folder, kept.files);

      const chunks = chunksReachedFrom(bundle, [entry]);
      // Astro publishes the images and fonts of this pass, which it cannot do for a kept one.
      const hasAssets = Object.values(bundle).some(
        ({ type, fileName }) => type === 'asset' && !/\.(css|map)$|^\.vite\//.test(fileName),
      );
      const usesRoutes = chunks.some(({ isEntry, fileName }) => isEntry && fileName !== entry);
      if (standsApart() && !hasAssets && !usesRoutes)
        bundles.keep('server', { entry, files: filesOf(chunks) }, this, [renderer]);
    },
  };
}
