import { Worker } from 'node:worker_threads';
import type { CacheFolder } from '../../base/cache/cache-folder.ts';
import { stillHold, type FileFact } from '../../base/cache/file-facts.ts';
import { digestOfValue } from '../../base/cache/value-digest.ts';
import type { BundlerImports } from '../../base/modules/path-aliases.ts';
import { fileBeside } from '../../base/package-paths.ts';
import type { Api, ApiRequest, ExpectedRequest } from '../api-model.ts';

export interface ApiJob {
  /** A module that exports `apiReaders`. */
  readersUrl: string;
  root: string;
  imports: BundlerImports | undefined;
  expected: ExpectedRequest[];
  /** The build empties and fills it, which must not count as a change. */
  outDir: string;
}

export interface WorkerReply {
  key: string;
  api: Api | undefined;
  /** What it has taken from the disk since its last reply. */
  facts: FileFact[];
}

interface Tables {
  /** Modules share their global types, so a table depends on which others are read. */
  job: string;
  facts: FileFact[];
  apis: Map<string, Api>;
}

const fileName = 'tables';

const keyOf = ({ importer, from, name, omit, show }: ApiRequest): string =>
  JSON.stringify([importer, from, name, omit, show]);

/**
 * A build's tables. They are read in another thread while the bundler runs, or taken from the last
 * build if the disk still holds all that the readers found there.
 */
export class ApisAhead {
  readonly #job: ApiJob;
  readonly #folder: CacheFolder;
  readonly #tables: Tables;
  readonly #asked = new Map<string, PromiseWithResolvers<Api | undefined>>();
  #worker: Worker | undefined;
  #hasStopped: boolean;

  constructor(job: ApiJob, folder: CacheFolder) {
    this.#job = job;
    this.#folder = folder;
    // An alias may be a function, which can be neither sent to a thread nor compared.
    this.#hasStopped =
      job.imports?.aliases.some(({ replacement }) => typeof replacement !== 'string') ?? false;
    const sources = job.expected.map(({ importer, from, show }) => [importer, from, show].join());
    const digest = digestOfValue({ ...job, expected: new Set(sources.sort()) });
    const kept = folder.read<Tables>(fileName);
    const isCurrent = !this.#hasStopped && kept?.job === digest && stillHold(kept.facts);
    this.#tables = isCurrent ? kept : { job: digest, facts: [], apis: new Map() };
    for (const { name, ...source } of job.expected) if (name) void this.read({ ...source, name });
  }

  /** Nothing for a request that fails. The caller reads it again, and so gets the real error. */
  readonly read = async (request: ApiRequest): Promise<Api | undefined> => {
    const key = keyOf(request);
    if (this.#tables.apis.has(key) || this.#hasStopped)
      return structuredClone(this.#tables.apis.get(key));
    if (!this.#asked.has(key)) {
      this.#asked.set(key, Promise.withResolvers());
      (this.#worker ??= this.#start()).ref();
      this.#worker.postMessage([key, request]);
    }
    return structuredClone(await this.#asked.get(key)!.promise);
  };

  async finish(): Promise<void> {
    if (!this.#worker) return;
    await this.#worker.terminate();
    const facts = new Map(this.#tables.facts.map((fact) => [fact.join(), fact]));
    this.#folder.write(fileName, { ...this.#tables, facts: [...facts.values()] });
  }

  #start(): Worker {
    const worker = new Worker(fileBeside(import.meta, 'api-worker'), { workerData: this.#job });
    worker.on('message', ({ key, api, facts }: WorkerReply) => {
      this.#tables.facts = this.#tables.facts.concat(facts);
      if (api) this.#tables.apis.set(key, api);
      this.#asked.get(key)!.resolve(api);
      this.#asked.delete(key);
      // A build that fails never calls `finish`, and must still end.
      if (this.#asked.size === 0) worker.unref();
    });
    worker.on('error', () => undefined);
    worker.on('exit', () => {
      this.#hasStopped = true;
      for (const { resolve } of this.#asked.values()) resolve(undefined);
    });
    return worker;
  }
}
