import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { Element } from 'domhandler';
import { DomUtils, parseDocument } from 'htmlparser2';
import * as pagefind from 'pagefind';
import { globSync } from 'tinyglobby';
import { listFolder } from '../base/files/disk.ts';
import { pageUrl } from '../base/options/settings.ts';
import { aliasFinder, type Aliases } from '../theme/search/aliases.ts';
import { spellingOf } from '../theme/search/spelling.ts';
import { mainPart } from './main-part.ts';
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

export const searchFolder = 'pagefind';

/** Pagefind works in its own process, so a build gives it each page as soon as that is rendered. */
export class SearchIndex {
  readonly #language: string;
  readonly #aliasesOf: ((text: string) => Aliases) | undefined;
  readonly #index: Promise<pagefind.PagefindIndex>;
  /** By the page's file in the built site. */
  readonly #added = new Map<string, Promise<unknown>>();

  constructor(lang: string) {
    const spelling = spellingOf(lang);
    this.#language = spelling?.indexLanguage ?? lang;
    this.#aliasesOf = spelling && aliasFinder(spelling);
    this.#index = pagefind
      .createIndex({ forceLanguage: this.#language, includeCharacters: '+#' })
      .then((response) => rejectErrors(response).index!);
    // A failure waits for `write`, here and below.
    this.#index.catch(() => undefined);
  }

  add(file: string, html: string): void {
    if (!html.includes('data-pagefind-body')) return;
    const main = mainPart(html);
    const content = `<html>${this.#aliasesOf ? withAliases(main, this.#aliasesOf) : main}`;
    const url = pageUrl({ base: '/' }, file.replace(/\/?index\.html$/, ''));
    const rows = rowRecords(url, main, this.#language);
    const adding = this.#index.then(async (index) => {
      const responses = [
        index.addHTMLFile({ sourcePath: file, content }),
        ...rows.map((row) => index.addCustomRecord(row)),
      ];
      (await Promise.all(responses)).forEach(rejectErrors);
    });
    adding.catch(() => undefined);
    this.#added.set(file, adding);
  }

  /** Adds the pages in `folder` that it has not been given, and writes the index there. */
  async write(folder: string): Promise<void> {
    const index = await this.#index;
    const outputPath = path.join(folder, searchFolder);
    try {
      for (const file of globSync('**/*.html', { cwd: folder }).sort()) {
        if (!this.#added.has(file)) this.add(file, readFileSync(path.join(folder, file), 'utf8'));
      }
      await Promise.all(this.#added.values());
      rejectErrors(await index.writeFiles({ outputPath }));
    } finally {
      await index.deleteIndex();
    }
    for (const name of listFolder(outputPath).filter((name) => unusedFiles.test(name)))
      rmSync(path.join(outputPath, name));
  }
}

export const stopIndexer = (): Promise<null> => pagefind.close();
