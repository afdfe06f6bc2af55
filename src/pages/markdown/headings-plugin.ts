import GithubSlugger from 'github-slugger';
import type { Element, ElementContent } from 'hast';
import type { HastPluginDefinition } from 'satteri';
import type { Heading } from '../page-model.ts';
import { badgeClass, collapseSpaces } from './parse.ts';
import { titleId } from './title-id.ts';

const hasLink = (node: ElementContent): boolean =>
  'children' in node &&
  (('tagName' in node && node.tagName === 'a') || node.children.some(hasLink));

const isBadge = (node: ElementContent): boolean =>
  JSON.stringify(
    'properties' in node
      ? (node.properties.className ?? '')
      : 'attributes' in node && node.attributes,
  ).includes(badgeClass);

const isEmptyAnchor = (node: ElementContent, id: string): boolean =>
  node.type === 'element' && node.properties.id === id && node.children.length === 0;

/**
 * Gives headings GitHub's ids and makes each a link to itself. The layout shows the title,
 * so a first `h1` that repeats it goes, and any other becomes an `h2`.
 */
export function headingsPlugin(
  title: string,
  writtenIds: string[],
  headings: Heading[] = [],
): HastPluginDefinition {
  const slugger = new GithubSlugger();
  const headingIds = new Set([slugger.slug(titleId(title)), ...writtenIds]);
  for (const id of writtenIds) slugger.occurrences[id] ??= 0;
  let isFirst = true;
  let removedAnchor: string | undefined;

  return {
    name: 'vitrine:headings',
    element: {
      filter: ['h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'a'],
      visit(node, context): Element | undefined {
        if (node.tagName === 'a') {
          // Authors often put `<a id>` beside a heading, with the id that it would get anyway.
          const { id, href } = node.properties;
          if (typeof id !== 'string' || href || id === removedAnchor) return undefined;
          if (headingIds.has(id)) return { ...node, properties: {} };
          slugger.occurrences[id] ??= 0;
          return undefined;
        }

        const words = node.children.filter((child) => !isBadge(child));
        const text = collapseSpaces(
          words.length < node.children.length
            ? words.map((child) => context.textContent(child)).join('')
            : context.textContent(node),
        );
        const repeatsTitle = isFirst && node.tagName === 'h1' && text === title;
        isFirst = false;
        if (repeatsTitle) {
          // A logo or badge in the title stays.
          const kept = node.children.filter(
            (child) => isBadge(child) || !context.textContent(child),
          );
          const { id } = node.properties;
          const anchor: Element = {
            type: 'element',
            tagName: 'span',
            properties: { id },
            children: [],
          };
          context.replaceNode(node, writtenIds.includes(String(id)) ? [anchor, ...kept] : kept);
          return undefined;
        }

        const depth = Math.max(2, Number(node.tagName[1]));
        const slug = String(node.properties.id ?? slugger.slug(text.normalize('NFC')));
        const id = slug || slugger.slug('section');
        headingIds.add(id);
        headings.push({ depth, slug: id, text });
        const children = node.children.filter((child) => !isEmptyAnchor(child, id));
        removedAnchor = children.length < node.children.length ? id : undefined;
        const link: Element = {
          type: 'element',
          tagName: 'a',
          // With `href` last, the link repeats the outline's, and the page compresses better.
          properties: { className: ['vt-heading-link'], href: `#${id}` },
          children,
        };
        return {
          type: 'element',
          tagName: `h${depth}`,
          properties: { ...node.properties, id },
          children: text && !children.some(hasLink) ? [link] : children,
        };
      },
    },
  };
}
