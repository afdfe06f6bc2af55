import type { AuthorError } from '../base/errors/author-error.ts';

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

export interface PageSource {
  /** Absolute, with forward slashes. */
  file: string;
  /** Relative to the site's root, for messages. */
  name: string;
  format: 'md' | 'mdx';
  /** The file's text with its frontmatter blanked, so that line numbers hold. */
  body: string;
  frontmatter: Record<string, unknown>;
  tags: TagUse[];
  /** What an MDX page imports, as it is written. */
  imports: string[];
}

export interface Page {
  /** The address without base or outer slashes: `components/tabs`, or empty for the home page. */
  path: string;
  title: string;
  /** Its text in the sidebar, when that is not the title. */
  label?: string | undefined;
  description?: string | undefined;
  order?: number | undefined;
  /** A heading that gathers this page and its like in the sidebar. */
  group?: string | undefined;
  /** Shown without the sidebar and "on this page", under a large title. */
  landing?: boolean | undefined;
  /** Absent when the page only lists a folder that has no index file. */
  source?: PageSource;
  faults: AuthorError[];
}

export interface Heading {
  depth: number;
  slug: string;
  text: string;
}
