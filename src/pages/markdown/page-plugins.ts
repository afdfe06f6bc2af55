import type { HastPluginDefinition, HastPluginList, MdastPluginList } from 'satteri';
import type { BuildCache } from '../../base/build-cache.ts';
import type { ResolveLink } from '../../base/link-attributes.ts';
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
import { imageAttributes } from './image-attributes.ts';
import { imagesPlugin, type DescribeImage } from './images-plugin.ts';
import { linksPlugin } from './links-plugin.ts';
import { sectionsPlugin, type TagSections } from './sections-plugin.ts';
import { strayTagsPlugin } from './stray-tags-plugin.ts';
import { tablesPlugin } from './tables-plugin.ts';
import { taskListsPlugin } from './task-lists-plugin.ts';
import { titleId } from './title-id.ts';

export interface MarkdownTag extends TagRule {
  /** Gives the tag's look to a form that plain Markdown can hold too. */
  markdownPlugin?(words: Words): HastPluginDefinition;
}

/** All that a page's text needs to know of other files. */
export type Lookups = { resolveLink: ResolveLink; describeImage: DescribeImage };

export function lookupsOf(content: Content, { source }: Page, reporter: Reporter): Lookups {
  const { file } = source!;
  return {
    resolveLink: (written) => resolveLink(content, file, written, reporter),
    describeImage: (tag, given) => imageAttributes({ content, file, reporter }, tag, given),
  };
}

export interface PluginContext extends Lookups {
  words: Words;
  tags: MarkdownTag[];
  sections: TagSections[];
  /** Even a page that needs no bundler goes through it when another imports it. */
  isBundled: boolean;
  cache: BuildCache;
  warn: Reporter['warn'];
  /** The page's headings are added to this. */
  headings?: Heading[];
}

/** What is done to a page's Markdown, the same for `.md` and `.mdx`. */
export function pagePlugins(
  page: Pick<Page, 'title' | 'source'>,
  context: PluginContext,
): { mdastPlugins: MdastPluginList; hastPlugins: HastPluginList } {
  const { words, tags, sections, isBundled, cache, warn, headings } = context;
  const source = page.source!;
  const ids = writtenIds(source, titleId(page.title));
  const linkingTags = tags.filter(({ required }) => required?.includes('href'));
  return {
    mdastPlugins: [
      source.format === 'md' && strayTagsPlugin,
      ids.size > 0 && headingIdsPlugin(ids),
      fencesPlugin(source, cache, warn, words),
      cjkLinesPlugin(source.body),
      source.format === 'mdx' && [componentsPlugin(source, tags, isBundled), gridPlugin(tags)],
      sections.length > 0 && sectionsPlugin(sections),
    ],
    hastPlugins: [
      imagesPlugin(context.describeImage),
      linksPlugin(
        context.resolveLink,
        linkingTags.map(({ name }) => name),
      ),
      headingsPlugin(page.title, [...ids.values()], headings),
      tablesPlugin,
      taskListsPlugin(words),
      tags.map(({ markdownPlugin }) => markdownPlugin?.(words)),
    ],
  };
}
