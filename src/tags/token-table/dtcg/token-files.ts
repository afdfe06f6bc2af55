import path from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { AuthorError } from '../../../base/errors/author-error.ts';
import { isFile, realPath, relativePath } from '../../../base/files/disk.ts';
import { isObject, type JsonObject } from '../../../base/files/read-json.ts';
import { packageFolder } from '../../../base/package-paths.ts';
import { findFile } from '../../../base/modules/find-file.ts';
import { originOf, readTokenFile } from './token-file.ts';
import { treeOf, type TokenNode } from './token-tree.ts';

export interface TokenSite {
  root: string;
  /** The absolute path of the page. */
  page: string;
  follow(file: string): void;
}

/** Finds and reads the files of one table, each once. */
export class TokenFiles {
  readonly #site: TokenSite;
  readonly #documents = new Map<string, JsonObject>();
  readonly #trees = new Map<string, TokenNode>();

  constructor(site: TokenSite) {
    this.#site = site;
  }

  nameOf(file: string): string {
    return relativePath(this.#site.root, file);
  }

  /** The files that an attribute names: paths or globs, parted by spaces. */
  find(written: string): string[] {
    const requests = written.trim().split(/(?<=\.(?:json[5c]?|tokens)|[*}])\s+/i);
    return [...new Set(requests.flatMap((request) => this.#findOne(request)))];
  }

  /** The file in a `$ref`, which is relative to the file of the object that holds it. */
  referredTo(reference: string, holder: object): string {
    const origin = originOf(holder);
    if (/^[a-z][a-z\d+.-]+:|^\/\//i.test(reference)) {
      throw new AuthorError(
        `"${reference}" is a URL, and a build fetches nothing.`,
        'Save that file in the project, and refer to it by its path.',
        origin.place(),
      );
    }
    const beside = path.resolve(path.dirname(origin.file), decode(reference));
    const file = isFile(beside) ? realPath(beside) : this.#inPackage(reference, origin.file);
    if (file) return file;
    this.#site.follow(beside);
    throw new AuthorError(
      `The token file "${reference}" was not found.`,
      'Give its path from this file.',
      origin.place(),
    );
  }

  documentOf(file: string): JsonObject {
    if (this.#documents.has(file)) return this.#documents.get(file)!;
    this.#site.follow(file);
    const document = readTokenFile(file, this.nameOf(file));
    if (!isObject(document)) {
      throw new AuthorError(
        `${this.nameOf(file)} does not hold design tokens, as it is not a JSON object.`,
        path.basename(file) === '$themes.json'
          ? 'It is the list of themes of Tokens Studio. Name the files of the token sets instead, with themes={{ dark: "dark.json" }} for those that are themes.'
          : 'Name a file in the DTCG format, in which each token is an object with a "$value".',
      );
    }
    this.#documents.set(file, document);
    return document;
  }

  treeOf(file: string): TokenNode {
    if (!this.#trees.has(file)) this.#trees.set(file, treeOf(this.documentOf(file)));
    return this.#trees.get(file)!;
  }

  #inPackage(request: string, importer: string): string | undefined {
    const found = findFile(
      request,
      importer,
      { ...this.#site, aliases: {} },
      path.extname(request),
    );
    return found && realPath(found);
  }

  #findOne(request: string): string[] {
    const { root, page, follow } = this.#site;
    const plain = this.#inPackage(request, page);
    if (plain) return [plain];

    const [, name, rest = ''] = /^((?:@[^/]+\/)?[^./][^/]*)\/(.*)$/.exec(request) ?? [];
    const places = [
      [path.dirname(page), request],
      [root, request.replace(/^\//, '')],
      [name && packageFolder(name, root), rest],
    ];
    for (const [cwd, pattern = ''] of places) {
      if (!cwd) continue;
      // The folder changes when a file is added to it.
      follow(path.join(cwd, pattern.replace(/[^/]*[*{].*/, '')));
      const found = isDynamicPattern(pattern) ? globSync(pattern, { cwd, absolute: true }) : [];
      // Tokens Studio keeps `$themes.json` and `$metadata.json` among the sets.
      const files = found.filter((file) => !path.basename(file).startsWith('$'));
      if (files.length > 0) return files.sort().map(realPath);
    }
    throw new AuthorError(
      `The token file "${request}" was not found.`,
      "Give a path from this page or from the site's root, or a file of an installed package.",
    );
  }
}

/** A reference is a URI, but is often written without its escapes. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
