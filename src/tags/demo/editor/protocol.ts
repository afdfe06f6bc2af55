import type { EntryAssets } from '../../../base/modules/browser-entry.ts';
import type { HeadLinks } from '../../../base/modules/resources.ts';
import type { DarkTheme } from '../../../base/options/dark-theme.ts';
import type { Program, Surroundings } from '../../../frameworks/edit-support.ts';
import type { View } from '../../../frameworks/version.ts';

/** Where the editor's own files are, under the site's base. */
export const editorFolder = '_editor';

/** What an example's relative imports and URLs mean. */
export interface Whereabouts extends Pick<Surroundings, 'attributes'> {
  /** From the site's root. */
  folder: string;
  /** The scripts that run before the example. */
  setup: string[];
}

/** `index.json` in the editor's folder: the URLs of all that edited code runs with. */
export interface EditorIndex {
  /** The module that starts the frame. */
  start: string;
  frameworks: Record<string, { compiler: string; runner: string }>;
  /** What every bare page loads. */
  shared: Omit<HeadLinks, 'preloads'>;
  /** By `moduleKey`. Each exports `namespace`. */
  modules: Record<string, Pick<EntryAssets, 'script' | 'styles'>>;
  /** By the URL of the bare page. */
  examples: Record<string, Whereabouts>;
}

/** The page's first message to the frame. Each later one is a `View`. */
export interface Launch extends Pick<EditorIndex, 'start' | 'shared' | 'modules'>, Whereabouts {
  runner: string;
  program: Program;
  view: View;
  dark: DarkTheme;
  framework: string;
  /** Whether the frame has no origin, and so must borrow modules and fonts from the page. */
  isSandboxed: boolean;
  /** For the frame's first script, which cannot import them. */
  words: { editorBlocked: string; editorNotStarted: string };
}

export type Report = { height: number } | { error: string } | { isStarted: true };

/** What the frame asks the page for, by URL. */
export type Loan = { module: string } | { fontsOf: string };

/** A module's text, cut at each static import, which is given as its URL. */
export type ModuleParts = Array<string | { url: string }>;

/** What the frame's first script gives to the module that starts it. */
export interface Loader {
  importModule(url: string): Promise<Record<string, unknown>>;
  /** Starts to fetch a module and its imports, without running it. */
  prefetch(url: string): void;
  borrow(loan: Loan): Promise<unknown>;
}

export const wrapperKey = (framework: string): string => `wrapper of ${framework}`;

/** One name for a file, from whichever folder it is imported. */
export function moduleKey(folder: string, specifier: string): string {
  if (!specifier.startsWith('.')) return specifier;
  const parts = ['.'];
  for (const part of `${folder}/${specifier}`.split('/')) {
    if (part === '..' && !/^\.\.?$/.test(parts.at(-1)!)) parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}
