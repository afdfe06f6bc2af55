import type { Translation } from '../words/word-model.ts';

export interface VitrineOptions {
  /** The site's name, shown in the header and in each page's title. */
  title: string;
  /** One sentence about the site, for the feed, `llms.txt` and a home page that has none. */
  description?: string;
  /**
   * The language of the pages, as a BCP 47 tag. It chooses the site's own words and its direction.
   * @default 'en'
   */
  lang?: string;
  /** Replacements for the site's own text, by key, such as `{ editPage: 'Suggest a change' }`. */
  words?: Partial<Translation>;
  /**
   * The folder that holds the pages.
   * @default 'content'
   */
  content?: string;
  /** An image file, shown beside the title and used as the site's icon. */
  logo?: string;
  /** An image file, shown when a page is shared. 1200 by 630 pixels suits most services. */
  socialImage?: string;
  /** Values for the site's tokens, by name: one value, or `{ light, dark }` for a colour. */
  tokens?: Record<string, string | { light: string; dark: string }>;
  /** Stylesheets that come after the site's own. */
  css?: string[];
  /** What every example needs. */
  examples?: ExampleOptions;
  /**
   * The address that a page's path is added to for its "Edit this page" link, such as
   * `https://github.com/acme/ui/edit/main/`. Links to files outside the content folder lead there too.
   */
  editLink?: string;
  /** The sidebar and the header's links, for pages whose frontmatter you would rather not edit. */
  navigation?: NavigationOptions;
  /**
   * Whether a broken link, anchor or image, or a repeated id, stops the build or is only reported.
   * @default 'error'
   */
  links?: 'error' | 'warn';
  /**
   * A Content-Security-Policy to put in each page, for a host that cannot send headers. `true` gives
   * the one that Vitrine itself needs.
   * @default false
   */
  contentSecurityPolicy?: boolean | string;
}

export interface ExampleOptions {
  /** Stylesheets, in CSS or Sass: files such as `./src/index.css`, files of packages, or URLs. */
  styles?: string[];
  /** Scripts that run once, before the examples. Files are bundled as modules; URLs are loaded as classic scripts. */
  scripts?: string[];
  /**
   * Whether examples get Vitrine's own components. Turn it off if your classes, such as `.tabs` or
   * `.button`, share their names.
   * @default true
   */
  vitrine?: boolean;
  /**
   * Whether each demo runs in a frame of its own. It does once `styles`, `scripts` or `wrapper` is
   * given, unless this is false. A tag's own `frame` wins.
   */
  frame?: boolean;
  /**
   * How your components are told to be dark: a selector such as `'.dark'` or `'[data-mode="dark"]'`,
   * `'media'` for `prefers-color-scheme`, or `false` if they are light only. By default it is found in their CSS.
   */
  dark?: string | false;
  /**
   * A file whose default export wraps every example, for providers. It receives `theme` and `dir`.
   * Give one file, or one for each framework by name.
   */
  wrapper?: string | Record<string, string>;
  /**
   * Whether readers can edit examples. Edit is also hidden wherever it cannot give the right result.
   * @default true
   */
  edit?: boolean;
}

export interface NavigationOptions {
  /** Files and folders of the content folder. Each comes first in its own folder, in this order. */
  order?: string[];
  /** The sidebar's text for a file or folder, in place of its title. */
  labels?: Record<string, string>;
  /** More links for the header and the menu. */
  links?: Array<{ label: string; href: string }>;
}
