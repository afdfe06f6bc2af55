import { inlineCode, plain, sayMarkdown, table } from '../../base/markdown-text.ts';
import { componentAliases } from '../../base/modules/library-entries.ts';
import { packagePath } from '../../base/package-paths.ts';
import type { Words } from '../../base/words/word-model.ts';
import { deprecationOf } from '../../history/record-api.ts';
import { tokenReleases, type Releases } from '../../history/releases-of.ts';
import { renderComment } from '../../pages/markdown/render-comment.ts';
import { deprecationReason, releaseNotes } from '../release-notes.ts';
import type { LoadContext, Tag } from '../tag.ts';
import {
  isTokenFile,
  type Appearance,
  type Row,
  type Table,
  type TokenRequest,
} from './token-model.ts';

export interface ShownTable extends Table {
  rows: Array<Row & Releases & { descriptionHtml: string; groupsHtml: string }>;
}

/** The colour library is slow to load, so it waits for a first table. */
async function readTable(request: TokenRequest, context: LoadContext): Promise<Table> {
  const { root, words, imports } = context.settings;
  const page = context.page.source!.file;
  if (isTokenFile(request.from)) {
    const { describeDesignTokens } = await import('./dtcg/describe-design-tokens.ts');
    return describeDesignTokens({ root, page, follow: context.follow }, request, words);
  }
  const { describeTokens } = await import('./describe-tokens.ts');
  return describeTokens({ root, aliases: componentAliases(), imports }, page, request, words);
}

function writeValue({ value, chain, uses }: Appearance, words: Words): string {
  const tokens = (chain ?? uses)?.map(inlineCode).join(chain ? ' → ' : ', ');
  if (!tokens) return inlineCode(value);
  return sayMarkdown(words, chain ? 'twinAliasOf' : 'twinUsesTokens', {
    value: inlineCode(value),
    tokens,
  });
}

function writeRow(row: Row & Releases, words: Words): string[][] {
  const { name, values, description, groups = [] } = row;
  return [
    ...groups.map((group) => [
      `**${plain(group.name)}**`,
      ...values.map(() => ''),
      group.description,
    ]),
    [
      inlineCode(name),
      ...values.map((one) => writeValue(one, words)),
      [description, ...releaseNotes(row, words)].join(' ').trim(),
    ],
  ];
}

export const tokenTable: Tag<TokenRequest, ShownTable> = {
  name: 'TokenTable',
  component: packagePath('src/tags/token-table/TokenTable.astro'),
  required: ['from'],
  optional: ['prefix', 'tokens', 'against', 'themes'],
  async load(request, context) {
    const { themes, rows } = await readTable(request, context);
    const { words } = context.settings;
    const releasesOf = tokenReleases(context.history.records);
    return {
      themes,
      rows: rows.map((row) => ({
        ...row,
        ...releasesOf(row.name),
        descriptionHtml: renderComment(
          [row.description, deprecationReason(row.deprecated, words)].filter(Boolean).join('\n\n'),
        ),
        groupsHtml: (row.groups ?? [])
          .map(({ name, description }) => renderComment(`**${plain(name)}**\n\n${description}`))
          .join(''),
      })),
    };
  },
  async record(request, context) {
    const { rows } = await readTable(request, context);
    const tokens = rows.map((row) => {
      const values = row.values.map(({ value = '' }) => value);
      const distinct = new Set(values).size > 1 ? values : values.slice(0, 1);
      return { name: row.name, page: context.page.path, values: distinct, ...deprecationOf(row) };
    });
    return { tokens };
  },
  referenceFor: () => undefined,
  twin: (_, { themes, rows }, words) => [
    table(
      [
        sayMarkdown(words, 'token'),
        ...themes.map(({ label }) => plain(label)),
        sayMarkdown(words, 'descriptionColumn'),
      ],
      rows.flatMap((row) => writeRow(row, words)),
    ),
  ],
};
