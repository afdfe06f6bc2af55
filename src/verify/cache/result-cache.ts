import { rmSync } from 'node:fs';
import path from 'node:path';
import { listFolder } from '../../base/files/disk.ts';
import type { BrowserName } from '../browsers/browser-names.ts';
import type { Result } from '../result-model.ts';
import type { BuildFiles } from './fingerprints.ts';
import { readSealed, writeSealed } from './sealed-json.ts';

/** From the site's root. A build leaves it alone, and `vitrine init` has git ignore it. */
const cacheFolder = '.astro/verify';

/**
 * The latest result of each check, in a file of its own. So a run that is cut short keeps what it
 * did, and shards on one machine do not overwrite each other.
 */
export class ResultCache {
  readonly #folder: string;
  readonly #files: BuildFiles;
  #hasWarned = false;

  constructor(siteRoot: string, files: BuildFiles) {
    this.#folder = path.join(siteRoot, cacheFolder);
    this.#files = files;
  }

  /** The last result, passed or failed, if nothing that it depended on has changed. */
  find({ id }: { id: string }, browser: BrowserName, environment: string): Result | undefined {
    const result = readSealed<Result>(this.#fileOf(id, browser));
    const holds =
      result?.id === id &&
      result.browser === browser &&
      result.environment === environment &&
      result.origins.length === 0 &&
      this.#files.stillHold(result.loaded);
    return holds ? result : undefined;
  }

  keep(result: Result): void {
    const file = this.#fileOf(result.id, result.browser);
    this.#attempt(() => {
      rmSync(file, { force: true, recursive: true });
      writeSealed(file, result);
    });
  }

  /** Drops the results of checks that the site no longer has. */
  prune(checks: Array<{ id: string }>): void {
    const ids = new Set(checks.map(({ id }) => id));
    this.#attempt(() => {
      for (const name of listFolder(this.#folder))
        if (!ids.has(name.split('.')[0]!))
          rmSync(path.join(this.#folder, name), { force: true, recursive: true });
    });
  }

  #fileOf(id: string, browser: BrowserName): string {
    return path.join(this.#folder, `${id}.${browser}.json`);
  }

  #attempt(write: () => void): void {
    try {
      write();
    } catch (error) {
      if (!this.#hasWarned) {
        const reason = (error as NodeJS.ErrnoException).code ?? 'it cannot be read';
        console.warn(
          `Results cannot be kept in ${this.#folder} (${reason}), so they will run again.`,
        );
      }
      this.#hasWarned = true;
    }
  }
}
