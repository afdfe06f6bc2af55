import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Element } from 'domhandler';
import { DomUtils, parseDocument } from 'htmlparser2';
import * as pagefind from 'pagefind';
import { globSync } from 'tinyglobby';
import { isFile, listFolder } from '../base/files/disk.ts';
import { writeFiles } from '../base/files/write-files.ts';
import { pageUrl } from '../base/options/settings.ts';
import { mdxPagesOf, type Content } from '../pages/content.ts';
import { aliasFinder } from '../theme/search/aliases.ts';
import { spellingOf, type Spelling } from '../theme/search/spelling.ts';
import { withAliases } from './search-aliases.ts';

/** The site has its own dialog, so Pagefind's ready-made ones are left out. */
const unusedFiles = /^pagefind-(.*ui|highlight)\./;

function rejectErrors<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length > 0) throw new Error(`Pagefind: ${response.errors.join('; ')}`);
  return response;
}

/** Each row of a reference table is a result of its own, so that a prop's name leads to its row. */
function rowRecords(url: string, html: string, language: string): pagefind.CustomRecord[] {
  if (!html.includes('data-search-')) return [];
  const { children } = parseDocument(html);
  const isResult = ({ name, attribs }: Element): boolean =>
    'data-search-term' in attribs || (name === 'tr' && 'data-search-context' in attribs);
  return DomUtils.findAll(isResult, children).map((row) => {
    const { id, 'data-search-term': term, 'data-search-context': section = '' } = row.attribs;
    // A row's name is in its first link, so it need not be sent to readers a second time.
    const title =
      term ?? DomUtils.textContent(DomUtils.getElementsByTagName('a', row, true, 1)).trim();
    const excerpt = DomUtils.findOne((node) => 'data-search-excerpt' in node.attribs, [row]);
    const summary = excerpt ? DomUtils.textContent(excerpt).trim() : '';
    return {
      url: `${url}#${id}`,
      content: `${title} ${section}`,
      language,
      meta: { title, section, summary },
      filters: { kind: ['row'] },
    };
  });
}

/** Indexes copies of the pages, which have the other ways of typing their words in them. */
async function addWithAliases(
  index: pagefind.PagefindIndex,
  folder: string,
  spelling: Spelling,
): Promise<void> {
  const copies = mkdtempSync(path.join(tmpdir(), 'vitrine-search-'));
  const aliasesOf = aliasFinder(spelling);
  try {
    for (const file of globSync('**/*.html', { cwd: folder })) {
      const html = readFileSync(path.join(folder, file), 'utf8');
      if (html.includes('data-pagefind-body'))
        writeFiles(copies, [[file, withAliases(html, aliasesOf)]]);
    }
    rejectErrors(await index.addDirectory({ path: copies }));
  } finally {
    rmSync(copies, { recursive: true, force: true });
  }
}

export const searchFolder = 'pagefind';

/** Indexes the pages in `folder`, and writes the index there. Pagefind works in its own process. */
export async function buildIndex(content: Content, folder: string): Promise<void> {
  const spelling = spellingOf(content.settings.options.lang);
  const lang = spelling?.indexLanguage ?? content.settings.options.lang;
  const outputPath = path.join(folder, searchFolder);
  const index = rejectErrors(
    await pagefind.createIndex({ forceLanguage: lang, includeCharacters: '+#' }),
  ).index!;
  try {
    if (spelling) await addWithAliases(index, folder, spelling);
    else rejectErrors(await index.addDirectory({ path: folder }));
    const rows = mdxPagesOf(content).flatMap(({ path: page }) => {
      const file = path.join(folder, page, 'index.html');
      if (!isFile(file)) return [];
      return rowRecords(pageUrl({ base: '/' }, page), readFileSync(file, 'utf8'), lang);
    });
    // Pagefind takes them in the order in which they are sent.
    (await Promise.all(rows.map((row) => index.addCustomRecord(row)))).forEach(rejectErrors);
    rejectErrors(await index.writeFiles({ outputPath }));
  } finally {
    await index.deleteIndex();
  }
  for (const name of listFolder(outputPath).filter((name) => unusedFiles.test(name)))
    rmSync(path.join(outputPath, name));
}

export const stopIndexer = (): Promise<null> => pagefind.close();
