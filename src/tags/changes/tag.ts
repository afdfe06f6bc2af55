import { AuthorError, throwFaults } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { plain, sayMarkdown } from '../../base/markdown-text.ts';
import { packagePath } from '../../base/package-paths.ts';
import type { Words } from '../../base/words/word-model.ts';
import type { Change } from '../../history/change-model.ts';
import { changeLine, describeChange, type DescribedChange } from '../../history/describe-change.ts';
import type { ApiRecord } from '../../history/record-model.ts';
import { renderComment } from '../../pages/markdown/render-comment.ts';
import type { Page, TagUse } from '../../pages/page-model.ts';
import type { LoadContext, Tag } from '../tag.ts';

interface Attributes {
  name?: string;
  all?: boolean;
}

export interface ShownChanges {
  depth: number;
  /** Newest first. One with no changes is left out. */
  releases: Array<{
    version: string;
    changes: Array<DescribedChange & { nameHtml: string; contextHtml: string; html: string }>;
  }>;
  /** Markdown, for when there are none. */
  note: string;
  noteHtml: string;
}

interface Owner {
  page: string;
  component?: string;
}

function rejectUnknownName(name: string, records: ApiRecord[], page: Page): void {
  const recorded = records.flatMap(({ components, keyboard }) => [...components, ...keyboard]);
  const known = [...new Set([...recorded.map((one) => one.name), ...namesOn(page)])];
  if (records.length === 0 || known.includes(name)) return;
  throw new AuthorError(
    `No record has a component called "${name}".`,
    suggest(name, known) || 'Give the name that its <PropTable> has, after its first release.',
  );
}

const namesOn = ({ source }: Page): string[] =>
  source!.tags.flatMap(({ name, attributes }) =>
    name === 'PropTable' ? String(attributes.name) : [],
  );

/** A component's parts, such as `Tabs.List`, come with it. */
function scopeOf(
  { name, all }: Attributes,
  { page, tags }: LoadContext,
): (owner: Owner) => boolean {
  if (name !== undefined) return ({ component = '' }) => `${component}.`.startsWith(`${name}.`);
  const isRecorded = (use: TagUse): boolean =>
    tags.some((tag) => tag.record && tag.name === use.name);
  if (all || !page.source!.tags.some(isRecorded)) return () => true;
  const names = namesOn(page);
  return (owner) => owner.page === page.path || names.includes(owner.component ?? '');
}

const compared = new WeakMap<ApiRecord, Change[]>();

/** The types' parser is slow to load, and every page may ask for the same pairs of records. */
async function changesIn(record: ApiRecord, earlier: ApiRecord): Promise<Change[]> {
  const { compare } = await import('../../history/compare.ts');
  if (!compared.has(record)) compared.set(record, compare(earlier, record));
  return compared.get(record)!;
}

function show(change: Change, words: Words): ShownChanges['releases'][number]['changes'][number] {
  const described = describeChange(change, words);
  const inline = (markdown: string): string =>
    renderComment(markdown)
      .trim()
      .replace(/^<p>|<\/p>$/g, '');
  return {
    ...described,
    nameHtml: inline(described.name),
    contextHtml: inline(described.context),
    html: renderComment(described.sentence),
  };
}

export const changes: Tag<Attributes, ShownChanges> = {
  name: 'Changes',
  component: packagePath('src/tags/changes/Changes.astro'),
  optional: ['name', 'all'],
  async load(attributes, context, line) {
    const { page } = context;
    const { records, faults } = context.history;
    const { words } = context.settings;
    throwFaults(faults);
    if (attributes.name !== undefined) rejectUnknownName(attributes.name, records, page);
    const isShown = scopeOf(attributes, context);
    const releases: ShownChanges['releases'] = [];
    for (const [at, record] of records.slice(1).entries()) {
      const shown = (await changesIn(record, records[at]!)).filter(({ subject }) =>
        (subject.kind === 'type' ? subject.users : [subject]).some(isShown),
      );
      if (shown.length > 0)
        releases.unshift({
          version: record.version,
          changes: shown.map((one) => show(one, words)),
        });
    }
    const [first] = records;
    let note = '';
    if (!first) note = sayMarkdown(words, 'noReleases');
    else if (releases.length === 0)
      note = sayMarkdown(words, 'noChanges', { version: plain(first.version) });
    const depth = page.source!.tags.find((tag) => tag.line === line)?.depth ?? 2;
    return { depth, releases, note, noteHtml: renderComment(note) };
  },
  twin: (_, { depth, releases, note }, words) => [
    ...releases.flatMap(({ version, changes }) => [
      `${'#'.repeat(depth)} ${plain(version)}`,
      changes
        .map(
          (one) =>
            changeLine(one) + (one.isBreaking ? ` **${sayMarkdown(words, 'breaking')}**` : ''),
        )
        .join('\n'),
    ]),
    note,
  ],
};
