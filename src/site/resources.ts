import { ownEntry, type BrowserEntry } from '../base/modules/browser-entry.ts';
import { entriesAmong, type Resource } from '../base/modules/resources.ts';
import { hasSiteLook } from '../base/options/demo-settings.ts';
import type { Settings } from '../base/options/settings.ts';
import { themedImageStyles } from '../pages/markdown/themed-images.ts';
import type { Page } from '../pages/page-model.ts';
import { demoResources } from '../tags/demo/demo-resources.ts';
import { entriesOfEditor } from '../tags/demo/editor/editor-entries.ts';
import { entriesOfVersion } from '../tags/demo/example-model.ts';
import { pictureResources } from '../theme/cards/choose-picture.ts';
import { entriesOfReferences } from '../theme/parts/reference-data.ts';
import { authorTheme, componentResources, layoutResources } from '../theme/theme-resources.ts';
import type { Seams } from './seams.ts';
import { allExamples, examplesOf, type Site } from './site-model.ts';
import { frameworksOfExamples } from './used-frameworks.ts';

type ReadSite = Omit<Site, 'entries'>;
type Lists = Omit<Seams, 'apiReaders'>;

function scriptsOfTags({ source }: Page, { tags, frameworks }: Lists): BrowserEntry[] {
  const used = new Set(source?.tags.map(({ name }) => name));
  if (source?.translation?.hasTabs) used.add('CodeTabs');
  if (source?.imports.some((specifier) => specifier.endsWith('.mdx'))) {
    // A partial may hold any tag that reads no files.
    for (const { name, load } of tags) if (!load) used.add(name);
  }
  const scripts = [...used].flatMap(
    (name) => tags.find((tag) => tag.name === name)!.script?.(frameworks) ?? [],
  );
  return [...new Map(scripts.map((script) => [script.id, script])).values()];
}

/** A partial that is a module of its own may need them too. */
const needsDialectStyles = ({ source }: Page): boolean =>
  Boolean(source?.translation?.needsStyles || source?.imports.some((one) => one.endsWith('.mdx')));

/** What a page loads first: all but its own examples' files and the author's theme. */
export function resourcesOfPage(site: ReadSite, page: Page, lists: Lists): Resource[] {
  const { settings } = site;
  const frameworks = frameworksOfExamples(site, lists.frameworks);
  const scripts = scriptsOfTags(page, { ...lists, frameworks });
  const demo = examplesOf(site, page).find(({ isInline }) => isInline);
  return [
    ...layoutResources(settings, {
      hasComponents: Boolean(demo) && settings.options.examples.vitrine,
      hasExamples: examplesOf(site, page).length > 0,
      hasTabs: scripts.length > 0,
    }),
    ...(demo
      ? [...demo.setup, ...componentResources(settings, 'page'), ...demoResources(settings)]
      : []),
    ...(needsDialectStyles(page) ? [ownEntry('src/theme/dialects.css')] : []),
    ...scripts,
    ...themedImageStyles(page),
    ...pictureResources(site, page),
  ];
}

/** What every bare page loads first, and the editor's frame too. */
export const resourcesAroundDemos = (settings: Settings): Resource[] => [
  ownEntry('src/tags/demo/bare/bare.css'),
  ...(hasSiteLook(settings.options) ? [ownEntry('src/tags/demo/bare/site-look.css')] : []),
  ...componentResources(settings, 'bare page'),
  ...demoResources(settings),
];

/** The author's theme is for the site and our components. A library's bare pages go without. */
export const themeOfBarePages = (settings: Settings): Resource[] =>
  settings.options.examples.vitrine || hasSiteLook(settings.options) ? authorTheme(settings) : [];

export const resourcesOfBarePage = (settings: Settings, setup: BrowserEntry[] = []): Resource[] => [
  ownEntry('src/tags/demo/bare/before-library.client.ts'),
  ...setup,
  ...resourcesAroundDemos(settings),
  ownEntry('src/tags/demo/bare/bare.client.ts'),
];

/** Every entry that the site's pages need, to be bundled. */
export function entriesOfSite(site: ReadSite, lists: Lists): BrowserEntry[] {
  const examples = allExamples(site);
  return entriesAmong([
    ...layoutResources(site.settings),
    ...authorTheme(site.settings),
    ...entriesOfReferences([...site.pages.values()], lists.tags),
    ...[...site.pages.values()].flatMap(themedImageStyles),
    ...[...site.pages.values()].flatMap((page) => pictureResources(site, page)),
    ...[...site.pages.values()]
      .filter((page) => page.source?.format === 'mdx' || needsDialectStyles(page))
      .flatMap((page) => resourcesOfPage(site, page, lists)),
    ...(examples.length > 0 ? resourcesOfBarePage(site.settings) : []),
    ...examples.flatMap(({ setup, versions, controlled = [] }) => [
      ...setup,
      ...[...versions, ...controlled].flatMap(entriesOfVersion),
    ]),
    ...(site.editor ? entriesOfEditor(site.editor) : []),
  ]);
}
