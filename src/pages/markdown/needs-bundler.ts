import type { Nodes, Root } from 'mdast';
import { walk } from './parse.ts';
import { attributesOf, isInert } from './tag-attributes.ts';

function holdsCode(node: Nodes): boolean {
  if (node.type === 'mdxjsEsm') return true;
  if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression')
    return !isInert(node.value);
  if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return false;
  // Astro's compiler has rules of its own for these elements, and for directives such as `client:load`.
  if (node.name === 'script' || node.name === 'style') return true;
  const { attributes, computed } = attributesOf(node);
  return (
    computed.length > 0 || Object.keys(attributes).some((key) => /^(client|server):/.test(key))
  );
}

/** Whether an MDX page has any code of its own, which may import files or use what Vite defines. */
export const needsBundler = (tree: Root): boolean => walk(tree).some(holdsCode);
