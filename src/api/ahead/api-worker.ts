import { enableCompileCache, flushCompileCache } from 'node:module';
import { parentPort, workerData } from 'node:worker_threads';
import type { FileFact } from '../../base/cache/file-facts.ts';
import { isInside } from '../../base/files/disk.ts';
import type { ApiRequest } from '../api-model.ts';
import { ApiSources } from '../api-sources.ts';
import type { ApiJob, WorkerReply } from './read-ahead.ts';
import { traceFiles } from './trace-files.ts';

const { readersUrl, root, imports, expected, outDir } = workerData as ApiJob;
// TypeScript is 9 MB of JavaScript.
enableCompileCache();
const facts: FileFact[] = [];
traceFiles((fact) => isInside(outDir, fact[1]) || facts.push(fact));
const sources = new ApiSources((await import(readersUrl)).apiReaders, root, imports);
sources.expect(expected);

// One at a time, so that the first pages need not wait for the last.
let last = Promise.resolve();
parentPort!.on('message', ([key, request]: [string, ApiRequest]) => {
  last = last.then(async () => {
    const api = await sources.read(request).catch(() => undefined);
    parentPort!.postMessage({ key, api, facts: facts.splice(0) } satisfies WorkerReply);
    flushCompileCache();
  });
});
