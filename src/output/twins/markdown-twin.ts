import { escape, unescape } from 'html-escaper';
import type { Nodes, Parents } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'satteri';
import { digestOfShared } from '../../base/cache/value-digest.ts';
import { rewriteAttribute, type ResolveLink } from '../../base/link-attributes.ts';
import { plain } from '../../base/markdown-text.ts';
import { resolveLink } from '../../pages/links/resolve-link.ts';
import { collapseSpaces, parseMarkdown, textOf } from '../../pages/markdown/parse.ts';
import { textOfPage } from '../../pages/markdown/render.ts';
import { placeInSource } from '../../pages/markdown/source-place.ts';
import { attributesOf } from '../../pages/markdown/tag-attributes.ts';
import { listedChildren } from '../../pages/navigation.ts';
import type { Page } from '../../pages/page-model.ts';
import { partialImportedAs, readPartial } from '../../pages/partials.ts';
import { tagRulesOf } from '../../site/seams.ts';
import type { Site } from '../../site/site-model.ts';
import type { Tools } from '../../site/tools.ts';
import type { LoadedTag } from '../../tags/rendering.ts';
import { twinOfFence } from './fence-twin.ts';
import { twinLink } from './llms-index.ts';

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

const linksFrom =
  (site: Site, { source }: Page, { reporter }: Tools): ResolveLink =>
  (written) =>
    resolveLink(site, source!.file, written, reporter).replace(
      /^\/(?!\/)/,
      `${site.settings.origin ?? ''}/`,
    );

/** The author's own text, with links that work from anywhere and components written out. */
function rewriteBody(
  site: Site,
  page: Page,
  loaded: LoadedTag[],
  tools: Tools,
  addressOf: ResolveLink,
  above: string[] = [],
): string {
  const { tags } = tools;
  const source = page.source!;
  const { translation } = source;
  const body = translation?.twin ?? source.body;
  // Markup that the twin leaves out leaves empty lines behind.
  const between = (from: number, to: number): string =>
    translation
      ? body.slice(from, to).replace(/(\n[ \t>]*)(?:\n[ \t>]*)+(?=\n)/g, '$1')
      : body.slice(from, to);
  const start = (node: Nodes): number => node.position!.start.offset!;
  const end = (node: Nodes): number => node.position!.end.offset!;

  function withChildren(parent: Parents, from: number, to: number): string {
    let text = '';
    let position = from;
    for (const child of parent.children) {
      if (!child.position) continue;
      text += between(position, start(child)) + rewrite(child);
      position = end(child);
    }
    return text + between(position, to);
  }

  function writeOut({
    name,
    attributes,
    data,
  }: Pick<LoadedTag, 'name' | 'attributes' | 'data'>): string[] {
    const tag = tags.find((one) => one.name === name)!;
    if (tag.load && data === undefined) return [];
    const { href } = attributes;
    const resolved =
      typeof href === 'string' ? { ...attributes, href: addressOf(href) } : attributes;
    return tag.twin?.(resolved, data, site.settings.words) ?? [];
  }

  function useOf(
    node: MdxJsxFlowElement | MdxJsxTextElement,
  ): Pick<LoadedTag, 'name' | 'attributes' | 'data'> | undefined {
    const name = node.name!;
    if (!source.tags.some((use) => use.name === name)) return undefined;
    const { line } = placeInSource(source, node.position!.start.line);
    const onLine = loaded.filter((one) => one.name === name && one.line === line);
    const { data } =
      onLine.find(({ column }) => column === node.position!.start.column) ?? onLine[0] ?? {};
    return { name, attributes: attributesOf(node).attributes, data };
  }

  /** Most partials are in the text already. This is for one that is a module of its own. */
  function partialText(name: string): string[] {
    const file = partialImportedAs(name, source, site.settings);
    if (!file || above.includes(file)) return [];
    const partial = readPartial(file, site.settings, tagRulesOf(tools));
    return partial.faults.length > 0
      ? []
      : [
          rewriteBody(site, partial, [], tools, linksFrom(site, partial, tools), [
            ...above,
            file,
          ]).trim(),
        ];
  }

  function rewriteComponent(node: MdxJsxFlowElement | MdxJsxTextElement): string {
    const use = useOf(node);
    const blocks = use ? writeOut(use) : partialText(node.name!);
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
    const literal = node.type.endsWith('Expression') && /^\{(["'])([^"'\\]*)\1\}$/.exec(text);
    if (literal) return plain(literal[2]!);
    if (node.type === 'code')
      return twinOfFence(
        node,
        text,
        body.slice(body.lastIndexOf('\n', start(node)) + 1, start(node)),
      );
    const id = node.type === 'heading' && translation?.headingIds.get(node.position!.start.line);
    if (id) return text.replace(/$/m, () => ` {#${id}}`);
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
  const needsChange = /\]\(|\]:|(href|src|srcset|poster)=|^#[ \t]|^=+\s*$|highlight-/m;
  if (source.format === 'md' && !translation && !needsChange.test(body)) return body;
  return withChildren(parseMarkdown({ ...source, body }), 0, body.length);
}

function bodyOf(
  site: Site,
  page: Page,
  loaded: LoadedTag[],
  tools: Tools,
): string | Promise<string> {
  const links = { addressOf: linksFrom(site, page, tools) };
  const make = ({ addressOf }: typeof links): string =>
    rewriteBody(site, page, loaded, tools, addressOf)
      .replace(/^\s*\n/, '')
      .trimEnd();
  // An import may be a partial, which is read from the disk.
  if (page.source!.imports.length > 0) return make(links);
  return tools.cache.rememberAsking(
    ['twin', textOfPage(page), loaded, digestOfShared(site.settings.words)],
    links,
    make,
  );
}

/** A page as plain Markdown. */
export async function markdownTwin(
  site: Site,
  page: Page,
  loaded: LoadedTag[],
  tools: Tools,
): Promise<string> {
  const groups = Map.groupBy(listedChildren(site.navigation, page), ({ group }) => group);
  const blocks = [
    `# ${plain(page.title)}`,
    plain(page.description ?? ''),
    page.source && (await bodyOf(site, page, loaded, tools)),
    ...[...groups].flatMap(([group, children]) => [
      group && `## ${plain(group)}`,
      children.map((child) => twinLink(site, child)).join('\n'),
    ]),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
