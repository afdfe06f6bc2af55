import type { Api, ApiRequest, ExpectedRequest } from '../api/api-model.ts';
import type { BuildCache } from '../base/build-cache.ts';
import type { AuthorError, Place } from '../base/errors/author-error.ts';
import type { KeyboardTable } from '../base/manifest/keyboard-model.ts';
import type { BuiltPage } from '../base/manifest/manifest.ts';
import type { AssetsOf, BrowserEntry, CssOf } from '../base/modules/browser-entry.ts';
import type { Settings } from '../base/options/settings.ts';
import type { Words } from '../base/words/word-model.ts';
import type { Framework } from '../frameworks/framework.ts';
import type { History } from '../history/read-records.ts';
import type { DocumentedPart } from '../history/record-model.ts';
import type { Content } from '../pages/content.ts';
import type { MarkdownTag } from '../pages/markdown/page-plugins.ts';
import type { Page, TagUse } from '../pages/page-model.ts';
import type { Example } from './demo/example-model.ts';
import type { Demo } from './demo/from/find-demos.ts';
import type { RenderExample } from './rendering.ts';

export type ExampleRequest = ({ name: string } | { demo: Demo }) & {
  /** Where it is asked for, if not at the tag. */
  place?: Place;
  /** Returns the example as this tag wants it. */
  adapt?(example: Example): Example;
};

/** What a tag needs before anything is bundled. */
export interface TagNeeds {
  examples?: ExampleRequest[];
  /** Rows for `vitrine verify` to run. */
  keyboard?: KeyboardTable;
  /** The sources that it will ask API readers for. With a `name`, a build reads one ahead. */
  apiSources?: Array<Omit<ExpectedRequest, 'importer'>>;
  /** The tag is shown once under each of these headings, and is told which as `section`. */
  sections?: string[];
  faults?: AuthorError[];
  /** Faults that leave the rest of the page whole. */
  warnings?: AuthorError[];
}

export interface NeedsContext {
  settings: Settings;
  page: Page;
  frameworks: Framework[];
}

export interface ListedPage {
  page: Page;
  examples: Example[];
  keyboard?: KeyboardTable | undefined;
}

export interface LoadContext extends NeedsContext {
  tags: Tag[];
  examples: Example[];
  keyboard: KeyboardTable | undefined;
  history: History;
  /** Every listed page of the site, in reading order, with what its tags need. */
  listPages(): ListedPage[];
  readApi(request: Omit<ApiRequest, 'importer'>): Promise<Api>;
  /** Has the dev server follow a data file that the tag reads. */
  follow(file: string): void;
  assetsOf: AssetsOf;
  cssOf: CssOf;
  renderExample: RenderExample;
  warn(message: string): void;
  cache: BuildCache;
}

/** A component that an MDX page can use without an import. */
export interface Tag<Attributes = object, Data = unknown> extends MarkdownTag {
  /** Further attributes, which depend on the frameworks that there are. */
  moreAttributes?(frameworks: Framework[]): string[];
  /** Its script, for the pages that use it. */
  script?(frameworks: Framework[]): BrowserEntry;
  /** Runs when the page is read, with the attributes that are written as literals. */
  needs?(use: TagUse & { attributes: Attributes }, context: NeedsContext): TagNeeds;
  /** Reads all that its component shows, as JSON. A tag that has this cannot be in a partial. */
  load?(attributes: Attributes, context: LoadContext, line: number): Data | Promise<Data>;
  /** What it documents, for `vitrine release` and `vitrine diff`. Nothing has been bundled. */
  record?(attributes: Attributes, context: LoadContext): DocumentedPart | Promise<DocumentedPart>;
  /** The blocks of Markdown that stand for it in a page's twin. Its children follow them. */
  twin?(attributes: Attributes, data: Data, words: Words): string[];
  /** Makes it a table of the page's reference. Returns the label of its framework, if it has one. */
  referenceFor?(data: Data): string | undefined;
  /** What `vitrine verify` must know of any page, to write that page's results into this tag. */
  forVerify?(page: ListedPage, site: Pick<LoadContext, 'settings' | 'history'>): Partial<BuiltPage>;
  /** Whether it shows the results of other pages. */
  showsStatus?: boolean;
  /** Looks over the whole site, after a build, for files that seem meant for it and are unused. */
  warnings?(content: Content): string[];
}
