import {
  markdownToHtml,
  type HastPluginDefinition,
  type HastPluginList,
  type MdastPluginList,
} from 'satteri';
import type { BuildCache } from '../../base/build-cache.ts';
import type { Reporter } from '../../base/reporter.ts';
import type { Words } from '../../base/words/word-model.ts';
import { fencesPlugin } from '../code/fences-plugin.ts';
import type { Content } from '../content.ts';
import { resolveLink } from '../links/resolve-link.ts';
import type { Heading, Page, TagRule } from '../page-model.ts';
import { cjkLinesPlugin } from './cjk-lines-plugin.ts';
import { componentsPlugin } from './components-plugin.ts';
import { gridPlugin } from './grid-plugin.ts';
import { headingIdsPlugin, writtenIds } from './heading-ids-plugin.ts';
import { headingsPlugin } from './headings-plugin.ts';
import { imagesPlugin } from './images-plugin.ts';
import { linksPlugin } from './links-plugin.ts';
import { featuresIn } from './parse.ts';
import { strayTagsPlugin } from './stray-tags-plugin.ts';
import { tablesPlugin } from './tables-plugin.ts';
import { taskListsPlugin } from './task-lists-plugin.ts';
import { titleId } from './title-id.ts';

export interface MarkdownTag extends TagRule {
  /** Gives the tag's look to a form that plain Markdown can hold too. */
  markdownPlugin?(words: Words): HastPluginDefinition;
}

export interface MarkdownTools {
  tags: MarkdownTag[];
  cache: BuildCache;
  reporter: Reporter;
}

/** What is done to a page's Markdown, the same for `.md` and `.mdx`. */
export function pagePlugins(
  content: Content,
  page: Page,
  { tags, cache, reporter }: MarkdownTools,
  headings?: Heading[],
): { mdastPlugins: MdastPluginList; hastPlugins: HastPluginList } {
  const source = page.source!;
  const { words } = content.settings;
  const ids = writtenIds(source, titleId(page.title));
  const linkingTags = tags.filter(({ required }) => required?.includes('href'));
  return {
    mdastPlugins: [
      source.format === 'md' && strayTagsPlugin,
      ids.size > 0 && headingIdsPlugin(ids),
      fencesPlugin(source, cache, reporter, words),
      cjkLinesPlugin(source.body),
      source.format === 'mdx' && [componentsPlugin(source, tags), gridPlugin(tags)],
    ],
    hastPlugins: [
      imagesPlugin({ content, file: source.file, reporter }),
      linksPlugin(
        (written) => resolveLink(content, source.file, written, reporter),
        linkingTags.map(({ name }) => name),
      ),
      headingsPlugin(page.title, [...ids.values()], headings),
      tablesPlugin,
      taskListsPlugin(words),
      tags.map(({ markdownPlugin }) => markdownPlugin?.(words)),
    ],
  };
}

/** Plain Markdown needs no bundler, which is what makes a large site quick to build. */
export async function renderMarkdown(
  content: Content,
  page: Page,
  tools: MarkdownTools,
): Promise<{ html: string; headings: Heading[] }> {
  const headings: Heading[] = [];
  const { html } = await markdownToHtml(page.source!.body, {
    features: { ...featuresIn(content.settings.words, page.source), rawHtml: true },
    ...pagePlugins(content, page, tools, headings),
  });
  return { html, headings };
}
