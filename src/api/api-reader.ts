import type { BundlerImports } from '../base/modules/path-aliases.ts';
import type { Api, ApiRequest, ListedComponent, ModuleRequest } from './api-model.ts';

export interface ReaderSite {
  root: string;
  aliases: Record<string, string>;
  imports: BundlerImports;
  /** Has the dev server follow a data file, wherever it is and whether or not it exists yet. */
  follow(file: string): void;
}

/** One kind of source that tables and playgrounds can be made from. */
export interface ApiReader {
  /** The first reader in the list that accepts a source gets it. */
  accepts(request: ModuleRequest & Partial<ApiRequest>, root: string): boolean;
  /** Whether to try a request that the reader which accepted it could not read. */
  acceptsRefused?(request: ApiRequest, root: string): boolean;
  /** Whether it has something to add to what another reader has read. */
  completes?(api: Api): boolean;
  /** Called once, for the first table that needs it, so a slow library can be imported here. */
  open(site: ReaderSite): Promise<OpenReader>;
}

export interface OpenReader {
  /** Files may have changed, and these are all the sources that will be asked for. */
  expect(requests: ModuleRequest[]): void;
  /** Throws an `AuthorError` for a source or name that it cannot read. */
  read(request: ApiRequest): Api | Promise<Api>;
  complete?(api: Api): Api;
  /** The components that a module exports, for `vitrine discover`. */
  components?(request: ModuleRequest): ListedComponent[];
  /** The site's own files that it has read. The dev server reloads when one changes. */
  files(): string[];
}
