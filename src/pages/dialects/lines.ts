import path from 'node:path';
import type { Place } from '../../base/errors/author-error.ts';
import { realPath } from '../../base/files/disk.ts';

/** One reading of a file: a page, or one use of a file that it includes. */
export interface Origin {
  /** Absolute. */
  file: string;
  /** Relative to the site's root. */
  name: string;
  /** The part of the file that was asked for, if not all of it. */
  part?: string;
  includedBy?: Origin;
  /** A partial keeps its link definitions to itself. An include shares them with the page. */
  isPartial?: boolean;
}

/** A line of Markdown that remembers where it was written, however it is moved or rewritten. */
export interface Line {
  text: string;
  /** What stands for it in the page's Markdown twin, if not `text`. */
  twin?: string | undefined;
  origin: Origin;
  number: number;
  /** The id that was written after this line's heading. */
  headingId?: string | undefined;
}

export const linesOf = (text: string, origin: Origin): Line[] =>
  text.split('\n').map((line, index) => ({ text: line, origin, number: index + 1 }));

export const joined = (lines: Line[]): string => lines.map(({ text }) => text).join('\n');

export const placeOfLine = ({ origin, number }: Line): Place => ({
  file: origin.name,
  line: number,
});

/** A new line, which messages will blame on `source`. */
export const madeFrom = (source: Line, text = '', twin?: string): Line => ({
  text,
  twin,
  origin: source.origin,
  number: source.number,
});

export const isBlank = ({ text }: Line): boolean => !/\S/.test(text);

/** In columns, with a tab stop at every fourth. */
export function indentOf({ text }: Line): number {
  let width = 0;
  for (const character of text) {
    if (character === ' ') width += 1;
    else if (character === '\t') width += 4 - (width % 4);
    else break;
  }
  return width;
}

/** Takes up to `columns` of indentation off a line. */
export function outdent(line: Line, columns: number): Line {
  let [width, index] = [0, 0];
  for (; width < columns && /[ \t]/.test(line.text.charAt(index)); index++) {
    width += line.text[index] === ' ' ? 1 : 4 - (width % 4);
  }
  const text = ' '.repeat(Math.max(0, width - columns)) + line.text.slice(index);
  return index === 0 ? line : { ...line, text };
}

/** Takes off the indentation that all the lines share. */
export function dedent(lines: Line[]): Line[] {
  const shared = lines.reduce(
    (least, line) => (isBlank(line) ? least : Math.min(least, indentOf(line))),
    Infinity,
  );
  return lines.map((line) => outdent(line, shared));
}

export function prefixed(line: Line, prefix: string): Line {
  const add = (text: string): string => (text ? prefix + text : prefix.trimEnd());
  return {
    ...line,
    text: add(line.text),
    twin: line.twin === undefined ? undefined : add(line.twin),
  };
}

export function trimBlanks(lines: Line[]): Line[] {
  const hasText = (line: Line): boolean => !isBlank(line);
  return lines.slice(Math.max(0, lines.findIndex(hasText)), lines.findLastIndex(hasText) + 1);
}

/** The end of the run of lines from `start` that are indented by `columns`, less its last blanks. */
export function indentedEnd(lines: Line[], start: number, columns: number): number {
  let end = start;
  for (let index = start; index < lines.length; index++) {
    if (isBlank(lines[index]!)) continue;
    if (indentOf(lines[index]!) < columns) break;
    end = index + 1;
  }
  return end;
}

export function nextWithText(lines: Line[], start: number): number {
  let index = start;
  while (index < lines.length && isBlank(lines[index]!)) index++;
  return index;
}

/** The lines, or parts of them, between two offsets of their joined text. */
export function sliceLines(lines: Line[], from: number, to = Infinity): Line[] {
  const slice: Line[] = [];
  let start = 0;
  for (const line of lines) {
    if (start > to) break;
    const end = start + line.text.length;
    const text = line.text.slice(Math.max(0, from - start), to - start);
    if (end >= from) slice.push(text === line.text ? line : madeFrom(line, text));
    start = end + 1;
  }
  return slice;
}

export const areSame = (some: Line[], others: Line[]): boolean =>
  some.length === others.length && some.every((line, index) => line === others[index]);

export interface Edit {
  from: number;
  to: number;
  text: string;
}

/** Edits that do not overlap, made so that each line after them keeps its number. */
export function applyEdits(text: string, edits: Edit[]): string {
  let [result, position] = ['', 0];
  for (const edit of edits.toSorted((a, b) => a.from - b.from)) {
    const lost = text.slice(edit.from, edit.to).split('\n').length - edit.text.split('\n').length;
    result += text.slice(position, edit.from) + edit.text + '\n'.repeat(Math.max(0, lost));
    position = edit.to;
  }
  return result + text.slice(position);
}

export const twinOf = (lines: Line[]): string =>
  lines.map(({ text, twin = text }) => twin).join('\n');

/** Rewrites the text of some lines, and their twin. `rewrite` must keep the number of lines. */
export function rewriteBoth(
  lines: Line[],
  rewrite: (text: string, isTwin: boolean) => string,
): Line[] {
  const texts = rewrite(joined(lines), false).split('\n');
  const twins = rewrite(twinOf(lines), true).split('\n');
  return lines.map((line, index) => ({ ...line, text: texts[index]!, twin: twins[index] }));
}

/** Where a file's relative paths start: its folder, and that of its target if it is a symbolic link. */
export const foldersOf = ({ file }: Origin): string[] =>
  [file, realPath(file)].map((one) => path.dirname(one));
