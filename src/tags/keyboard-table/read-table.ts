import path from 'node:path';
import { globSync } from 'tinyglobby';
import { AuthorError } from '../../base/errors/author-error.ts';
import { isFile, relativePath } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { digestOf } from '../../base/manifest/digest.ts';
import type { KeyboardTable } from '../../base/manifest/keyboard-model.ts';
import type { Settings } from '../../base/options/settings.ts';
import type { PageSource } from '../../pages/page-model.ts';
import { parseRows } from './parse-rows.ts';

const tableBeside = (pageFile: string): string =>
  path.posix.join(path.posix.dirname(pageFile), 'keyboard.yaml');

/** The table beside a page. What is wrong with its rows is added to `faults`. */
export function readKeyboardTable(
  source: PageSource,
  { words, options }: Settings,
  faults: AuthorError[],
): KeyboardTable {
  const file = tableBeside(source.name);
  const onDisk = tableBeside(source.file);
  if (!isFile(onDisk)) {
    const remedy = isFile(onDisk.replace(/yaml$/, 'yml'))
      ? 'Rename keyboard.yml to keyboard.yaml.'
      : `Add ${file}, or remove the tag.`;
    throw new AuthorError('<KeyboardTable /> has no keyboard.yaml beside the page.', remedy);
  }
  const text = readText(onDisk, file);
  return {
    file,
    digest: digestOf(text),
    rows: parseRows(text, file, faults, { words, lang: options.lang }),
  };
}

/** The tables in the content folder that are beside none of `pages`. */
export function tablesApartFrom({ root, content }: Settings, pages: PageSource[]): string[] {
  const shown = new Set(pages.map(({ name }) => tableBeside(name).normalize()));
  return globSync('**/keyboard.{yaml,yml}', {
    cwd: content,
    absolute: true,
    ignore: ['**/node_modules/**', '**/_*/**'],
  })
    .map((found) => relativePath(root, found))
    .filter((file) => !shown.has(file.normalize()));
}
