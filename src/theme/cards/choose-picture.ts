import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { ownEntry, type BrowserEntry } from '../../base/modules/browser-entry.ts';
import { pageUrl } from '../../base/options/settings.ts';
import type { Reporter } from '../../base/reporter.ts';
import type { Content } from '../../pages/content.ts';
import { listedChildren } from '../../pages/navigation.ts';
import { lettersOf } from '../../pages/page-address.ts';
import type { Page } from '../../pages/page-model.ts';
import type { Example } from '../../tags/demo/example-model.ts';
import type { PageNeeds } from '../../tags/read-needs.ts';
import type { Gesture, Picture } from './picture-model.ts';

export type ContentWithNeeds = Content & { needs: Map<string, PageNeeds> };

/** By a word in the name of a page, or of a keyboard pattern. The first that matches wins. */
const gestures: Array<[Gesture, RegExp]> = [
  ['hover', /tooltip|(hover|preview)-?card/],
  ['context', /context-?menu/],
  ['press', /dialog|modal|drawer|\bsheet|off-?canvas|lightbox|overlay/],
  ['press', /pop-?(over|up|confirm)|flyout|toggletip|menu|drop-?down/],
  ['press', /select\b|combo-?box|auto-?complete|picker|toast|snackbar|notification/],
];

function gestureOf(page: Page, example: Example, { keyboard }: PageNeeds): Gesture | undefined {
  const patterns = (keyboard?.rows ?? [])
    .filter((row) => row.example === example.name)
    .map(({ pattern }) => pattern?.name);
  const names = [page.path.split('/').at(-1), page.title, ...patterns].join(' ').toLowerCase();
  return gestures.find(([, words]) => words.test(names))?.[0];
}

/** A story is `WithIcon` in its file, `with-icon` in its URL and "With icon" in its heading. */
const namedExample = (examples: Example[], wanted: string): Example | undefined =>
  examples.find(({ name }) => name === wanted) ??
  examples.find(({ name, title }) => [name, title].map(lettersOf).includes(lettersOf(wanted)));

function exampleOf({ needs }: ContentWithNeeds, page: Page): Example | undefined {
  const { examples = [], faults = [] } = needs.get(page.path) ?? {};
  // The dev server shows a page's faults in place of its examples.
  if (page.picture === false || page.faults.length + faults.length > 0) return undefined;
  return (
    (page.picture && namedExample(examples, page.picture.name)) ??
    examples.find(({ flaw }) => !flaw)
  );
}

/** The picture on the card that `list` has for `page`. */
export function pictureOf(site: ContentWithNeeds, list: Page, page: Page): Picture | undefined {
  const example = list.picture === false ? undefined : exampleOf(site, page);
  return (
    example && {
      url: pageUrl(site.settings, example.versions[0]!.path),
      gesture: gestureOf(page, example, site.needs.get(page.path)!),
    }
  );
}

/** What a page loads for the pictures on its cards, if it has any. */
export const pictureResources = (site: ContentWithNeeds, list: Page): BrowserEntry[] =>
  listedChildren(site.navigation, list).some((page) => pictureOf(site, list, page))
    ? ['src/theme/cards/cards.css', 'src/theme/cards/cards.client.ts'].map(ownEntry)
    : [];

/** Only a warning, as another tool may have given `picture` a meaning of its own. */
export function checkPicture({ needs }: ContentWithNeeds, page: Page, { warn }: Reporter): void {
  const { picture, source } = page;
  const examples = needs.get(page.path)?.examples ?? [];
  if (!picture || examples.length === 0 || namedExample(examples, picture.name)) return;
  const names = examples.map(({ name }) => name);
  const { message } = new AuthorError(
    `The frontmatter's "picture" is ignored, as this page has no example named "${picture.name}".`,
    `${suggest(picture.name, names)} For no picture, write picture: false.`,
    { file: source!.name, line: picture.line },
  );
  warn(message);
}
