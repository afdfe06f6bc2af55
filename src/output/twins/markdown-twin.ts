import { escape, unescape } from 'html-escaper';
import type { Nodes, Parents } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'satteri';
import { rewriteAttribute, type ResolveLink } from '../../base/link-attributes.ts';
import { resolveLink } from '../../pages/links/resolve-link.ts';
import { collapseSpaces, parseMarkdown, textOf } from '../../pages/markdown/parse.ts';
import { listedChildren } from '../../pages/navigation.ts';
import type { Page } from '../../pages/page-model.ts';
import type { Site } from '../../site/site-model.ts';
import type { Tools } from '../../site/tools.ts';
import type { LoadedTag } from '../../tags/rendering.ts';
import { twinLink } from './llms-index.ts';
import { plain } from '../../pages/markdown/markdown-text.ts';

/** Rewrites the addresses in HTML tags, and leaves all else as it was typed. */
function rewriteTags(html: string, resolve: ResolveLink): string {
  return html.replace(/<[a-z][^>]*>/gi, (tag) =>
    tag.replace(/(?<=\s)([\w-]+)=(["'])(.*?)\2/gs, (attribute, name, quote, escaped) => {
      const written = unescape(escaped);
      const value = rewriteAttribute(name, written, resolve);
      return value === written ? attribute : `${name}=${quote}${escape(value)}${quote}`;
    }),
  );
}

/** The author's own text, with links that work from anywhere and components written out. */
function rewriteBody(
  site: Site,
  page: Page,
  loaded: LoadedTag[],
  { tags, reporter }: Tools,
): string {
  const source = page.source!;
  const { body } = source;
  const start = (node: Nodes): number => node.position!.start.offset!;
  const end = (node: Nodes): number => node.position!.end.offset!;
  const addressOf = (written: string): string =>
    resolveLink(site, source.file, written, reporter).replace(
      /^\/(?!\/)/,
      `${site.settings.origin ?? ''}/`,
    );

  function withChildren(parent: Parents, from: number, to: number): string {
    let text = '';
    let position = from;
    for (const child of parent.children) {
      if (!child.position) continue;
      text += body.slice(position, start(child)) + rewrite(child);
      position = end(child);
    }
    return text + body.slice(position, to);
  }

  function writeOut({ name, attributes, data }: LoadedTag): string[] {
    const tag = tags.find((one) => one.name === name)!;
    if (tag.load && data === undefined) return [];
    const { href } = attributes;
    const resolved =
      typeof href === 'string' ? { ...attributes, href: addressOf(href) } : attributes;
    return tag.twin?.(resolved, data, site.settings.words) ?? [];
  }

  function rewriteComponent(node: MdxJsxFlowElement | MdxJsxTextElement): string {
    const { line, column } = node.position!.start;
    const use = loaded.find((one) => one.line === line && one.column === column);
    const blocks = use ? writeOut(use) : [];
    const [first, last] = [node.children[0], node.children.at(-1)];
    if (first && last) {
      // MDX lets a component's content be indented, which Markdown would read as code.
      const indent = /\n( *)$/.exec(body.slice(start(node), start(first)))?.[1] ?? '';
      blocks.push(withChildren(node, start(first), end(last)).replaceAll(`\n${indent}`, '\n'));
    }
    return `${blocks.filter(Boolean).join('\n\n')}${node.type === 'mdxJsxFlowElement' ? '\n' : ''}`;
  }

  function rewrite(node: Nodes): string {
    if (
      node.type === 'mdxjsEsm' ||
      (node.type.endsWith('Expression') && 'value' in node && /^\s*\/\*/.test(node.value))
    )
      return '';
    if (
      (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') &&
      /^[A-Z]/.test(node.name ?? '')
    ) {
      return rewriteComponent(node);
    }
    if (node.type === 'heading' && node.depth === 1 && collapseSpaces(textOf(node)) === page.title)
      return '';
    const text =
      'children' in node
        ? withChildren(node, start(node), end(node))
        : body.slice(start(node), end(node));
    if (node.type === 'html') return rewriteTags(text, addressOf);
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement')
      return text.replace(/^<[^>]*>/, (tag) => rewriteTags(tag, addressOf));
    if (!('url' in node) || addressOf(node.url) === node.url) return text;
    const opening = node.type === 'definition' ? text.indexOf(']:') : text.lastIndexOf('](');
    const title = node.title ? ` "${node.title.replace(/["\\]/g, '\\$&')}"` : '';
    const address = addressOf(node.url) + title;
    return opening < 0
      ? text
      : text.slice(0, opening) + (node.type === 'definition' ? `]: ${address}` : `](${address})`);
  }

  // Most plain pages need no change, and so no parsing.
  if (source.format === 'md' && !/\]\(|\]:|(href|src|srcset|poster)=|^#[ \t]|^=+\s*$/m.test(body))
    return body;
  return withChildren(parseMarkdown(source), 0, body.length);
}

/** A page as plain Markdown. */
export function markdownTwin(site: Site, page: Page, loaded: LoadedTag[], tools: Tools): string {
  const children = listedChildren(site.navigation, page);
  const blocks = [
    `# ${plain(page.title)}`,
    plain(page.description ?? ''),
    page.source &&
      rewriteBody(site, page, loaded, tools)
        .replace(/^\s*\n/, '')
        .trimEnd(),
    children.map((child) => twinLink(site, child)).join('\n'),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
