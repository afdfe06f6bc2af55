import type { MdastPluginDefinition } from 'satteri';
import type { BuildCache } from '../../base/build-cache.ts';
import { describePlace } from '../../base/errors/author-error.ts';
import type { Reporter } from '../../base/reporter.ts';
import type { Words } from '../../base/words/word-model.ts';
import { placeInSource } from '../markdown/source-place.ts';
import type { PageSource } from '../page-model.ts';
import { renderCodeBlock } from './code-block.ts';
import { metaOf } from './fence-meta.ts';
import { isKnownLanguage } from './languages.ts';
import { markedByComments } from './line-marks.ts';

export function fencesPlugin(
  source: PageSource,
  cache: BuildCache,
  warn: Reporter['warn'],
  words: Words,
): MdastPluginDefinition {
  return {
    name: 'vitrine:fences',
    options: { position: true },
    async code(node) {
      const meta = metaOf(node);
      if (!isKnownLanguage(meta.language)) {
        const place = describePlace(placeInSource(source, node.position?.start.line));
        warn(
          `${place}: The language "${meta.language}" is unknown, so this code is shown plain. Check its spelling, or write "text".`,
        );
      }
      const value = await renderCodeBlock(markedByComments(node.value, meta), meta, cache, words);
      if (source.format === 'md') return { type: 'html', value };
      return {
        type: 'mdxJsxFlowElement',
        name: 'Fragment',
        attributes: [{ type: 'mdxJsxAttribute', name: 'set:html', value }],
        children: [],
      };
    },
  };
}
