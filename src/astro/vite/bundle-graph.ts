import type { Rolldown } from 'vite';

export type BundleFile = [name: string, content: string | Uint8Array];

export const filesOf = (files: Array<Rolldown.OutputChunk | Rolldown.OutputAsset>): BundleFile[] =>
  files.map((file) => [file.fileName, file.type === 'chunk' ? file.code : file.source]);

/** `starts`, and all that `next` leads to from them. */
function reachedFrom(starts: string[], next: (key: string) => string[]): string[] {
  const seen = new Set(starts);
  for (const key of seen) for (const one of next(key)) seen.add(one);
  return [...seen];
}

/** Some chunks and all that they import, at once or later. */
export function chunksReachedFrom(
  bundle: Rolldown.OutputBundle,
  entries: string[],
): Rolldown.OutputChunk[] {
  const chunkOf = (file: string): Rolldown.OutputChunk[] =>
    bundle[file]?.type === 'chunk' ? [bundle[file]] : [];
  return reachedFrom(entries, (file) =>
    chunkOf(file).flatMap(({ imports, dynamicImports }) => [...imports, ...dynamicImports]),
  ).flatMap(chunkOf);
}

/** The ids of some modules and of all that they import, even if tree shaking left nothing of it. */
export const modulesReachedFrom = (context: Rolldown.PluginContext, ids: string[]): string[] =>
  reachedFrom(ids, (id) => {
    const { importedIds = [], dynamicallyImportedIds = [] } = context.getModuleInfo(id) ?? {};
    return [...importedIds, ...dynamicallyImportedIds];
  });
