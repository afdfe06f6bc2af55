import { stripVTControlCharacters } from 'node:util';
import { escape } from 'html-escaper';
import type { BuildCache } from '../../base/build-cache.ts';
import { sayHtml } from '../../base/words/say.ts';
import type { Words } from '../../base/words/word-model.ts';
import type { FenceMeta } from './fence-meta.ts';
import { highlightLines } from './highlight.ts';
import { markedByMeta, type LineMark, type MarkedLine } from './line-marks.ts';

function withMark(html: string, mark: LineMark | undefined, words: Words): string {
  if (!mark) return html;
  if (mark === 'added') return `<ins title="${sayHtml(words, 'lineAdded')}">${html}</ins>`;
  if (mark === 'removed') return `<del title="${sayHtml(words, 'lineRemoved')}">${html}</del>`;
  return `<mark${mark === 'marked' ? '' : ` class="vt-line-${mark}"`}>${html}</mark>`;
}

/**
 * The text content of the `code` element is exactly the code, which is what the button copies.
 * Line numbers and the signs of a diff are drawn by CSS.
 */
export async function renderCodeBlock(
  code: string | MarkedLine[],
  meta: FenceMeta,
  cache: BuildCache,
  words: Words,
): Promise<string> {
  const { language, tab, firstNumber, title = meta.label } = meta;
  const marked = typeof code === 'string' ? markedByMeta(code, meta) : code;
  const text = marked.map((line) => line.text).join('\n');
  const shown = language === 'ansi' ? stripVTControlCharacters(text) : text;
  const lines = await highlightLines(shown, language, cache);
  const html = lines.map((line, index) => {
    const number = firstNumber ? `<span data-line="${firstNumber + index}"></span>` : '';
    const end = index < lines.length - 1 ? '\n' : '';
    return withMark(number + line + end, marked[index]?.mark, words);
  });
  return [
    `<div class="vt-code" data-language="${escape(language)}"${tab ? ` data-tab="${escape(tab)}"` : ''}>`,
    title ? `<div class="vt-code-title">${escape(title)}</div>` : '',
    `<pre tabindex="0"><code>${html.join('')}</code></pre>`,
    `<button type="button" class="vt-copy" data-pagefind-ignore>${sayHtml(words, 'copy')}</button>`,
    '</div>',
  ].join('');
}
