import { markdownToHtml, mdxToJs } from 'satteri';
import type { BuildCache } from '../../base/build-cache.ts';
import { digestOfShared } from '../../base/cache/value-digest.ts';
import type { Reporter } from '../../base/reporter.ts';
import type { Content } from '../content.ts';
import type { Heading, Page } from '../page-model.ts';
import { lookupsOf, pagePlugins, type MarkdownTag, type PluginContext } from './page-plugins.ts';
import { featuresIn } from './parse.ts';
import type { TagSections } from './sections-plugin.ts';

export interface MarkdownTools {
  tags: MarkdownTag[];
  cache: BuildCache;
  reporter: Reporter;
}

/** The text of a page that needs no bundler, which is what makes a large site quick to build. */
export interface PageBody {
  /** Of plain Markdown. */
  html?: string;
  /** Of MDX: the body of a function that takes a JSX runtime, and returns the page's module. */
  code?: string;
  headings: Heading[];
}

/** What a page's body and twin are made from. Frontmatter is left out, as YAML can refer to itself. */
export const textOfPage = ({ title, source }: Page): Pick<Page, 'title' | 'source'> => ({
  title,
  source: { ...source!, frontmatter: {} },
});

async function compile(
  page: Pick<Page, 'title' | 'source'>,
  context: PluginContext,
): Promise<Omit<PageBody, 'headings'>> {
  const source = page.source!;
  const plugins = pagePlugins(page, context);
  if (source.format === 'md') {
    const features = { ...featuresIn(context.words, source), rawHtml: true };
    return { html: (await markdownToHtml(source.body, { features, ...plugins })).html };
  }
  const { code } = await mdxToJs(source.body, {
    features: featuresIn(context.words),
    ...plugins,
    outputFormat: 'function-body',
    elementAttributeNameCase: 'html',
    // All that lies between two tags is then one string.
    optimizeStatic: { component: 'Fragment', prop: 'set:html' },
  });
  return { code };
}

export async function renderBody(
  content: Content,
  page: Page,
  { tags, cache, reporter }: MarkdownTools,
  sections: TagSections[] = [],
): Promise<PageBody> {
  const { words } = content.settings;
  const own = textOfPage(page);
  const { warnings, ...body } = await cache.rememberAsking(
    ['body', own, sections, digestOfShared(words)],
    lookupsOf(content, page, reporter),
    async (lookups) => {
      const [headings, warnings]: [Heading[], string[]] = [[], []];
      const warn = (message: string): void => void warnings.push(message);
      const context = {
        ...lookups,
        words,
        tags,
        sections,
        cache,
        warn,
        headings,
        isBundled: false,
      };
      return { ...(await compile(own, context)), headings, warnings };
    },
  );
  for (const message of warnings) reporter.warn(message);
  return body;
}
