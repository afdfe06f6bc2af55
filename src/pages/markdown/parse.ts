import type { Heading, Nodes, Root } from 'mdast';
import { markdownToMdast, mdxToMdast, type Features } from 'satteri';
import { DomUtils, parseDocument } from 'htmlparser2';
import { AuthorError } from '../../base/errors/author-error.ts';
import { say } from '../../base/words/say.ts';
import type { Words } from '../../base/words/word-model.ts';
import type { PageSource } from '../page-model.ts';
import { placeInSource } from './source-place.ts';

/** Punctuation stays as typed: `--vt-space` in prose must not gain a dash. */
export const features = {
  gfm: true,
  frontmatter: false,
  smartPunctuation: false,
} satisfies Features;

/** The same, for rendering: with the site's words, and with definition lists for a page that has them. */
export const featuresIn = (words: Words, source?: PageSource): Features => ({
  ...features,
  definitionList: source?.translation?.hasDefinitions ?? false,
  gfm: {
    footnotes: {
      label: say(words, 'footnotes'),
      backLabel: say(words, 'footnoteBack', { reference: '{reference}' }),
    },
  },
});

const asText = 'To show "<" or "{" as text, put it in backticks, or write \\< or \\{.';

function explainSyntaxError(error: Error, source: PageSource): AuthorError {
  const [, line, message = error.message] = /^(\d+):\d+: (.*)/s.exec(error.message) ?? [];
  const cause = message
    .replace(/ \((note:|mdx[\w-]*:).*/s, '')
    .replace(' with oxc', '')
    .replace(
      /(?<=[(-])\d+(?=:\d+[-)])/g,
      (other) => `${placeInSource(source, Number(other)).line}`,
    );
  const remedy = cause.includes('`!`')
    ? 'MDX has no HTML comments: write {/* a comment */}.'
    : cause.includes('closing tag')
      ? `Close the tag, or end it with "/>". ${asText}`
      : `${asText} A page that needs no components can be a .md file.`;
  return new AuthorError(
    `This is not valid MDX. ${cause}.`,
    remedy,
    placeInSource(source, Number(line)),
  );
}

export function parseMarkdown(source: PageSource): Root {
  const { format, body, translation } = source;
  const definitionList = translation?.hasDefinitions ?? false;
  if (format === 'md') return markdownToMdast(body, { features: { ...features, definitionList } });
  try {
    return mdxToMdast(body, { features });
  } catch (error) {
    throw explainSyntaxError(error as Error, source);
  }
}

/** The node and all below it, in document order. */
export function* walk(node: Nodes): Generator<Nodes> {
  yield node;
  if ('children' in node) for (const child of node.children) yield* walk(child);
}

export function textOf(node: Nodes): string {
  return [...walk(node)]
    .map((part) => (part.type === 'text' || part.type === 'inlineCode' ? part.value : ''))
    .join('');
}

export const badgeClass = 'vt-text-badge';

export const collapseSpaces = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** A badge in a heading is no part of its text. */
export function headingText({ children }: Heading): string {
  const isBadge = (node: Nodes): boolean =>
    node.type === 'html'
      ? node.value.includes(badgeClass)
      : 'name' in node && JSON.stringify(node.attributes).includes(badgeClass);
  const end = children.findIndex(isBadge);
  return (end > 0 ? children.slice(0, end) : children).map(textOf).join('');
}

export function firstHeading(tree: Root): string | undefined {
  for (const node of tree.children) {
    if (node.type === 'heading') return collapseSpaces(headingText(node)) || undefined;
    // READMEs often centre their title with HTML.
    if (node.type === 'html' && /<h1/i.test(node.value)) {
      const [heading] = DomUtils.getElementsByTagName('h1', parseDocument(node.value));
      if (heading) return collapseSpaces(DomUtils.textContent(heading)) || undefined;
    }
  }
  return undefined;
}
