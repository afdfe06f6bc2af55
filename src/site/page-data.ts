import { linksOf, type HeadLinks, type Resource } from '../base/modules/resources.ts';
import { hasSiteLook, withoutSiteLook } from '../base/options/demo-settings.ts';
import { policyOf } from '../base/ui/security-policy.ts';
import { say } from '../base/words/say.ts';
import type { Version } from '../frameworks/version.ts';
import { renderBody, type PageBody } from '../pages/markdown/render.ts';
import type { Page } from '../pages/page-model.ts';
import { findDarkTheme } from '../tags/demo/dark/find-dark-theme.ts';
import { demoData, type BarePageData } from '../tags/demo/demo-data.ts';
import { entriesOfVersion, type Example } from '../tags/demo/example-model.ts';
import type { LoadedTag } from '../tags/rendering.ts';
import { layoutData, type LayoutData } from '../theme/layout-data.ts';
import {
  referenceData,
  referenceResources,
  type ReferenceData,
} from '../theme/parts/reference-data.ts';
import { authorTheme } from '../theme/theme-resources.ts';
import { resourcesOfBarePage, resourcesOfPage, themeOfBarePages } from './resources.ts';
import { examplesOf, type Site } from './site-model.ts';
import type { Tools } from './tools.ts';

/**
 * All that a page's HTML is made from, as JSON, apart from the modules that Vite bundles for it:
 * its tags or its own code, and the examples that are rendered on the server.
 */
export interface PageData {
  path: string;
  /** Relative to the site's root. Absent for a page that nobody wrote. */
  file: string | undefined;
  layout: LayoutData;
  /** Absent for a page that needs the bundler. */
  body: PageBody | undefined;
  tags: LoadedTag[];
  reference: ReferenceData | undefined;
  links: HeadLinks;
  /** Stylesheets that come after those that the MDX imports. */
  lastStyles: string[];
}

/** The styles of some examples, and then those of `theme`. */
const lastStylesOf = (versions: Version[], theme: Resource[], { assetsOf }: Tools): string[] =>
  linksOf([...versions.flatMap(entriesOfVersion), ...theme], assetsOf).styles;

export async function pageData(
  site: Site,
  page: Page,
  tags: LoadedTag[],
  tools: Tools,
): Promise<PageData> {
  // A framed example keeps its styles to itself.
  const inline = examplesOf(site, page).flatMap(({ isInline, versions }) =>
    isInline ? versions : [],
  );
  const reference = referenceData(tags, tools);
  const resources = [...resourcesOfPage(site, page, tools), ...referenceResources(reference)];
  return {
    path: page.path,
    file: page.source?.name,
    layout: layoutData(site, page, site.updated.get(page.path), tools.reporter),
    body:
      page.source && !page.source.needsBundler
        ? await renderBody(site, page, tools, site.needs.get(page.path)?.sections)
        : undefined,
    tags,
    reference,
    links: linksOf(resources, tools.assetsOf),
    lastStyles: lastStylesOf(inline, authorTheme(site.settings), tools),
  };
}

export interface BarePagePlace {
  page: Page;
  example: Example;
  version: Version;
}

export function barePagesOf(site: Site, page: Page): BarePagePlace[] {
  return examplesOf(site, page).flatMap((example) =>
    example.versions.map((version) => ({ page, example, version })),
  );
}

export async function barePageData(
  site: Site,
  { page, example, version }: BarePagePlace,
  tools: Tools,
): Promise<BarePageData> {
  const settings = version.story ? withoutSiteLook(site.settings) : site.settings;
  const { options } = settings;
  const links = linksOf(resourcesOfBarePage(settings, example.setup), tools.assetsOf);
  const lastStyles = lastStylesOf([version], themeOfBarePages(settings), tools);
  const names = { page: page.title, title: example.title, framework: version.label };
  return {
    lang: options.lang,
    title: say(settings.words, 'examplePage', names),
    tabTitle: say(settings.words, example.flaw ? 'badExamplePage' : 'examplePage', names),
    excusedRules: example.excusedRules ?? [],
    code: version.code,
    securityPolicy: policyOf(settings),
    links: { ...links, styles: [...links.styles, ...lastStyles] },
    head: version.story?.head ?? '',
    body: version.story?.body ?? '',
    config: {
      dark: await findDarkTheme(version, settings, tools.cssOf),
      hasSiteLook: hasSiteLook(options),
      hasScripts: options.examples.scripts.length > 0,
    },
    demo: demoData([version], tools.assetsOf),
  };
}
