import { readCodeInclude } from './code-includes.ts';
import { readContainer } from './containers.ts';
import { splitHeadingId } from './heading-ids.ts';
import { readInclude } from './includes.ts';
import { translateInline } from './inline.ts';
import { readPartialUse } from './inline-partials.ts';
import { endsTagOf } from './jsx.ts';
import { dedent, indentedEnd, indentOf, isBlank, madeFrom, type Line } from './lines.ts';
import { readAdmonition, readMarkdownInHtml, readSlashBlock, readTabbed } from './mkdocs-blocks.ts';
import { readListItem, readQuotation } from './nesting.ts';
import type { Reader, Reading, Scope } from './scope.ts';
import { readThemeBlock } from './theme-blocks.ts';
import { readFence, readFormula, readRawHtml, readTemplateString } from './verbatim.ts';

const readHeading: Reader = (lines, at, scope) => {
  const source = lines[at]!;
  const isUnderlined = /^\s*(=+|-+)\s*$/.test(lines[at + 1]?.text ?? '');
  if (!isUnderlined && !/^\s*#{1,6}\s/.test(source.text)) return undefined;
  // MDX needs the brace escaped, and Docusaurus reads the id all the same.
  const written =
    source.text.includes('\\{#') && (scope.readsAsMdx || scope.isForeign())
      ? source.text.replace(/ \\(\{#[^\s}\\]+)\\?\}\s*$/, ' $1}')
      : source.text;
  const found = splitHeadingId(written.replace(/(?<=\}) +#+\s*$/, ''));
  if (found?.hasMore) scope.page.unsupported('attributes', source);
  if (!found && isUnderlined) return undefined;
  const line = found ? { ...source, text: found.text, headingId: found.id } : source;
  return { end: at + 1, output: translateInline([line], scope) };
};

const leftOut =
  (pattern: RegExp, kind: 'contents' | 'abbreviation'): Reader =>
  (lines, at, { page }) => {
    const source = lines[at]!;
    if (!pattern.test(source.text)) return undefined;
    // `[TOC]` may be a link.
    if (kind === 'contents' && /^\s*\[toc\]:/im.test(page.body)) return undefined;
    page.unsupported(kind, source);
    return { end: at + 1, output: [madeFrom(source)] };
  };

/** No marker is this long, and their patterns would be slow on a line that is. */
const onShortLine =
  (read: Reader): Reader =>
  (lines, at, scope) =>
    lines[at]!.text.length > 1000 ? undefined : read(lines, at, scope);

/** By the first character of a line, so that most lines are shown to no reader at all. */
const readersByStart: Record<string, Reader[]> = {
  '`': [readFence],
  '~': [readFence],
  '>': [readQuotation],
  ':': [onShortLine(readContainer), readListItem],
  '!': [onShortLine(readAdmonition)],
  '?': [onShortLine(readAdmonition)],
  '=': [readTabbed],
  '/': [onShortLine(readSlashBlock)],
  '<': [onShortLine(readCodeInclude), readThemeBlock, readRawHtml, readMarkdownInHtml],
  '{': [readRawHtml],
  '[': [leftOut(/^\s*(\[\[toc\]\]|\[TOC\])\s*$/i, 'contents')],
  '*': [readListItem, leftOut(/^\s*\*\[[^\]]+\] ?:/, 'abbreviation')],
  '#': [readHeading],
  $: [readFormula],
  ...Object.fromEntries([...'-+0123456789'].map((start) => [start, [readListItem]])),
};

function readBlock(lines: Line[], at: number, scope: Scope): Reading | undefined {
  const { text } = lines[at]!;
  const start = text.trimStart()[0]!;
  const hasInclude = text.includes('8<-') || text.includes('@include:');
  // An include in a comment must be seen before the comment is passed over.
  let reading = hasInclude && start === '<' ? readInclude(lines, at, scope) : undefined;
  for (const read of readersByStart[start] ?? []) reading ??= read(lines, at, scope);
  if (hasInclude && start !== '<') reading ??= readInclude(lines, at, scope);
  if (scope.names.partials.size > 0) reading ??= readPartialUse(lines, at, scope);
  if (/[{>]/.test(text))
    reading ??= readTemplateString(lines, at, scope) ?? readHeading(lines, at, scope);
  return reading;
}

/** Indented code stays as it is, unless the file was written for MDX, which has none. */
function readIndented(lines: Line[], at: number, scope: Scope): Reading {
  const end = indentedEnd(lines, at, 4);
  const run = lines.slice(at, end);
  const isText = scope.readsAsMdx || (/^\s*(:::|```)/.test(run[0]!.text) && scope.isForeign());
  return { end, output: isText ? translateBlocks(dedent(run), scope) : run };
}

/** Rewrites other tools' blocks as ours. A line that needs no change comes back as the same object. */
export function translateBlocks(given: Line[], outer: Scope): Line[] {
  // Nobody nests this deep, and thousands of ">" in a row must not overflow the stack.
  if (outer.depth > 50) return given;
  const scope = { ...outer, depth: outer.depth + 1 };
  let lines = given;
  const output: Line[] = [];
  let paragraph: Line[] = [];
  const add = (more: Line[]): void => more.forEach((line) => output.push(line));
  const endParagraph = (): void => {
    if (paragraph.length > 0) add(translateInline(paragraph, scope));
    paragraph = [];
  };

  for (let at = 0; at < lines.length;) {
    const line = lines[at]!;
    let reading: Reading | undefined;
    if (isBlank(line) || scope.modules.has(line)) reading = { end: at + 1, output: [line] };
    else if (endsTagOf(paragraph, line)) reading = undefined;
    else if ((scope.format === 'mdx' && scope.page.format === 'mdx') || indentOf(line) < 4)
      reading = readBlock(lines, at, scope);
    else if (paragraph.length === 0) reading = readIndented(lines, at, scope);
    else if (scope.readsAsMdx && /^\s*(<|:::)/.test(line.text))
      reading = readBlock(lines, at, scope);
    if (!reading) {
      paragraph.push(lines[at++]!);
      continue;
    }

    const { end, output: finished = [], unread = [], isBox } = reading;
    if (finished.length > 0 || isBox) endParagraph();
    if (isBox && output.length > 0) output.push(madeFrom(line));
    add(finished);
    if (isBox) output.push(madeFrom(line));
    if (unread.length > 0) lines = lines.toSpliced(end, 0, ...unread);
    at = end;
  }
  endParagraph();
  return output;
}
