import type { RowResult } from '../base/manifest/keyboard-model.ts';
import type { BrowserName } from './browsers/browser-names.ts';

export type Theme = 'light' | 'dark';

/** What the browser's accessibility tree held after a key. */
export interface Exposure {
  focus?: { role: string; name: string; states: string[]; description?: string } | undefined;
  /** The text that the key brought into each live region. */
  live: string[];
}

export interface AxeFault {
  rule: string;
  /** The rule's advice, and the elements that break it. */
  text: string;
  theme: Theme;
  /** How the state was reached, unless it is the example as it loads. */
  when?: string | undefined;
  screenshot?: string | undefined;
}

export interface Audit {
  faults: AxeFault[];
  themes: Theme[];
}

/** An accessibility tree, as indented lines. */
export interface Outline {
  /** The place among the example's triggers of the one that was pressed, and its name. */
  trigger?: { index: number; name: string };
  lines: string[];
}

/** What one check showed. */
export interface Findings extends RowResult {
  exposure?: Exposure | undefined;
  /** Present in the browser that runs axe. */
  audit?: Audit | undefined;
  outlines?: Outline[] | undefined;
  screenshot?: string | undefined;
}

export interface Result extends Findings {
  /** The check's. */
  id: string;
  browser: BrowserName;
  /** A digest of the versions of the browser, Playwright and axe. */
  environment: string;
  /** The digest of each file of the build that was asked for, by its URL's path. */
  loaded: Record<string, string>;
  /** The other origins that were asked for something, which may have changed since. */
  origins: string[];
}

export const isClean = ({ problems, audit }: Findings): boolean =>
  problems.length === 0 && !audit?.faults.length;

/** The results that hold for the build, one for each check and browser. */
export class Results {
  readonly #results = new Map<string, Result>();

  add(result: Result): void {
    this.#results.set(`${result.browser} ${result.id}`, result);
  }

  of({ id }: { id: string }, browser: BrowserName): Result | undefined {
    return this.#results.get(`${browser} ${id}`);
  }
}
