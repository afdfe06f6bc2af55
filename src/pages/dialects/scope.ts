import type { AuthorError } from '../../base/errors/author-error.ts';
import type { Settings } from '../../base/options/settings.ts';
import type { PageSource, TagRule } from '../page-model.ts';
import type { Line } from './lines.ts';
import type { UnsupportedKind } from './unsupported.ts';

/** What the translation of one page has found so far, in the page and in all that it includes. */
export interface PageState {
  settings: Settings;
  rules: TagRule[];
  format: PageSource['format'];
  /** The page's own text and what is appended to it, where a title's links are defined. */
  body: string;
  faults: AuthorError[];
  /** The files that were read for it, or looked for. */
  files: Set<string>;
  /** What each name in its imports and exports stands for, so that a partial's cannot clash. */
  bindings: Map<string, string>;
  /** The names that its module has so far. */
  declared: Set<string>;
  /** Starts the ids of its tabs. */
  idPrefix: string;
  tabSets: number;
  /** Whether it uses anything that `theme/dialects.css` styles. */
  needsStyles: boolean;
  unsupported(kind: UnsupportedKind, line: Line): void;
}

/** What the names in one file's tags and expressions stand for. */
export interface Names {
  /** Its own imports and exports, which the bundler will run. */
  own: Set<string>;
  /** Components of another tool, each with the name that the tool gives it. */
  foreign: Map<string, string>;
  /** Markdown files, by their absolute paths. */
  partials: Map<string, string>;
  /** Files that are imported as text, or for their URLs. */
  assets: Map<string, string>;
}

/** What a reader knows of the file that it is in. */
export interface Scope {
  page: PageState;
  format: PageSource['format'];
  /** The file's text outside code, which is worked out only if it is needed. */
  prose(): string;
  /** How many blocks are around the lines that are being read. */
  depth: number;
  names: Names;
  /** The lines of its imports and exports. */
  modules: Set<Line>;
  /** Docusaurus reads `.md` as MDX, where indentation does not make code. */
  readsAsMdx: boolean;
  /** Whether the file, or its folder, shows that it was written for Docusaurus or Starlight. */
  isForeign(): boolean;
  /** Translates a run of blocks, such as the content of a callout. */
  blocks(lines: Line[], scope: Scope): Line[];
  /** Translates the lines of another file, which has its own format and imports. */
  file(lines: Line[], page: PageState): Line[];
}

/** What takes the place of the lines that a reader has recognised. */
export interface Reading {
  /** The index of the first line after them. */
  end: number;
  /** Finished lines. */
  output?: Line[];
  /** Lines that have yet to be read. */
  unread?: Line[];
  /** Whether the output needs an empty line before and after it. */
  isBox?: boolean;
}

/** Recognises one form of block at line `at`, or returns nothing. */
export type Reader = (lines: Line[], at: number, scope: Scope) => Reading | undefined;
