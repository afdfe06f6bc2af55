import { indentOf, type Line } from './lines.ts';

const opening = /^([\s>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?)(`{3,}(?=[^`]*$)|~{3,})(.*)/;

export interface Fence {
  /** What stands before the backticks. */
  prefix: string;
  marker: string;
  info: string;
  /** The index of its closing line, if it has one. */
  close: number | undefined;
}

/** The fenced code that starts at line `at`, in however many lists and quotations. */
export function fenceAt(lines: Line[], at: number): Fence | undefined {
  const [, prefix = '', marker, info = ''] = opening.exec(lines[at]!.text) ?? [];
  if (!marker) return undefined;
  const isQuoted = prefix.includes('>');
  const deepest = Math.max(prefix.length, indentOf(lines[at]!)) + 3;
  for (let close = at + 1; close < lines.length; close++) {
    const line = lines[close]!;
    if (!line.text.includes(marker) || indentOf(line) > deepest) continue;
    const rest = (isQuoted ? line.text.replace(/^[\s>]+/, '') : line.text).trim();
    if (!rest.replaceAll(marker[0]!, '')) return { prefix, marker, info: info.trim(), close };
  }
  return { prefix, marker, info: info.trim(), close: undefined };
}

/** The index of each line from `start` on that is outside fenced code. */
export function* outsideFences(lines: Line[], start = 0): Generator<number> {
  for (let index = start; index < lines.length; index++) {
    const close = fenceAt(lines, index)?.close;
    if (close === undefined) yield index;
    else index = close;
  }
}

const escapeOrSpan = /\\[\\`<{]|(?<!`)(`+)(?!`)(?:[^\n]|\n(?![ \t]*\n))*?(?<!`)\1(?!`)/g;

/** The text with its code spans and escaped signs overwritten, so that no search finds them. */
export const maskSpans = (text: string): string =>
  text.replace(escapeOrSpan, (span) => span.replace(/[^\n]/g, '`'));

/** The joined text of the lines, with all code overwritten. Offsets stay as they are. */
export function maskCode(lines: Line[]): string {
  const prose = new Set(outsideFences(lines));
  return maskSpans(
    lines.map(({ text }, index) => (prose.has(index) ? text : ' '.repeat(text.length))).join('\n'),
  );
}
