import path from 'node:path';
import type { Plugin } from 'vite';
import { normalizePath } from '../../base/files/slashes.ts';
import { isRendererOrNothing } from '../internals.ts';
import type { Run } from '../run.ts';
import { filesOf, type BundleFile } from '../vite/bundle-graph.ts';
import type { BuiltEntries } from '../vite/entry-urls.ts';
import type { KeptBundles } from './kept-bundles.ts';

interface BrowserBundle {
  entries: BuiltEntries['built'];
  files: BundleFile[];
}

const emptyId = '\0vitrine-empty.js';
const filter = { id: /vitrine-empty\.js$/ };

/** Puts the last build's scripts and styles in the place of Astro's browser build, when it can. */
export function browserBundlePlugin(run: Run, urls: BuiltEntries, bundles: KeptBundles): Plugin {
  let mayKeep = false;
  let kept: BrowserBundle | undefined;
  return {
    name: 'vitrine:browser-bundle',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    options(options) {
      const inputs = Object.values(options.input ?? {});
      // Astro must bundle a page's own islands and scripts itself, to learn their URLs.
      mayKeep = inputs.every(isRendererOrNothing);
      kept = mayKeep ? bundles.find('browser', inputs) : undefined;
      if (!kept) return undefined;
      urls.built = kept.entries;
      return { ...options, input: [emptyId] };
    },
    resolveId: { filter, handler: () => emptyId },
    load: { filter, handler: () => 'export default 0;' },
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        if (!kept) return;
        for (const name of Object.keys(bundle)) delete bundle[name];
        for (const [fileName, source] of kept.files)
          this.emitFile({ type: 'asset', fileName, source });
      },
    },
    writeBundle(_, bundle) {
      if (kept || !mayKeep) return;
      const files = Object.values(bundle);
      // Vite bundles a worker apart, and does not say from which files.
      if (files.some(({ type, fileName }) => type === 'asset' && fileName.endsWith('.js'))) return;
      const assets = files
        .flatMap((file) => (file.type === 'asset' ? file.originalFileNames : []))
        .map((name) => normalizePath(path.resolve(run.settings.root, name)));
      const modules = [...this.getModuleIds()].filter((id) => !isRendererOrNothing(id));
      const made = { entries: urls.built, files: filesOf(files) };
      bundles.keep('browser', made, this, [...modules, ...assets]);
    },
  };
}
