import { plain } from '../../base/markdown-text.ts';
import { say } from '../../base/words/say.ts';
import { ancestorsOf, childrenOf } from '../../pages/navigation.ts';
import type { Page } from '../../pages/page-model.ts';
import type { Site } from '../../site/site-model.ts';
import { twinPath } from '../../pages/machine-paths.ts';

export function twinLink(site: Site, page: Page): string {
  const address = (site.settings.origin ?? '') + site.settings.base + encodeURI(twinPath(page));
  return `- [${plain(page.title)}](${address})${page.description ? `: ${plain(page.description)}` : ''}`;
}

/** `llms.txt`: a section for each top-level folder, with a link to each page's Markdown. */
export function llmsIndex(site: Site): string {
  const {
    navigation,
    settings: { options, words },
  } = site;
  const sections = Map.groupBy(navigation.readingOrder, (page) => {
    const [top = page] = ancestorsOf(navigation, page);
    return top !== navigation.home && childrenOf(navigation, top).length > 0 ? top : undefined;
  });
  const summary = options.description ?? navigation.home.description;
  const blocks = [...sections].flatMap(([top, pages]) => [
    `## ${plain(top?.title ?? say(words, 'pages'))}`,
    pages.map((page) => twinLink(site, page)).join('\n'),
  ]);
  return `${[`# ${plain(options.title)}`, ...(summary ? [`> ${plain(summary)}`] : []), ...blocks].join('\n\n')}\n`;
}
