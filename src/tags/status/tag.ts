import { AuthorError } from '../../base/errors/author-error.ts';
import { plain, sayMarkdown, table } from '../../base/markdown-text.ts';
import { pageUrl, type Settings } from '../../base/options/settings.ts';
import { packagePath } from '../../base/package-paths.ts';
import { allOf } from '../../base/words/say.ts';
import type { PlainWordKey } from '../../base/words/word-model.ts';
import type { ListedPage, Tag } from '../tag.ts';
import { listComponents } from './list-components.ts';

export interface StatusRow {
  path: string;
  title: string;
  href: string;
  frameworks: string;
  /** What the two results say until `vitrine verify` writes them. */
  keyboard: PlainWordKey;
  axe: PlainWordKey;
  twinCells: string[];
}

function statusRow({ page, examples, keyboard }: ListedPage, settings: Settings): StatusRow {
  const href = pageUrl(settings, page.path);
  // The example with most versions has them in the order of the frameworks.
  const labels = examples
    .toSorted((one, other) => other.versions.length - one.versions.length)
    .flatMap(({ versions }) => versions.map(({ label }) => label));
  const frameworks = allOf(settings.words, [...new Set(labels)]);
  const url = `${settings.origin ?? ''}${href}`.replace(/[()]/g, '\\$&');
  return {
    path: page.path,
    title: page.title,
    href,
    frameworks,
    keyboard: keyboard ? 'statusNotVerified' : 'statusNoTable',
    axe: examples.length > 0 ? 'statusNotVerified' : 'statusNoExamples',
    twinCells: [`[${plain(page.title)}](${url})`, plain(frameworks)],
  };
}

export const status: Tag<{ folder?: unknown }, StatusRow[]> = {
  name: 'Status',
  component: packagePath('src/tags/status/Status.astro'),
  optional: ['folder'],
  load({ folder }, { listPages, settings }) {
    if (folder !== undefined && typeof folder !== 'string')
      throw new AuthorError('The "folder" of <Status> is not text.', 'Write folder="components".');
    return listComponents(listPages(), folder).map((one) => statusRow(one, settings));
  },
  showsStatus: true,
  forVerify: (page, { settings }) => ({ statusCells: statusRow(page, settings).twinCells }),
  twin: (_, rows, words) => [
    table(
      [
        sayMarkdown(words, 'statusComponent'),
        sayMarkdown(words, 'statusFrameworks'),
        sayMarkdown(words, 'statusKeyboard'),
        'axe',
      ],
      rows.map(({ twinCells, keyboard, axe }) => [
        ...twinCells,
        sayMarkdown(words, keyboard),
        sayMarkdown(words, axe),
      ]),
    ),
  ],
};
