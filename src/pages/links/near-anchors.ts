import GithubSlugger, { slug } from 'github-slugger';
import { decodeAddress } from '../../base/addresses.ts';
import { collectFault } from '../../base/errors/author-error.ts';
import { rememberedFor } from '../../base/remembered.ts';
import { collapseSpaces, headingText, parseMarkdown, walk } from '../markdown/parse.ts';
import { titleId } from '../markdown/title-id.ts';
import type { Page } from '../page-model.ts';

/** Ids that the text itself shows to be there. Most links name one, and so no page is parsed for them. */
const plainIdsOf = rememberedFor(({ source }: Page) => {
  const headings = source!.body
    .split('\n')
    .flatMap((line, index) =>
      source!.translation?.headingIds.has(index + 1) ? [] : (/^#{1,6} +(.+)/.exec(line)?.[1] ?? []),
    );
  const written = source!.body.matchAll(/\b(?:id|name)=["']?([^\s"'>]+)/g);
  return new Set([
    ...headings.map((text) => slug(text.trim().normalize('NFC'))),
    ...[...written].map(([, id]) => id),
    ...(source!.translation?.headingIds.values() ?? []),
  ]);
});

const headingIdsOf = rememberedFor(({ source, title }: Page) => {
  const slugger = new GithubSlugger();
  const tree = collectFault([], () => parseMarkdown(source!));
  const ofTitle = slugger.slug(titleId(title));
  const ids = [...(tree ? walk(tree) : [])].flatMap((node, index, all) => {
    if (node.type !== 'heading') return [];
    const text = collapseSpaces(headingText(node));
    const isTitle =
      node.depth === 1 &&
      text === title &&
      all.findIndex(({ type }) => type === 'heading') === index;
    const own = source!.translation?.headingIds.get(node.position!.start.line);
    return own ?? (isTitle ? [] : slugger.slug(text.normalize('NFC')));
  });
  return [...new Set([ofTitle, ...ids])];
});

/** Tools differ in which punctuation they keep in an id, and in whether Latin letters keep accents. */
const bare = (id: string): string =>
  id.normalize('NFKD').replace(/[^\p{L}\p{N}\p{M}]|[\u0300-\u036f]/gu, '');

/** A link's query and fragment, led to the one heading whose id differs from it only in punctuation. */
export function withNearAnchor(page: Page | undefined, suffix: string): string {
  const [, query, fragment] = /^([^#]*)#(.+)/s.exec(suffix) ?? [];
  if (!page?.source || !fragment) return suffix;
  const id = decodeAddress(fragment);
  if (plainIdsOf(page).has(id) || /^top$/i.test(id)) return suffix;
  // A prop table's row, such as `Button-size`, differs from a heading by its capitals.
  const wanted = bare(page.source.tags.length > 0 ? id : id.toLowerCase());
  const near = headingIdsOf(page).filter((one) => bare(one) === wanted);
  return wanted && near.length === 1 && near[0] !== id ? `${query}#${encodeURI(near[0]!)}` : suffix;
}
