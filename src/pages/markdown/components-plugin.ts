import type {
  MdastPluginDefinition,
  MdastVisitorContext,
  MdxJsxFlowElement,
  MdxJsxTextElement,
} from 'satteri';
import type { PageSource, TagRule } from '../page-model.ts';
import { placeInSource } from './source-place.ts';

/** Tells built-in tags their place. A bundled page imports those it uses, to get no others' styles. */
export function componentsPlugin(
  source: PageSource,
  rules: TagRule[],
  isBundled: boolean,
): MdastPluginDefinition {
  const names = new Set(source.tags.map((tag) => tag.name));
  const tellPlace = (
    node: MdxJsxFlowElement | MdxJsxTextElement,
    context: MdastVisitorContext,
  ): void => {
    if (!names.has(node.name ?? '')) return;
    const { file, line } = placeInSource(source, node.position?.start.line);
    context.setAttribute(node, 'sourceLine', String(line));
    context.setAttribute(node, 'sourceColumn', String(node.position?.start.column));
    context.setAttribute(node, 'sourceFile', file);
  };
  return {
    name: 'vitrine:components',
    options: { position: true },
    mdxJsxFlowElement: tellPlace,
    mdxJsxTextElement: tellPlace,
    after(root, context) {
      if (!isBundled) return;
      for (const name of names) {
        const file = JSON.stringify(rules.find((rule) => rule.name === name)!.component);
        context.appendChild(root, { type: 'mdxjsEsm', value: `import ${name} from ${file};` });
      }
    },
  };
}
