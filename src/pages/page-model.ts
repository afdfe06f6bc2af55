import type { AuthorError, Place } from '../base/errors/author-error.ts';
import type { Unsupported } from './dialects/unsupported.ts';

/** What reading and rendering Markdown must know of a built-in tag. */
export interface TagRule {
  name: string;
  /** The absolute path of its Astro component. */
  component: string;
  /** Attributes that must be given, as plain strings. */
  required?: string[];
  optional?: string[];
  /** Neighbouring tags with the same class stand side by side, in an element that has it. */
  gridClass?: string;
}

/** One use of a built-in tag. */
export interface TagUse {
  name: string;
  line: number;
  column: number;
  /** The depth of a heading that would start a part of the section that it stands in. */
  depth: number;
  /** Those that are written as literals. A bare one is `true`. */
  attributes: Record<string, unknown>;
  /** The names of those that only running the page can tell. */
  computed: string[];
}

/** What is known of a page whose text was rewritten, because it has other tools' forms or includes files. */
export interface Translation {
  /** Where each line of the new text was written. */
  places: Place[];
  /** The same lines, with plain Markdown in the place of markup. */
  twin: string;
  /** The ids that were written after headings, by line. */
  headingIds: Map<number, string>;
  /** The files that it includes, or looked for. Absolute. */
  files: string[];
  hasTabs: boolean;
  hasDefinitions: boolean;
  needsStyles: boolean;
  unsupported: Unsupported[];
}

export interface PageSource {
  /** Absolute, with forward slashes. */
  file: string;
  /** Where a symbolic link leads, when the file is reached through one. */
  realFile?: string | undefined;
  /** Relative to the site's root, for messages. */
  name: string;
  format: 'md' | 'mdx';
  /** The text to parse, with its frontmatter blanked. `placeInSource` tells where a line of it was written. */
  body: string;
  translation?: Translation;
  frontmatter: Record<string, unknown>;
  tags: TagUse[];
  /** What an MDX page imports, as it is written. */
  imports: string[];
  /** An MDX page that has code of its own, and so is compiled by Vite. */
  needsBundler?: boolean;
}

export interface Page {
  /** The address without base or outer slashes: `components/tabs`, or empty for the home page. */
  path: string;
  /** The path that its file gives it, when a slug has given it another. */
  movedFrom?: string | undefined;
  /** As it is written in the frontmatter. */
  slug?: { text: string; line: number | undefined } | undefined;
  /** The path of the page that it is under in the sidebar. The home page has none. */
  parent?: string | undefined;
  title: string;
  /** Its text in the sidebar, when that is not the title. */
  label?: string | undefined;
  description?: string | undefined;
  order?: number | undefined;
  /** A heading that gathers this page and its like in the sidebar. */
  group?: string | undefined;
  /** Shown without the sidebar and "on this page", under a large title. */
  landing?: boolean | undefined;
  /** The example on its card. `false` is for no picture there, and none on the cards that it lists. */
  picture?: { name: string; line: number | undefined } | false | undefined;
  /** Published, but left out of the sidebar. */
  hidden?: boolean | undefined;
  /** Reached only by its URL: it is in no sidebar, search, feed or sitemap. */
  unlisted?: boolean | undefined;
  /** Shown by the dev server, and left out of builds. */
  draft?: boolean | undefined;
  /** What could not be used of its frontmatter. These are warnings. */
  ignored?: AuthorError[];
  /** Absent when the page only lists a folder that has no index file. */
  source?: PageSource;
  faults: AuthorError[];
}

export interface Heading {
  depth: number;
  slug: string;
  text: string;
}
