import type { Code } from 'mdast';
import { fenced } from '../../base/markdown-text.ts';
import { parseFenceMeta } from '../../pages/code/fence-meta.ts';
import { markedByComments, type MarkedLine } from '../../pages/code/line-marks.ts';

const signOf = ({ mark }: MarkedLine): string =>
  mark === 'added' ? '+' : mark === 'removed' ? '-' : ' ';

/**
 * A fence without the comments that mark its lines. One with added or removed lines becomes a diff.
 * `prefix` is what stands before the fence on its line, in a list or a quotation.
 */
export function twinOfFence(
  { lang, meta: rest, value }: Code,
  written: string,
  prefix: string,
): string {
  const meta = parseFenceMeta(`${lang ?? ''} ${rest ?? ''}`);
  const lines = markedByComments(value, meta);
  if (lines.map(({ text }) => text).join('\n') === value || !/^\s*(```|~~~)/.test(written))
    return written;

  const isDiff = lines.some((line) => signOf(line) !== ' ');
  const marked = lines.flatMap(({ mark }, index) => (mark && !isDiff ? index + 1 : []));
  const title = meta.title ?? meta.label;
  const info = [
    isDiff ? 'diff' : meta.language || 'text',
    title && `title="${title}"`,
    marked.length > 0 && `{${marked.join()}}`,
  ];
  const code = lines.map((line) => (isDiff ? signOf(line) : '') + line.text).join('\n');
  const indent = /^ */.exec(written)![0];
  return (
    indent +
    fenced(code, info.filter(Boolean).join(' ')).replaceAll(
      '\n',
      `\n${prefix.replace(/[^\s>]/g, ' ')}${indent}`,
    )
  );
}
