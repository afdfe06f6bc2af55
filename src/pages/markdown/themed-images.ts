import { ownEntry, type BrowserEntry } from '../../base/modules/browser-entry.ts';
import type { Page } from '../page-model.ts';

export type Theme = 'light' | 'dark';

/** GitHub's and Material for MkDocs's marks, at the end of the URL. */
const inUrl = /#(?:gh-(light|dark)-mode-only|only-(light|dark))$/;
/** The classes that VitePress's and Starlight's sites use. Starlight's names the theme that hides it. */
const inClass = /(?:^|\s)(?:(light|dark)-only|(light|dark):sl-hidden)(?!\S)/;

export const themeOfMedia = (media = ''): Theme | undefined =>
  /^\s*\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)\s*$/.exec(media)?.[1] as Theme | undefined;

const otherTheme = (theme: string): Theme => (theme === 'dark' ? 'light' : 'dark');

/** The only theme in which an image is to be shown. */
export function themeOf(attributes: Record<string, string | undefined>): Theme | undefined {
  const [, github, material] = inUrl.exec(attributes.src ?? '') ?? [];
  const [, shownIn, hiddenIn] = inClass.exec(attributes.class ?? '') ?? [];
  return (github ?? material ?? shownIn ?? (hiddenIn && otherTheme(hiddenIn))) as Theme | undefined;
}

/** The stylesheet that hides the other theme's images, for a page that may have any. So may its partials. */
export function themedImageStyles({ source }: Page): BrowserEntry[] {
  const mayHaveAny =
    /-mode-only|#only-|(light|dark)(-only|:sl-hidden)|<picture/.test(source?.body ?? '') ||
    source?.imports.some((specifier) => /\.mdx?$/.test(specifier));
  return mayHaveAny ? [ownEntry('src/pages/markdown/themed-images.css')] : [];
}
