import path from 'node:path';
import { normalizePath } from '../base/files/slashes.ts';
import { pageUrl } from '../base/options/settings.ts';
import type { Reporter } from '../base/reporter.ts';
import { policyOf } from '../base/ui/security-policy.ts';
import { directionOf } from '../base/words/language.ts';
import type { Words } from '../base/words/word-model.ts';
import { attachmentUrl } from '../pages/links/attachments.ts';
import { editAddress } from '../pages/links/repository-links.ts';
import { feedPath, twinPath } from '../pages/machine-paths.ts';
import { titleId } from '../pages/markdown/title-id.ts';
import { ancestorsOf, childrenOf, listedChildren, neighboursOf } from '../pages/navigation.ts';
import type { Page } from '../pages/page-model.ts';
import { checkPicture, pictureOf, type ContentWithNeeds } from './cards/choose-picture.ts';
import type { Picture } from './cards/picture-model.ts';
import { renderSidebar, type Link } from './sidebar.ts';
import { structuredData } from './structured-data.ts';

type Optional<Value> = Value | undefined;

/** All that the layout shows around a page. */
export interface LayoutData {
  site: {
    title: string;
    lang: string;
    dir: 'ltr' | 'rtl';
    base: string;
    logo: Optional<string>;
    feed: Optional<string>;
  };
  words: Words;
  securityPolicy: Optional<string>;
  title: string;
  titleId: string;
  description: Optional<string>;
  /** The title of the page's folder. */
  section: Optional<string>;
  isHome: boolean;
  isLanding: boolean;
  isIndexed: boolean;
  canonical: Optional<string>;
  socialImage: Optional<string>;
  structuredData: string;
  headerLinks: Link[];
  sidebarHtml: string;
  /** The pages that a folder's page lists. */
  children: Array<Link & Pick<Page, 'description' | 'group'> & { picture: Optional<Picture> }>;
  updated: Optional<string>;
  editUrl: Optional<string>;
  twinUrl: string;
  hasTwin: boolean;
  previous: Optional<Link>;
  next: Optional<Link>;
}

const mostSections = 4;

export function layoutData(
  content: ContentWithNeeds & { headerLinks: Link[] },
  page: Page,
  updated: Optional<string>,
  reporter: Reporter,
): LayoutData {
  const { settings, navigation } = content;
  const { options, root, base, origin } = settings;
  const linkTo = ({ path, title }: Page, label = title): Link => ({
    label,
    href: pageUrl(settings, path),
  });
  const urlOfFile = (file: string): string =>
    attachmentUrl(settings, normalizePath(path.resolve(root, file)), reporter);
  const sections = childrenOf(navigation, navigation.home)
    .filter((child) => childrenOf(navigation, child).length > 0)
    .slice(0, mostSections);
  const { previous, next } = neighboursOf(navigation, page);
  checkPicture(content, page, reporter);

  return {
    site: {
      title: options.title,
      lang: options.lang,
      dir: directionOf(options.lang),
      base,
      logo: options.logo && urlOfFile(options.logo),
      // Feed readers need absolute links, which a site that has not said where it lives cannot give.
      feed: origin && base + feedPath,
    },
    words: settings.words,
    securityPolicy: policyOf(settings),
    title: page.title,
    titleId: titleId(page.title),
    description: page.description,
    section: ancestorsOf(navigation, page).at(-1)?.title,
    isHome: page.path === '',
    isLanding: Boolean(page.landing),
    isIndexed: page.path !== '404' && !page.unlisted,
    canonical: origin && origin + pageUrl(settings, page.path),
    socialImage: origin && options.socialImage && origin + urlOfFile(options.socialImage),
    structuredData: structuredData(settings, page, updated),
    headerLinks: [...sections.map((one) => linkTo(one, one.label)), ...content.headerLinks],
    sidebarHtml: renderSidebar(content, page, content.headerLinks),
    children: listedChildren(navigation, page).map((child) => ({
      ...linkTo(child),
      description: child.description,
      group: child.group,
      picture: pictureOf(content, page, child),
    })),
    updated,
    editUrl: page.source && editAddress(settings, page.source.file),
    twinUrl: base + encodeURI(twinPath(page)),
    hasTwin: page.path !== '404',
    previous: previous && linkTo(previous),
    next: next && linkTo(next),
  };
}
