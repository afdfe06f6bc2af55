import { packagePath } from '../package-paths.ts';

/** A script or stylesheet that a page loads by URL. `code` is given for one that has no file. */
export interface BrowserEntry {
  id: string;
  code?: string;
  /** What takes the place of `code` while pages are rendered. */
  serverCode?: string;
  /** Only imported by another entry, so it needs no URL. */
  isImported?: boolean;
  /** A script that only imports stylesheets, so that a build needs just those. */
  isOnlyStyles?: boolean;
  /** A script that must run before the first paint. It is no module, so it can import nothing. */
  isBlocking?: boolean;
}

/** The URLs that the bundler gave an entry. */
export interface EntryAssets {
  script?: string | undefined;
  /** The chunks that the script imports at once. */
  imports: string[];
  styles: string[];
  /** Whether any two chunks of the build import each other. */
  hasCycle?: boolean;
}

export type AssetsOf = (entry: BrowserEntry) => EntryAssets;

/** The text of each stylesheet that an entry loads, as the bundler compiled it. */
export type CssOf = (entry: BrowserEntry) => Promise<string[]>;

/** One of Vitrine's own files, by its path in the package. */
export const ownEntry = (file: string): BrowserEntry => ({ id: packagePath(file) });
