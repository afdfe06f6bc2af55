import { AuthorError, collectFault } from '../../base/errors/author-error.ts';
import { isStylesheet } from '../../base/modules/local-files.ts';
import type { Api, ApiRequest, Member, ModuleRequest } from '../api-model.ts';
import type { OpenReader, ReaderSite } from '../api-reader.ts';
import type { Drift } from '../drift-model.ts';
import { omittedNames } from '../omitted-names.ts';
import { findDrift } from './drift/find-drift.ts';
import { completeTables } from '../typescript/complete-tables.ts';
import { findPropTypes } from '../typescript/find-prop-types.ts';
import type { Docs } from './entry.ts';
import { readMethods } from './methods.ts';
import { readOptions } from './options.ts';
import { chosenLists, listsByWord, type ListWord } from '../shown-lists.ts';
import { readStylesheetDocs } from './stylesheet-docs.ts';
import { readStylesheets } from './stylesheets.ts';
import { VanillaSources, type Script } from './vanilla-sources.ts';

const remedies: Record<ListWord, string> = {
  options: 'Name a class or a function, and give its options a type, in TypeScript or JSDoc.',
  classes: 'Add a tag to its doc comment for each: @cssclass card-raised - Adds a shadow.',
  attributes: 'Add a tag to its doc comment for each: @attr data-side - Sets the side.',
  events: 'Add a tag to its doc comment for each: @fires card-open - Fires when it opens.',
  methods:
    'Name a class, or a function that returns an object, and give each method a doc comment.',
  variables: 'Add a tag to its doc comment for each: @cssprop --card-gap - The space inside.',
};

function rowsOf(word: ListWord, { entries }: Docs, script: Script | undefined): Member[] {
  if (word === 'options') {
    return script ? readOptions(script.checker, script.symbol, script.implementation) : [];
  }
  if (word === 'methods') return script ? readMethods(script.checker, script.symbol) : [];
  return entries
    .filter(({ list, isInternal }) => list === listsByWord[word] && !isInternal)
    .map(({ member }) => member);
}

/** A malformed tag stops only the tables that tags make, as it may be in somebody else's code. */
function docsFor(words: ListWord[], { readDocs }: Script): Docs {
  if (words.some((word) => word !== 'options' && word !== 'methods')) return readDocs();
  return collectFault([], readDocs) ?? { description: '', entries: [] };
}

/** Reads a vanilla component from its types and doc comments, in a script or a stylesheet. */
export class VanillaReader implements OpenReader {
  readonly #site: ReaderSite;
  readonly #sources: VanillaSources;

  constructor(site: ReaderSite) {
    this.#site = site;
    this.#sources = new VanillaSources(site);
  }

  expect(requests: ModuleRequest[]): void {
    const { program } = this.#sources;
    program.invalidate();
    // One program for all, and not a new one for each module.
    for (const request of requests) if (!isStylesheet(request.from)) program.include(request);
  }

  read(request: ApiRequest): Api {
    if (isStylesheet(request.from)) return this.#tables(request, undefined);
    this.#sources.open(request);
    return completeTables(this.#sources.program, request, (module, asked) => {
      const script = this.#sources.script(asked, module);
      const { checker, symbol, implementation } = script;
      const hasOptions = chosenLists(asked.show)?.includes('options') ?? true;
      const { parameters } = findPropTypes(checker, symbol, implementation, 'options');
      return { api: this.#tables(asked, script), sources: hasOptions ? parameters : [] };
    });
  }

  #tables(request: ApiRequest, script: Script | undefined): Api {
    const { from, name, show, omit } = request;
    const chosen = chosenLists(show);
    const words = chosen ?? (Object.keys(listsByWord) as ListWord[]);
    const docs = script ? docsFor(words, script) : this.#readStylesheet(request);
    const tables = words.map((word) => ({ word, rows: rowsOf(word, docs, script) }));
    const empty = tables.filter(({ rows }) => rows.length === 0).map(({ word }) => word);
    if (empty.length > 0 && (chosen || empty.length === words.length)) {
      throw new AuthorError(
        `"${name}" in "${from}" has no documented ${chosen ? empty[0] : 'API'}.`,
        remedies[chosen ? empty[0]! : 'attributes'],
      );
    }
    const names = tables.flatMap(({ rows }) => rows.map((row) => row.name));
    const omitted = omittedNames(omit, names, 'it has no row here');
    const { description, deprecated } = docs;
    const api: Api = {
      name,
      kind: 'options',
      framework: 'html',
      ...(description && { description }),
      ...(deprecated !== undefined && { deprecated }),
      props: [],
    };
    for (const { word, rows } of tables.filter(({ rows }) => rows.length > 0)) {
      api[listsByWord[word]] = rows.filter((row) => !omitted.includes(row.name));
    }
    return api;
  }

  drift(requests: ApiRequest[]): Drift[] {
    return findDrift(requests, this.#sources, this.#site);
  }

  files(): string[] {
    return this.#sources.program.files();
  }

  #readStylesheet(request: ApiRequest): Docs {
    const sheets = readStylesheets(request, this.#site);
    for (const { file } of sheets) this.#site.follow(file);
    return readStylesheetDocs(sheets, request);
  }
}
