import GithubSlugger, { slug } from 'github-slugger';
import { decodeAddress } from '../../base/addresses.ts';
import { collectFault } from '../../base/errors/author-error.ts';
import { collapseSpaces, parseMarkdown, textOf, walk } from '../markdown/parse.ts';
import { titleId } from '../markdown/title-id.ts';
import type { Page } from '../page-model.ts';

const ownId = /\s*\{[:\s]*#([^\s}]+)[^}]*\}$/;

function keptFor<Result>(make: (page: Page) => Result): (page: Page) => Result {
  const results = new WeakMap<Page, Result>();
  return (page) => results.get(page) ?? results.set(page, make(page)).get(page)!;
}

/** Ids that the text itself shows to be there. Most links name one, and so no page is parsed for them. */
const plainIdsOf = keptFor(({ source }) => {
  const headings = source!.body.matchAll(/^#{1,6} +(.+)/gm);
  const written = source!.body.matchAll(/\b(?:id|name)=["']?([^\s"'>]+)|\{[:\s/*]*#([^\s}*]+)/g);
  return new Set([
    ...[...headings].map(([, text]) => slug(text!.trim().normalize('NFC'))),
    ...[...written].map(([, attribute, own]) => attribute ?? own),
  ]);
});

const headingIdsOf = keptFor(({ source, title }) => {
  const slugger = new GithubSlugger();
  const tree = collectFault([], () => parseMarkdown(source!));
  const texts = [...(tree ? walk(tree) : [])].flatMap((node, index, all) => {
    if (node.type !== 'heading') return [];
    const text = collapseSpaces(textOf(node));
    const isTitle =
      node.depth === 1 &&
      text === title &&
      all.findIndex(({ type }) => type === 'heading') === index;
    return isTitle ? [] : text.normalize('NFC');
  });
  return [
    slugger.slug(titleId(title)),
    ...texts.map((text) => ownId.exec(text)?.[1] ?? slugger.slug(text)),
  ];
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
