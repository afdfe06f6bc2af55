import type { Rolldown } from 'vite';
import { stylesheetId } from '../../base/modules/module-ids.ts';

interface StyleOrder {
  /** Must see each chunk before Vite folds those that hold only CSS into their importers. */
  note(chunk: Rolldown.RenderedChunk): void;
  sort(
    styles: string[],
    entry: string,
    graph: Pick<Rolldown.PluginContext, 'getModuleInfo'>,
  ): string[];
}

/** Puts built stylesheets in the order in which they were imported, which chunking does not keep. */
export function styleOrder(): StyleOrder {
  const filesOfModule = new Map<string, string[]>();
  return {
    note({ moduleIds, viteMetadata }) {
      const styles = moduleIds.filter((id) => stylesheetId.test(id));
      for (const id of styles) filesOfModule.set(id, [...(viteMetadata?.importedCss ?? [])]);
    },
    sort(styles, entry, graph) {
      if (styles.length < 2) return styles;
      const seen = new Set<string>();
      const filesFrom = (id: string): string[] => {
        if (seen.has(id)) return [];
        seen.add(id);
        const imported = graph.getModuleInfo(id)?.importedIds ?? [];
        return [...imported.flatMap(filesFrom), ...(filesOfModule.get(id) ?? [])];
      };
      return [...new Set([...filesFrom(entry).filter((file) => styles.includes(file)), ...styles])];
    },
  };
}
