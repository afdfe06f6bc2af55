import { isInside, relativePath } from '../base/files/disk.ts';
import type { Settings } from '../base/options/settings.ts';
import type { Reporter } from '../base/reporter.ts';
import { readHistory } from '../history/read-records.ts';
import { readContent } from '../pages/content.ts';
import { resolveLink } from '../pages/links/resolve-link.ts';
import { commitDates } from '../pages/page-dates.ts';
import type { Page } from '../pages/page-model.ts';
import { editorEntries } from '../tags/demo/editor/editor-entries.ts';
import { readNeeds } from '../tags/read-needs.ts';
import { entriesOfSite } from './resources.ts';
import { tagRulesOf, type Seams } from './seams.ts';
import { allExamples, examplesOf, type Site } from './site-model.ts';

/** The first stage: from files to plain data. Faults stay with their pages. */
export function readSite(settings: Settings, seams: Seams, reporter: Reporter): Site {
  const content = readContent(settings, tagRulesOf(seams), reporter.warn);
  const pages = [...content.pages.values()];
  const needs = new Map(
    pages.map((page) => [page.path, readNeeds(content, page, { ...seams, reporter })]),
  );

  const dates = commitDates(
    settings.content,
    pages.flatMap(({ source }) => source?.realFile ?? []),
  );
  const dateOf = (file: string): string | undefined => {
    const folder = isInside(settings.content, file) ? settings.content : settings.realContent;
    return dates.get(relativePath(folder, file).normalize());
  };
  const lastUpdated = (page: Page): string | undefined =>
    [
      page.source && dateOf(page.source.realFile ?? page.source.file),
      ...examplesOf({ needs }, page).flatMap(({ versions }) =>
        versions.map(({ file }) => dateOf(file)),
      ),
    ]
      .filter((date) => date !== undefined)
      .sort((a, b) => Date.parse(b) - Date.parse(a))[0];

  const site = {
    ...content,
    needs,
    history: readHistory(settings.root),
    updated: new Map(pages.map((page) => [page.path, lastUpdated(page)])),
    headerLinks: settings.options.navigation.links.map(({ label, href }) => ({
      label,
      href: resolveLink(content, `${settings.content}/index.md`, href, reporter),
    })),
    editor: editorEntries(settings, allExamples({ needs }), seams.frameworks),
  };
  return { ...site, entries: new Map(entriesOfSite(site, seams).map((one) => [one.id, one])) };
}
