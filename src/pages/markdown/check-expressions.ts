import type { Nodes, Root } from 'mdast';
import { parseSync } from '../../base/modules/astro-vite.ts';
import { AuthorError } from '../../base/errors/author-error.ts';
import type { PageSource } from '../page-model.ts';
import { walk } from './parse.ts';
import { placeInSource } from './source-place.ts';

/** Functions and classes bind names of their own, and the rest hold words that are not variables. */
const closedSyntax = /Function|Class|MetaProperty/;

/** The variables that a syntax tree certainly reads. */
function* variablesIn(syntax: unknown): Generator<string> {
  if (typeof syntax !== 'object' || !syntax) return;
  const { type = '', name, operator, computed } = syntax as Record<string, string | undefined>;
  if (closedSyntax.test(type) || operator === 'typeof') return;
  if (type === 'Identifier') yield name!;
  for (const [key, part] of Object.entries(syntax)) {
    if (computed || (key !== 'key' && key !== 'property')) yield* variablesIn(part);
  }
}

function expressionsOf(node: Nodes): string[] {
  if (node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression') return [node.value];
  if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return [];
  return node.attributes.flatMap(({ value }) =>
    value && typeof value === 'object' ? value.value : [],
  );
}

/** MDX runs what stands in braces, so `/users/{id}` in prose would fail when the page is rendered. */
export function checkExpressions(
  tree: Root,
  source: PageSource,
  declared: string[],
): AuthorError[] {
  const known = new Set([...declared, 'props', 'frontmatter']);
  return [...walk(tree)].flatMap((node) =>
    expressionsOf(node).flatMap((code) => {
      const { program } = parseSync('expression.jsx', `(${code}\n)`);
      const unknown = [...variablesIn(program.body)].find(
        (name) => !known.has(name) && !(name in globalThis),
      );
      if (!unknown) return [];
      return new AuthorError(
        `MDX runs what stands in braces as JavaScript, and "${unknown}" is not defined.`,
        'To show braces as text, put them in backticks, or write \\{. To use a value, import or export it in this page.',
        placeInSource(source, node.position?.start.line),
      );
    }),
  );
}
