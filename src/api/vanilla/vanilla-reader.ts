import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { isStylesheet } from '../../base/modules/local-imports.ts';
import type { Api, ApiRequest, Member } from '../api-model.ts';
import type { OpenReader, ReaderSite } from '../api-reader.ts';
import type { Docs } from './entry.ts';
import { readMethods } from './methods.ts';
import { readOptions } from './options.ts';
import { chosenLists, listsByWord, type ListWord } from './shown-lists.ts';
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

function omittedNames(omit: string | undefined, rows: Member[]): string[] {
  const omitted: string[] = omit?.match(/[^\s,]+/g) ?? [];
  const names = rows.map(({ name }) => name);
  const unknown = omitted.find((name) => !names.includes(name));
  if (!unknown) return omitted;
  throw new AuthorError(
    `"${unknown}" cannot be omitted: it has no row here.`,
    suggest(unknown, names),
  );
}

/** Reads a vanilla component from its types and doc comments, in a script or a stylesheet. */
export class VanillaReader implements OpenReader {
  readonly #site: ReaderSite;
  readonly #sources: VanillaSources;

  constructor(site: ReaderSite) {
    this.#site = site;
    this.#sources = new VanillaSources(site);
  }

  expect(): void {
    this.#sources.program.invalidate();
  }

  read(request: ApiRequest): Api {
    const { from, name, show, omit } = request;
    const chosen = chosenLists(show);
    const script = isStylesheet(from) ? undefined : this.#sources.script(request);
    const docs = script?.docs ?? this.#readStylesheet(request);
    const words = chosen ?? (Object.keys(listsByWord) as ListWord[]);
    const tables = words.map((word) => ({ word, rows: rowsOf(word, docs, script) }));
    const empty = tables.filter(({ rows }) => rows.length === 0).map(({ word }) => word);
    if (empty.length > 0 && (chosen || empty.length === words.length)) {
      throw new AuthorError(
        `"${name}" in "${from}" has no documented ${chosen ? empty[0] : 'API'}.`,
        remedies[chosen ? empty[0]! : 'attributes'],
      );
    }
    const omitted = omittedNames(
      omit,
      tables.flatMap(({ rows }) => rows),
    );
    const { description, deprecated } = docs;
    const api: Api = {
      name,
      kind: 'options',
      ...(description && { description }),
      ...(deprecated !== undefined && { deprecated }),
      props: [],
    };
    for (const { word, rows } of tables.filter(({ rows }) => rows.length > 0)) {
      api[listsByWord[word]] = rows.filter((row) => !omitted.includes(row.name));
    }
    return api;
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
