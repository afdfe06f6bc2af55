import type { ResolveLink } from '../base/link-attributes.ts';
import type { BrowserEntry } from '../base/modules/browser-entry.ts';
import type { Settings } from '../base/options/settings.ts';

export interface ExampleFile {
  /** Absolute, with forward slashes. */
  file: string;
  /** Relative to the site's root, for messages. */
  name: string;
  /** The file's text: what is shown and copied. */
  code: string;
  /** For a demo that is named by its file: which of the file's exports it is. */
  exportName?: string | undefined;
}

/** The `wrapper` option's file for one framework. */
export interface Wrapper extends ExampleFile {
  /** If it does, it is taken to have a dark theme. */
  readsTheme: boolean;
}

export interface ReadContext {
  settings: Settings;
  wrapper: Wrapper | undefined;
  /** Stands for one reading of the site's files, for `rememberedDuring`. */
  reading: object;
  /** Resolves a link that is written in the example's file. */
  resolveLink: ResolveLink;
}

/** How an example runs: as markup with scripts, as a component that is mounted, or both. */
export interface Runnable {
  /** Stylesheets, scripts that run at each start, and modules that `mount` imports. */
  entries: BrowserEntry[];
  markup?: {
    served: string;
    /** What replaces it when the example starts again. */
    again: string;
  };
  /** A module that exports `mount`, which is a `Mount`. */
  mount?: BrowserEntry;
  /** The id of the module that the framework's `server` renders. */
  serverModule?: string;
  /** It styles a whole document, so it runs in a frame. */
  isDocument?: boolean;
  /** What is shown and copied, where that is not the whole file. */
  code?: string;
  /** The file that `code` is taken from, which may be another than the example's. */
  codeFile?: string;
  story?: Story;
  /** The site's folder, for a framework whose parser is the one installed there. */
  root?: string;
}

/** What is known of an example that is a story, besides how it runs. */
export interface Story {
  line: number;
  /** The story as it is written, which is shown if it has no snippet that renders the same. */
  source: string;
  /** The snippet as it runs in the story's folder, and the module that serves it as the story is. */
  snippet?: { code: string; moduleId: string };
  /** The file that sets up every story. It is also `providers`, if it has decorators. */
  previewFile: string | undefined;
  providers: ExampleFile | undefined;
  readsTheme: boolean;
  /** Folders whose files it expects at a path of the site. */
  staticFolders: Array<{ folder: string; path: string }>;
  /** Markup for its bare page. */
  head: string;
  body: string;
}

/** An example in one framework. */
export interface Version extends ExampleFile, Omit<Runnable, 'code'> {
  framework: string;
  label: string;
  language: string;
  /** The path of its bare page. */
  path: string;
  wrapper: Wrapper | undefined;
}

/** What a wrapper is told. On the server it is light and left to right. */
export interface View {
  theme: 'light' | 'dark';
  dir: 'ltr' | 'rtl';
}

export const servedView: View = { theme: 'light', dir: 'ltr' };

export interface ViewSource {
  get(): View;
  /** Returns a function that ends the subscription. */
  subscribe(listener: () => void): () => void;
}

export interface MountOptions {
  /** Keeps generated ids apart from those of other examples. The server is given the same. */
  idPrefix: string;
  view: ViewSource;
  /** From a playground: the props for each of its components. */
  props?: object[] | undefined;
}

/** Takes over served HTML if there is any. `ready` resolves once the example responds to input. */
export type Mount = (
  container: HTMLElement,
  options: MountOptions,
) => { ready: Promise<void>; unmount(): void };

export type ServerRender = (exports: Record<string, unknown>, idPrefix: string) => Promise<string>;
