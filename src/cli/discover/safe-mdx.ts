import type { Nodes, RootContent } from 'mdast';
import { markdownToMdast } from 'satteri';
import { asReference, fenced, inlineCode, plain } from '../../base/markdown-text.ts';
import { collapseSpaces, features, textOf, walk } from '../../pages/markdown/parse.ts';

/** What MDX would run, or other tools' Markdown would read as a marker, stays text. */
const escaped = (text: string): string =>
  plain(text)
    .replace(/[{|]|^[#>:!?=+-]/gm, '\\$&')
    .replace(/^(?=import|export)./gm, asReference);

function written(node: Nodes): string {
  const inner = (joint = ''): string =>
    ('children' in node ? node.children : []).map(written).filter(Boolean).join(joint);
  switch (node.type) {
    case 'text':
      return escaped(node.value);
    case 'inlineCode':
      return inlineCode(node.value);
    case 'html':
      return node.value.includes('\n') ? fenced(node.value, 'html') : inlineCode(node.value);
    case 'code':
      return fenced(node.value, node.lang ?? '');
    // A comment's headings are no part of the page's outline, and its relative links lead elsewhere.
    case 'heading':
    case 'strong':
      return `**${inner()}**`;
    case 'emphasis':
      return `*${inner()}*`;
    case 'link':
      if (textOf(node) === node.url && /^https?:[^{<*]+$/.test(node.url)) return node.url;
      return /^https?:/.test(node.url)
        ? `[${inner()}](<${node.url.replace(/[<>\\]/g, encodeURIComponent)}>)`
        : inner();
    case 'break':
      return '\\\n';
    case 'list':
      return node.children
        .map(
          (item) => `${node.ordered ? '1. ' : '-  '}${written(item).replace(/\n(?=.)/g, '\n   ')}`,
        )
        .join('\n');
    case 'blockquote':
      return inner('\n\n').replace(/^/gm, '> ');
    case 'table': {
      const [head, ...rows] = node.children.map(written);
      return [head, `|${' --- |'.repeat(node.children[0]!.children.length)}`, ...rows].join('\n');
    }
    case 'tableRow':
      return `| ${node.children.map((cell) => written(cell).replace(/(?<!\\)\|/g, '\\|')).join(' | ')} |`;
    case 'root':
    case 'listItem':
      return inner('\n\n');
    default:
      return inner();
  }
}

/** A comment's own list of props would soon disagree with the table. */
function blocksOf(markdown: string): RootContent[] {
  const blocks = markdownToMdast(markdown, { features }).children;
  const end = blocks.findIndex(
    (node) => node.type === 'heading' && /^(props|types?|events|slots)$/i.test(textOf(node)),
  );
  return end < 0 ? blocks : blocks.slice(0, end);
}

/** Leaves out the blocks that `said` has too, such as a link that every part's comment repeats. */
export function asMdx(markdown: string, said = ''): string {
  const repeats = new Set(['', ...blocksOf(said).map(written)]);
  return blocksOf(markdown)
    .map(written)
    .filter((block) => !repeats.has(block))
    .join('\n\n');
}

/** Parts a comment into a plain summary, for frontmatter, and MDX that holds the rest. */
export function splitDescription(markdown: string): { summary: string; rest: string } {
  const blocks = blocksOf(markdown);
  const [first] = blocks;
  const isPlain =
    first?.type === 'paragraph' &&
    [...walk(first)].every(
      (node) => node.type !== 'html' && !('url' in node && /^https?:/.test(node.url)),
    );
  return {
    summary: isPlain ? collapseSpaces(textOf(first)) : '',
    rest: written({ type: 'root', children: blocks.slice(isPlain ? 1 : 0) }),
  };
}
