import path from 'node:path';
import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { isFile, listFolder } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { fenced } from '../../base/markdown-text.ts';
import { packagePath } from '../../base/package-paths.ts';
import { renderCodeBlock } from '../../pages/code/code-block.ts';
import type { Tag } from '../tag.ts';

export interface Listing {
  code: string;
  language: string;
  html: string;
}

export const sourceFile: Tag<{ from: string }, Listing> = {
  name: 'SourceFile',
  component: packagePath('src/tags/source-file/SourceFile.astro'),
  required: ['from'],
  async load({ from }, { page, cache, settings }) {
    const file = path.resolve(path.dirname(page.source!.file), from);
    const { base, ext, dir } = path.parse(file);
    if (!isFile(file)) {
      throw new AuthorError(
        `There is no file "${from}" to show.`,
        `Give its path from this page. ${suggest(base, listFolder(dir))}`.trim(),
      );
    }
    const [code, language] = [readText(file).trimEnd(), ext.slice(1).toLowerCase()];
    return {
      code,
      language,
      html: await renderCodeBlock(code, { language, title: base }, cache, settings.words),
    };
  },
  twin: (_, { code, language }) => [fenced(code, language)],
};
