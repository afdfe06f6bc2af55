import { AuthorError, isAuthorError } from '../base/errors/author-error.ts';
import { FollowedFiles } from '../base/files/followed-files.ts';
import { componentAliases } from '../base/modules/library-entries.ts';
import { plainImports, type BundlerImports } from '../base/modules/path-aliases.ts';
import type { Api, ApiRequest, ListedComponent, ModuleRequest } from './api-model.ts';
import type { ApiReader, OpenReader } from './api-reader.ts';
import type { Drift } from './drift-model.ts';
import { unresolvedFault } from './unresolved-warning.ts';

/** Hands each request to its reader, and keeps readers open, as they are slow to start. */
export class ApiSources {
  readonly followed = new FollowedFiles();
  /** What has been read already, or elsewhere. */
  ahead: ((request: ApiRequest) => Promise<Api | undefined>) | undefined;
  readonly #readers: ApiReader[];
  readonly #root: string;
  readonly #imports: BundlerImports;
  readonly #opening = new Map<ApiReader, Promise<OpenReader>>();
  /** Those that have been told what to expect since files last changed. */
  readonly #current = new Set<OpenReader>();
  readonly #warned = new Set<string>();
  #expected: ModuleRequest[] = [];

  constructor(readers: ApiReader[], root: string, imports = plainImports) {
    this.#imports = imports;
    this.#readers = readers;
    this.#root = root;
  }

  /** Starts afresh, with the sources that the site's pages name. */
  expect(requests: ModuleRequest[]): void {
    this.#expected = requests;
    this.#current.clear();
    this.#warned.clear();
  }

  /** `warn` is told once of each type that cannot be resolved, however many tables use it. */
  async read(request: ApiRequest, warn?: (message: string) => void): Promise<Api> {
    const api = (await this.ahead?.(request)) ?? (await this.#readInFull(request));
    for (const { message } of api.unresolved?.map(unresolvedFault) ?? []) {
      if (!warn || this.#warned.has(message)) continue;
      this.#warned.add(message);
      warn(message);
    }
    return api;
  }

  /** The components that a module exports. */
  async components(request: ModuleRequest): Promise<ListedComponent[]> {
    return (await this.#open(this.#readerOf(request))).components?.(request) ?? [];
  }

  /** Where comments disagree with the code. Pass all of a site's tables at once. */
  async drift(requests: ApiRequest[]): Promise<Drift[]> {
    const found: Drift[] = [];
    for (const [reader, own] of Map.groupBy(requests, (request) => this.#readerOf(request))) {
      found.push(...((await this.#open(reader)).drift?.(own) ?? []));
    }
    return found;
  }

  files(): string[] {
    return [...this.#current].flatMap((open) => open.files());
  }

  async #readInFull(request: ApiRequest): Promise<Api> {
    const api = await this.#readWithEither(request);
    const other = this.#readers.find((reader) => reader.completes?.(api));
    return other ? (await this.#open(other)).complete!(api) : api;
  }

  async #readWithEither(request: ApiRequest): Promise<Api> {
    const readWith = async (reader: ApiReader): Promise<Api> =>
      (await this.#open(reader)).read(request);
    try {
      return await readWith(this.#readerOf(request));
    } catch (first) {
      const other = this.#readers.find((reader) => reader.acceptsRefused?.(request, this.#root));
      if (!isAuthorError(first) || !other || other === this.#readerOf(request)) throw first;
      return readWith(other).catch((second: unknown) => {
        if (!isAuthorError(second)) throw second;
        // There is no telling which of the two the author meant.
        throw new AuthorError(
          `${first.problem} ${second.problem}`,
          `${first.remedy}\n  ${second.remedy}`,
        );
      });
    }
  }

  async #open(reader: ApiReader): Promise<OpenReader> {
    if (!this.#opening.has(reader)) {
      const { follow } = this.followed;
      this.#opening.set(
        reader,
        reader.open({
          root: this.#root,
          aliases: componentAliases(),
          imports: this.#imports,
          follow,
        }),
      );
    }
    const open = await this.#opening.get(reader)!;
    if (!this.#current.has(open)) {
      this.#current.add(open);
      open.expect(this.#expected.filter((one) => this.#readerOf(one) === reader));
    }
    return open;
  }

  #readerOf(request: ModuleRequest): ApiReader {
    return this.#readers.find((reader) => reader.accepts(request, this.#root))!;
  }
}
