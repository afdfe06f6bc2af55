import { mkdirSync } from 'node:fs';
import type { Worker } from 'node:worker_threads';
import type { AstroConfig } from 'astro';
import { ApisAhead } from '../api/ahead/read-ahead.ts';
import { throwFaults } from '../base/errors/author-error.ts';
import { folderAt } from '../base/files/disk.ts';
import { finishBuild } from '../output/finish-build.ts';
import { SearchIndex, stopIndexer } from '../output/search-index.ts';
import { highlightAhead } from '../pages/code/highlight-ahead.ts';
import { allApiSources, allFaults } from '../site/site-model.ts';
import { moveIntoFolders } from './own-site.ts';
import type { Run } from './run.ts';

/** What a build does beside Astro's work, in other threads and processes, and after it. */
export class BuildWork {
  readonly #run: Run;
  readonly #highlighting: Worker | undefined;
  #apis: ApisAhead | undefined;
  #search!: SearchIndex;

  constructor(run: Run) {
    this.#run = run;
    this.#highlighting = highlightAhead(run.site, run.tools.cache);
  }

  /** Before the bundler starts. With `readersUrl`, another thread can load the API readers. */
  start({ outDir, build }: AstroConfig, readersUrl: string | undefined): void {
    const run = this.#run;
    const { root, imports, options } = run.settings;
    throwFaults(allFaults(run.site));
    this.#search = new SearchIndex(options.lang);
    // The index follows the order in which it gets the pages, which must be the same in every build.
    if (build.concurrency === 1) run.search = this.#search;
    if (!readersUrl) return;

    // A reader may list the project's folder, and must find the same there in every build.
    mkdirSync(outDir, { recursive: true });
    const expected = allApiSources(run.site);
    const job = { readersUrl, root, imports, expected, outDir: folderAt(outDir) };
    this.#apis = new ApisAhead(job, run.cacheFolder);
    run.tools.api.ahead = this.#apis.read;
  }

  async finish(outDir: string): Promise<void> {
    const run = this.#run;
    await Promise.all([this.#highlighting?.terminate(), this.#apis?.finish()]);
    try {
      throwFaults(run.renderFaults);
      moveIntoFolders(run.site, run.takenPaths, outDir);
      await finishBuild(run, outDir, this.#search);
    } finally {
      await stopIndexer();
    }
  }
}
