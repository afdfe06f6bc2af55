import { AuthorError, collectFault } from '../base/errors/author-error.ts';
import { relativePath, statOf } from '../base/files/disk.ts';
import { readText } from '../base/files/read-text.ts';
import type { Settings } from '../base/options/settings.ts';
import { translate } from './dialects/translate.ts';
import { readMdx } from './markdown/mdx-tags.ts';
import { firstHeading, parseMarkdown } from './markdown/parse.ts';
import type { FoundPage } from './find-pages.ts';
import { parseFrontmatter } from './frontmatter.ts';
import { titleFromName } from './page-address.ts';
import type { Page, PageSource, TagRule } from './page-model.ts';

const largestPage = 5_000_000;

function rejectOversized({ file, name }: PageSource): void {
  const size = statOf(file)?.size ?? 0;
  if (size <= largestPage) return;
  throw new AuthorError(
    `This page is ${Math.ceil(size / 100_000) / 10} MB, and the limit is ${largestPage / 1_000_000} MB.`,
    'Split it, and keep images and data in files of their own.',
    { file: name, line: 1 },
  );
}

/** Faults are kept on the page, so that the dev server can go on serving the others. */
export function readPage({ path, name, file }: FoundPage, site: Settings, rules: TagRule[]): Page {
  const faults: AuthorError[] = [];
  const page: Page = { path, title: titleFromName(name), faults };
  if (!file) return page;

  const source: PageSource = {
    file,
    name: relativePath(site.root, file),
    format: /x$/i.test(file) ? 'mdx' : 'md',
    body: '',
    frontmatter: {},
    tags: [],
    imports: [],
  };
  page.source = source;

  collectFault(faults, () => {
    rejectOversized(source);
    const { settings, data, body } = parseFrontmatter(readText(file, source.name), source.name);
    Object.assign(source, { body, frontmatter: data });
    Object.assign(page, settings, { title: settings.title ?? page.title });
    Object.assign(source, translate(source, { settings: site, rules, isPartial: !name }, faults));
    if (settings.title && source.format === 'md') return;

    // Of a plain page only the title is needed, and most give it on their first line.
    const opening = source.format === 'md' && /^\n*#+ [^[\n]+$/my.exec(source.body)?.[0];
    const tree = parseMarkdown(opening ? { ...source, body: opening } : source);
    page.title = settings.title ?? firstHeading(tree) ?? page.title;
    if (source.format === 'mdx') Object.assign(source, readMdx(tree, source, rules, faults));
  });
  return page;
}
