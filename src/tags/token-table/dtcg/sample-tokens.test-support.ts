import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { writeFiles } from '../../../base/files/write-files.ts';
import { wordsFor } from '../../../base/words/site-words.ts';
import type { Table, TokenRequest } from '../token-model.ts';
import { describeDesignTokens } from './describe-design-tokens.ts';

/** The table of `a.json`, unless `request` says otherwise. An object is written as JSON. */
export function tableOf(
  files: Record<string, string | object>,
  request?: Partial<TokenRequest>,
  lang = 'en',
): Table {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'vitrine-dtcg-')));
  const texts = Object.entries(files).map(([name, one]): [string, string] => [
    name,
    typeof one === 'string' ? one : JSON.stringify(one),
  ]);
  try {
    writeFiles(root, texts);
    const site = { root, page: path.join(root, 'docs/page.mdx'), follow: (): void => {} };
    return describeDesignTokens(site, { from: 'a.json', ...request }, wordsFor(lang));
  } finally {
    rmSync(root, { recursive: true });
  }
}

/** The headings, and then each row, with its cells parted by bars. */
export const linesOf = ({ themes, rows }: Table): string[] => [
  themes.map(({ label }) => label).join(' | '),
  ...rows.map(({ name, values }) => `${name}: ${values.map(({ value }) => value).join(' | ')}`),
];
