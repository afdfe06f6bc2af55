import type { BrowserEntry } from '../../base/modules/browser-entry.ts';
import { isFramed } from '../../base/options/demo-settings.ts';
import type { Settings } from '../../base/options/settings.ts';
import type { Surroundings } from '../../frameworks/edit-support.ts';
import type { Version } from '../../frameworks/version.ts';
import type { OwnFile } from './from/own-files.ts';

export interface Example {
  name: string;
  /** The key of the demo that it is, if it was named by its file. */
  key?: string;
  title: string;
  /** In the order of the frameworks. One that can be edited has `surroundings`. */
  versions: Array<Version & { surroundings?: Surroundings | undefined; ownFiles?: OwnFile[] }>;
  /** The versions as a playground runs them. */
  controlled?: Version[];
  /** What is deliberately wrong with it. */
  flaw?: string | undefined;
  /** The rules of axe or a validator that it is meant to break. */
  excusedRules?: string[] | undefined;
  /** Whether it runs in the page itself, and so shares its styles with it. */
  isInline?: boolean | undefined;
  /** The folder's `_setup.ts`, which runs before the example and is no part of its code. */
  setup: BrowserEntry[];
}

export const entriesOfVersion = ({ entries, mount }: Version): BrowserEntry[] =>
  mount ? [...entries, mount] : entries;

/** `asked` is the tag's own `frame` attribute. A bad example, or a whole document, is always framed. */
export const needsFrame = (
  { flaw, versions }: Example,
  asked: unknown,
  { options }: Settings,
): boolean =>
  Boolean(flaw) || versions.some(({ isDocument }) => isDocument) || isFramed(options, asked);

/** An example runs in the page itself if any of the tags that show it has it so. */
export const placed = (example: Example, asked: unknown, settings: Settings): Example => ({
  ...example,
  isInline: example.isInline || !needsFrame(example, asked, settings),
});
