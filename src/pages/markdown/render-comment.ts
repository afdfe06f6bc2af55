import { markdownToHtml, type MdastPluginDefinition } from 'satteri';
import { allowCjkEmphasis } from '../dialects/cjk-emphasis.ts';
import { features } from './parse.ts';

const keepAsText: MdastPluginDefinition = {
  name: 'vitrine:keep-as-text',
  html: ({ value }) => ({ type: 'inlineCode', value }),
  // A heading in a comment is not part of the page's outline.
  heading: ({ children }) => ({ type: 'paragraph', children: [{ type: 'strong', children }] }),
  // Relative links belong to the documentation that the comment was written for.
  link(node, context) {
    if (!/^https?:/.test(node.url)) context.replaceNode(node, node.children);
  },
};

/** Renders the Markdown of a source comment. HTML in it is shown, not run. */
export function renderComment(markdown: string): string {
  return (
    markdownToHtml(allowCjkEmphasis(markdown, 'md'), { features, mdastPlugins: [keepAsText] }) as {
      html: string;
    }
  ).html;
}
