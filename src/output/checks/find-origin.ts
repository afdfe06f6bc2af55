import { DomUtils, parseDocument } from 'htmlparser2';
import type { Place } from '../../base/errors/author-error.ts';
import { decodeAddress } from '../../base/addresses.ts';
import { rewriteAttribute } from '../../base/link-attributes.ts';
import { resolveLink } from '../../pages/links/resolve-link.ts';
import { placeInSource } from '../../pages/markdown/source-place.ts';
import { titleId } from '../../pages/markdown/title-id.ts';
import { parseMarkdown, textOf, walk } from '../../pages/markdown/parse.ts';
import type { Page } from '../../pages/page-model.ts';
import { examplesOf, type Site } from '../../site/site-model.ts';
import { lineAt } from '../../base/files/line-at.ts';

/** An address or id as its author wrote it. */
export interface Origin extends Required<Place> {
  kind: 'address' | 'id';
  written: string;
  /** As it is in the built page, decoded. */
  built: string;
}

/** Where each address and id of a page was written, in the page or in its examples. */
export function originsOf(site: Site, page: Page): Origin[] {
  const origins: Origin[] = [];
  // The links of included text have been rewritten to start from the page.
  const startOfLinks = (file: string): string =>
    page.source?.translation?.places.some((place) => place.file === file)
      ? page.source.file
      : `${site.settings.root}/${file}`;
  const add = (file: string, line: number, name: string, value: string): void => {
    if (name === 'id') origins.push({ file, line, kind: 'id', written: value, built: value });
    rewriteAttribute(name, value, (written) => {
      const built = decodeAddress(resolveLink(site, startOfLinks(file), written));
      origins.push({ file, line, kind: 'address', written, built });
      return written;
    });
  };
  const addHtml = (file: string, firstLine: number, html: string): void => {
    for (const element of DomUtils.findAll(
      () => true,
      parseDocument(html, { withStartIndices: true }).children,
    )) {
      const line = firstLine + lineAt(html, element.startIndex!) - 1;
      for (const [name, value] of Object.entries(element.attribs)) add(file, line, name, value);
    }
  };

  const { source } = page;
  for (const node of source ? walk(parseMarkdown(source)) : []) {
    const { file, line = 1 } = placeInSource(source!, node.position?.start.line);
    if ('url' in node) add(file, line, 'href', node.url);
    if (node.type === 'html') addHtml(file, line, node.value);
    if (node.type === 'heading')
      add(
        file,
        line,
        'id',
        source!.translation?.headingIds.get(node.position!.start.line) ?? titleId(textOf(node)),
      );
    if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') continue;
    for (const attribute of node.attributes) {
      if ('name' in attribute && typeof attribute.value === 'string')
        add(file, line, attribute.name, attribute.value);
    }
  }
  for (const example of examplesOf(site, page)) {
    // A component's markup is near enough to HTML for finding an attribute. Only the first version is served.
    const { name, code } = example.versions[0]!;
    addHtml(name, 1, code);
  }
  return origins;
}
