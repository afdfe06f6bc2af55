import { workerData, type MessagePort } from 'node:worker_threads';
import { markdownToMdast, mdxToMdast } from 'satteri';
import { BuildCache } from '../../base/build-cache.ts';
import type { Words } from '../../base/words/word-model.ts';
import { features, walk } from '../markdown/parse.ts';
import type { PageSource } from '../page-model.ts';
import { renderCodeBlock } from './code-block.ts';
import { metaOf } from './fence-meta.ts';
import { markedByComments } from './line-marks.ts';

const { bodies, words, port } = workerData as {
  bodies: Array<Pick<PageSource, 'format' | 'body'>>;
  words: Words;
  port: MessagePort;
};
const cache = new BuildCache();
cache.sendTo(port);

// Pages are rendered from the first on, so from this end the two threads share the work.
for (const source of bodies.toReversed()) {
  const parse = source.format === 'md' ? markdownToMdast : mdxToMdast;
  for (const node of walk(parse(source.body, { features }))) {
    if (node.type !== 'code') continue;
    const meta = metaOf(node);
    await renderCodeBlock(markedByComments(node.value, meta), meta, cache, words);
  }
}
