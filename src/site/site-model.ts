import type { ExpectedRequest } from '../api/api-model.ts';
import type { AuthorError } from '../base/errors/author-error.ts';
import type { BrowserEntry } from '../base/modules/browser-entry.ts';
import { rememberedDuring } from '../base/remembered.ts';
import type { History } from '../history/read-records.ts';
import type { Content } from '../pages/content.ts';
import type { Page } from '../pages/page-model.ts';
import type { EditorEntries } from '../tags/demo/editor/editor-entries.ts';
import type { Example } from '../tags/demo/example-model.ts';
import type { PageNeeds } from '../tags/read-needs.ts';
import type { Link } from '../theme/sidebar.ts';

/** All that is known of a site before it is bundled. It is plain data, and is never changed. */
export interface Site extends Content {
  /** By the page's path, as is the next. */
  needs: Map<string, PageNeeds>;
  /** When the page or one of its examples was last committed. */
  updated: Map<string, string | undefined>;
  /** The records of earlier releases. */
  history: History;
  headerLinks: Link[];
  editor: EditorEntries | undefined;
  /** All that the bundler must give a URL, by id. */
  entries: Map<string, BrowserEntry>;
}

type WithNeeds = Pick<Site, 'needs'>;

export const examplesOf = ({ needs }: WithNeeds, page: Page): Example[] =>
  needs.get(page.path)?.examples ?? [];

export const allExamples = ({ needs }: WithNeeds): Example[] =>
  [...needs.values()].flatMap(({ examples }) => examples);

export const allApiSources = ({ needs }: WithNeeds): ExpectedRequest[] =>
  [...needs.values()].flatMap(({ apiSources }) => apiSources);

export const faultsOf = ({ needs }: WithNeeds, page: Page): AuthorError[] => [
  ...page.faults,
  ...(needs.get(page.path)?.faults ?? []),
];

export const allFaults = (site: Site): AuthorError[] =>
  [...site.pages.values()].flatMap((page) => faultsOf(site, page));

/** The files that examples are shown from, which may lie anywhere. */
export const exampleFiles = (site: WithNeeds): Set<string> => filesOf(site.needs);

const filesOf = rememberedDuring(
  (needs) =>
    new Set(
      allExamples({ needs } as WithNeeds)
        .flatMap(({ versions }) => versions)
        .flatMap(({ file, codeFile = file, ownFiles = [], story }) =>
          [file, codeFile, ownFiles.map((one) => one.file), story?.previewFile ?? []].flat(),
        ),
    ),
);
