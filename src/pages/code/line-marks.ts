import type { FenceMeta, LineRange } from './fence-meta.ts';
import { isMarkdown } from './languages.ts';

export type LineMark = 'marked' | 'added' | 'removed' | 'error' | 'warning';

export interface MarkedLine {
  text: string;
  mark: LineMark | undefined;
}

const marksByWord = new Map<string, LineMark>([
  ['highlight', 'marked'],
  ['hl', 'marked'],
  ['focus', 'marked'],
  ['++', 'added'],
  ['--', 'removed'],
  ['error', 'error'],
  ['warning', 'warning'],
]);

const opener = String.raw`\{\s*/\*|/\*|//|<!--|\(\*|#|--|;;?|%%?|'|rem\b`;
const closer = String.raw`\*/\s*\}|\*/|-->|\*\)`;

/** Docusaurus's comments, each on a line of its own. */
const magicComment = new RegExp(
  String.raw`^\s*(?:${opener})\s*highlight-(next-line|start|end)\s*(?:${closer})?\s*$`,
  'i',
);

/** Shiki's `[!code ++]`, which VitePress uses, at the end of a comment. */
const notation = /\[!code (highlight|hl|focus|\+\+|--|error|warning|word:[^\]]+?)(?::(\d+))?\]/g;
const lastNotations = new RegExp(String.raw`(?:\s*${notation.source})+(?=\s*(?:${closer})?\s*$)`);
const emptyComment = new RegExp(String.raw`\s*(?:${opener})\s*(?:${closer})?\s*$`, 'i');
const hasComment = new RegExp(opener, 'i');

/** The line without its notations, and without their comment if that held nothing else. */
function withoutNotations(text: string): string | undefined {
  const match = text.includes('[!code ') ? lastNotations.exec(text) : null;
  const before = text.slice(0, match?.index);
  if (!match || !hasComment.test(before)) return undefined;
  let rest = before + text.slice(match.index + match[0].length);
  // Each notation may have a comment of its own.
  const isAlone = emptyComment.test(before);
  if (isAlone) rest = rest.replace(emptyComment, '');
  return (isAlone ? withoutNotations(rest) : undefined) ?? rest.trimEnd();
}

const isIn = (ranges: LineRange[] = [], number: number): boolean =>
  ranges.some(([first, last]) => number >= first && number <= last);

function markInMeta({ marked, added, removed }: FenceMeta, number: number): LineMark | undefined {
  if (isIn(added, number)) return 'added';
  if (isIn(removed, number)) return 'removed';
  return isIn(marked, number) ? 'marked' : undefined;
}

/** The lines as they are, with the marks that the fence's first line asks for. */
export const markedByMeta = (code: string, meta: FenceMeta): MarkedLine[] =>
  code.split('\n').map((text, index) => ({ text, mark: markInMeta(meta, index + 1) }));

/** The same, with the marks that comments ask for too, and without those comments. */
export function markedByComments(code: string, meta: FenceMeta): MarkedLine[] {
  const lines = markedByMeta(code, meta);
  // Markdown that holds a fence is showing how such comments are written.
  const isShown = isMarkdown(meta.language) && /^\s*(```|~~~)/m.test(code);
  if (isShown || !/highlight-|\[!code /.test(code)) return lines;

  const output: MarkedLine[] = [];
  let coming: { mark: LineMark | undefined; count: number } = { mark: undefined, count: 0 };
  for (const line of lines) {
    const magic = magicComment.exec(line.text)?.[1]!.toLowerCase();
    if (magic) {
      const count = magic === 'end' ? 0 : magic === 'start' ? Infinity : Math.max(1, coming.count);
      coming = { mark: 'marked', count };
      continue;
    }
    const text = withoutNotations(line.text);
    for (const [, word, count = 1] of text === undefined ? [] : line.text.matchAll(notation)) {
      const mark = marksByWord.get(word!);
      // That a line is added or removed matters more than that it is marked.
      const givesWay = mark === 'marked' && coming.count > 0 && coming.mark !== 'marked';
      if (mark && !givesWay) coming = { mark, count: Number(count) };
    }
    // A comment on a line of its own is about the lines after it.
    if (text !== undefined && !text.trim()) continue;
    output.push({ text: text ?? line.text, mark: coming.count-- > 0 ? coming.mark : line.mark });
  }
  return output;
}
