import type { Heading } from 'mdast';
import type { MdastPluginDefinition } from 'satteri';
import type { TagUse } from '../page-model.ts';

/** A tag that is shown several times, each under a heading. */
export interface TagSections {
  use: TagUse;
  headings: string[];
}

/** Writes the headings into the page, so that they get ids and a place in its outline as others do. */
export function sectionsPlugin(sections: TagSections[]): MdastPluginDefinition {
  return {
    name: 'vitrine:sections',
    mdxJsxFlowElement(node, context) {
      // The components plugin has told each tag where it was written.
      const [line, column] = ['sourceLine', 'sourceColumn'].map((name) =>
        Number(node.attributes.find((one) => 'name' in one && one.name === name)?.value),
      );
      const own = sections.find(({ use }) => use.line === line && use.column === column);
      if (!own) return;
      const depth = own.use.depth as Heading['depth'];
      context.replaceNode(
        node,
        own.headings.flatMap((value, index) => [
          { type: 'heading' as const, depth, children: [{ type: 'text' as const, value }] },
          {
            type: node.type,
            name: node.name,
            attributes: [
              ...node.attributes,
              { type: 'mdxJsxAttribute' as const, name: 'section', value: String(index) },
            ],
            children: [],
          },
        ]),
      );
    },
  };
}
