import { componentAliases } from '../../base/modules/library-entries.ts';
import { packagePath } from '../../base/package-paths.ts';
import { inlineCode, plain, table } from '../../pages/markdown/markdown-text.ts';
import { renderComment } from '../../pages/markdown/render-comment.ts';
import type { LoadContext, Tag } from '../tag.ts';
import {
  isTokenFile,
  type Appearance,
  type Row,
  type Table,
  type TokenRequest,
} from './token-model.ts';
import { words } from './words.ts';

export interface ShownTable extends Table {
  rows: Array<Row & { descriptionHtml: string; groupsHtml: string }>;
}

/** The colour library is slow to load, so it waits for a first table. */
async function readTable(request: TokenRequest, context: LoadContext): Promise<Table> {
  const { root } = context.settings;
  const page = context.page.source!.file;
  if (isTokenFile(request.from)) {
    const { describeDesignTokens } = await import('./dtcg/describe-design-tokens.ts');
    return describeDesignTokens({ root, page, follow: context.follow }, request);
  }
  const { describeTokens } = await import('./describe-tokens.ts');
  return describeTokens({ root, aliases: componentAliases() }, page, request);
}

function writeValue({ value, chain, uses }: Appearance): string {
  const names = (chain ?? uses)?.map(inlineCode).join(chain ? ' → ' : ', ');
  const word = (chain ? words.aliasOf : words.uses).toLowerCase();
  return inlineCode(value) + (names ? ` (${word} ${names})` : '');
}

function writeRow({ name, values, description, deprecated, groups = [] }: Row): string[][] {
  const warning = deprecated === undefined ? '' : ` **${words.deprecated}.** ${deprecated}`;
  return [
    ...groups.map((group) => [
      `**${plain(group.name)}**`,
      ...values.map(() => ''),
      group.description,
    ]),
    [inlineCode(name), ...values.map(writeValue), (description + warning).trim()],
  ];
}

export const tokenTable: Tag<TokenRequest, ShownTable> = {
  name: 'TokenTable',
  component: packagePath('src/tags/token-table/TokenTable.astro'),
  required: ['from'],
  optional: ['prefix', 'tokens', 'against', 'themes'],
  async load(request, context) {
    const { themes, rows } = await readTable(request, context);
    return {
      themes,
      rows: rows.map((row) => ({
        ...row,
        descriptionHtml: renderComment(
          row.description +
            (row.deprecated ? `\n\n**${words.deprecated}:** ${row.deprecated}` : ''),
        ),
        groupsHtml: (row.groups ?? [])
          .map(({ name, description }) => renderComment(`**${plain(name)}**\n\n${description}`))
          .join(''),
      })),
    };
  },
  twin: (_, { themes, rows }) => [
    table(
      [words.token, ...themes.map(({ label }) => plain(label)), words.description],
      rows.flatMap(writeRow),
    ),
  ],
};
