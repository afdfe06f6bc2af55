import type { MdastPluginDefinition } from 'satteri';
import type { PageSource } from '../page-model.ts';

/** The ids that a page's headings were given, by line. Text that is included twice gives each once. */
export function writtenIds({ name, translation }: PageSource, taken: string): Map<number, string> {
  const ids = [...(translation?.headingIds ?? [])];
  const isOwn = (line: number): boolean => translation!.places[line - 1]!.file === name;
  const used = new Set([taken, ...ids.flatMap(([line, id]) => (isOwn(line) ? id : []))]);
  return new Map(
    ids.filter(([line, id]) => (isOwn(line) ? id !== taken : !used.has(id) && used.add(id))),
  );
}

export function headingIdsPlugin(ids: Map<number, string>): MdastPluginDefinition {
  return {
    name: 'vitrine:heading-ids',
    options: { position: true },
    heading(node, context) {
      const { start, end } = node.position!;
      // An underlined heading's text ends on the line before its last.
      const id = ids.get(Math.max(start.line, end.line - 1));
      if (id) context.setField(node, 'data', { hProperties: { id } });
    },
  };
}
