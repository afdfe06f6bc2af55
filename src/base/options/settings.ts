import path from 'node:path';
import { isInside, realPath } from '../files/disk.ts';
import { normalizePath } from '../files/slashes.ts';
import type { BundlerImports } from '../modules/path-aliases.ts';
import { wordsFor } from '../words/site-words.ts';
import type { Words } from '../words/word-model.ts';
import type { Options } from './parse-options.ts';

/** The options, with what Astro's configuration adds. Folders are absolute, with forward slashes. */
export interface Settings {
  options: Options;
  /** The site's own text, in its language. */
  words: Words;
  root: string;
  content: string;
  /** The content folder may be a symbolic link, and Vite knows files by their real paths. */
  realContent: string;
  /** The folder whose files Astro copies to the root of the site. */
  publicFolder: string;
  /** Starts and ends with a slash. */
  base: string;
  /** Such as `https://example.com`, when the site has said where it is hosted. */
  origin?: string | undefined;
  /** The names that Vite's `define` replaces in code. */
  defined?: string[];
  /** Vite's aliases and conditions, from the Astro configuration and the project's `vite.config`. */
  imports?: BundlerImports;
  isDev: boolean;
}

export function settingsOf(
  given: Omit<Settings, 'content' | 'realContent' | 'words' | 'publicFolder'> & Partial<Settings>,
): Settings {
  const content = normalizePath(path.resolve(given.root, given.options.content));
  const words = wordsFor(given.options.lang, given.options.words);
  const publicFolder = given.publicFolder ?? `${given.root}/public`;
  return { ...given, content, realContent: realPath(content), words, publicFolder };
}

export const isContent = ({ content, realContent }: Settings, file: string): boolean =>
  isInside(content, file) || isInside(realContent, file);

/** The URL, from the root of the host, of the page at `path`. */
export const pageUrl = ({ base }: Pick<Settings, 'base'>, path: string): string =>
  path ? `${base}${encodeURI(path)}/` : base;
