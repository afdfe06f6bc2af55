import { availableParallelism } from 'node:os';
import { MessageChannel, Worker } from 'node:worker_threads';
import type { BuildCache } from '../../base/build-cache.ts';
import { fileBeside } from '../../base/package-paths.ts';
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
  const worker = new Worker(fileBeside(import.meta, 'highlight-worker'), {
    workerData: { bodies, words: settings.words, port },
    transferList: [port],
  });
  // Whatever it fails on is highlighted again with its page, where the fault has a place.
  worker.on('error', () => undefined).unref();
  return worker;
}
