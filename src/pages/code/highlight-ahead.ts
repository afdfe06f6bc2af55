import { availableParallelism } from 'node:os';
import path from 'node:path';
import { MessageChannel, Worker } from 'node:worker_threads';
import type { BuildCache } from '../../base/build-cache.ts';
import type { Content } from '../content.ts';

/** With fewer, starting a thread and loading the grammars again costs more than it saves. */
const fewestPages = 100;

/** Highlights the code in pages in another thread, while the bundler runs. */
export function highlightAhead(
  { pages, settings }: Content,
  cache: BuildCache,
): Worker | undefined {
  const bodies = [...pages.values()].flatMap(({ source }) =>
    source && /```|~~~/.test(source.body) ? { format: source.format, body: source.body } : [],
  );
  if (bodies.length < fewestPages || availableParallelism() < 2 || !cache.isEmpty())
    return undefined;

  const { port1, port2: port } = new MessageChannel();
  cache.receiveFrom(port1);
  const file = `${import.meta.dirname}/highlight-worker${path.extname(import.meta.filename)}`;
  const worker = new Worker(file, {
    workerData: { bodies, words: settings.words, port },
    transferList: [port],
  });
  // Whatever it fails on is highlighted again with its page, where the fault has a place.
  worker.on('error', () => undefined).unref();
  return worker;
}
