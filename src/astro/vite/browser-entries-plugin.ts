import path from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { withoutQuery } from '../../base/modules/module-ids.ts';
import type { Run } from '../run.ts';
import { BuiltEntries, ServedEntries } from './entry-urls.ts';
import { styleOrder } from './style-order.ts';

/** A chunk and all that it imports at once, in the order in which they run. */
function chunksFrom(
  bundle: Rolldown.OutputBundle,
  file: string,
  seen = new Set<string>(),
): Rolldown.OutputChunk[] {
  const chunk = bundle[file];
  if (chunk?.type !== 'chunk' || seen.has(file)) return [];
  seen.add(file);
  return [...chunk.imports.flatMap((imported) => chunksFrom(bundle, imported, seen)), chunk];
}

function hasCycle(chunks: Rolldown.OutputChunk[]): boolean {
  const positions = new Map(chunks.map(({ fileName }, position) => [fileName, position]));
  return chunks.some(({ imports }, position) =>
    imports.some((file) => positions.get(file)! > position),
  );
}

// Astro deletes a stylesheet that no script imports, so each gets a script for as long as the build lasts.
const carrierPrefix = '\0vitrine-style:';
const isStyle = (id: string): boolean => id.endsWith('.css');
/** A compiler's request for the script or styles inside a component's file. */
const isPartOfFile = (id: string): boolean => /[?&]type=/.test(id);
const entryIdOf = (id: string): string => (isStyle(id) ? `${carrierPrefix}${id}-carrier.js` : id);

/** Adds the entries to Astro's browser build, each as a chunk that a page can load alone. */
export function browserEntriesPlugin(run: Run): Plugin {
  const references = new Map<string, string>();
  const order = styleOrder();
  return {
    name: 'vitrine:browser-entries',
    enforce: 'pre',
    resolveId(source) {
      if (source.startsWith(carrierPrefix)) return source;
      // The dev server asks by address, which is relative to the root for what lies inside it.
      const ids = [source, source.replace(/^\/@fs/, ''), run.settings.root + source];
      return ids.find((id) => run.site.entries.get(withoutQuery(id))?.code !== undefined);
    },
    load(id) {
      if (id.startsWith(carrierPrefix))
        return `import ${JSON.stringify(id.slice(carrierPrefix.length, -'-carrier.js'.length))}; export default 0;`;
      if (isPartOfFile(id)) return undefined;
      const { code, serverCode = code } = run.site.entries.get(withoutQuery(id)) ?? {};
      return this.environment.name === 'client' ? code : serverCode;
    },
    configureServer({ environments }) {
      if (run.urls instanceof ServedEntries) run.urls.client = environments.client;
    },
    buildStart() {
      if (this.environment.mode !== 'build' || this.environment.name !== 'client') return;
      if (run.urls instanceof BuiltEntries && run.urls.built.size > 0) return;
      for (const { id, isImported } of run.site.entries.values()) {
        if (isImported) continue;
        references.set(
          id,
          this.emitFile({
            type: 'chunk',
            id: entryIdOf(id),
            name: path.parse(id).name,
            preserveSignature: 'allow-extension',
          }),
        );
      }
    },
    renderChunk: { order: 'post', handler: (_, chunk) => order.note(chunk) },
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        if (this.environment.name !== 'client' || !(run.urls instanceof BuiltEntries)) return;
        const isAnyCyclic = [...references.values()].some((one) =>
          hasCycle(chunksFrom(bundle, this.getFileName(one))),
        );
        const texts = new Map<string, string>();
        const textOf = (file: string): string => {
          if (!texts.has(file))
            texts.set(
              file,
              Buffer.from(
                (bundle[file] as Rolldown.OutputAsset | undefined)?.source ?? '',
              ).toString(),
            );
          return texts.get(file)!;
        };
        for (const [id, reference] of references) {
          const file = this.getFileName(reference);
          const chunks = chunksFrom(bundle, file);
          const found = chunks.flatMap((chunk) => [...(chunk.viteMetadata?.importedCss ?? [])]);
          const styles = order.sort(found, entryIdOf(id), this);
          const isOnlyStyles = isStyle(id) || run.site.entries.get(id)!.isOnlyStyles;
          const imports = chunks.slice(0, -1).map((chunk) => chunk.fileName);
          const assets = {
            script: isOnlyStyles ? undefined : file,
            imports,
            styles,
            hasCycle: isAnyCyclic,
          };
          run.urls.record(id, assets, styles.map(textOf));
          if (isOnlyStyles) delete bundle[file];
        }
      },
    },
  };
}
