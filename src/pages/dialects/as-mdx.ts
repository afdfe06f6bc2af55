import type { Nodes } from 'mdast';
import { markdownToMdast } from 'satteri';
import { asReference, fenced, plain } from '../../base/markdown-text.ts';
import { features, walk } from '../markdown/parse.ts';
import { applyEdits, joined, madeFrom, rewriteBoth, type Edit, type Line } from './lines.ts';

const voidTag = /<(area|br|col|embed|hr|img|input|source|track|wbr)\b((?:"[^"]*"|[^>"])*?)\/?>/gi;

/** A tag that is never closed is a word in angle brackets, as in `List<T>`. */
function asJsx(html: string, all: string): string {
  const lone = /^<([\w-]+)>$/.exec(html)?.[1];
  const closed = html.replace(voidTag, '<$1$2/>');
  if (lone && closed === html && !all.includes(`</${lone}>`)) return `\\${html}`;
  return closed
    .replace(/<!--.*?-->/gs, (comment) => comment.replace(/[^\n]/g, ''))
    .replace(
      /(<(style|script)\b[^>]*>)(.*?)(?=<\/\2>)|\{/gs,
      (_, tag?: string, __?: string, code = '') =>
        tag ? `${tag}{\`${code.replace(/[\\`$]/g, '\\$&')}\`}` : '&#123;',
    );
}

function mdxFor(node: Nodes, written: string, all: string): string {
  if (node.type === 'html') return asJsx(written, all);
  if (node.type === 'link' && written.startsWith('<'))
    return `[${plain(written.slice(1, -1))}](${node.url})`;
  if (node.type !== 'text') return written;
  return written
    .replace(/\\.|[{<]/gs, (sign) => (sign.length > 1 ? sign : `\\${sign}`))
    .replace(/^(?=import |export )./, (letter) =>
      node.position!.start.column === 1 ? asReference(letter) : letter,
    );
}

function escapeForMdx(text: string): string {
  const edits: Edit[] = [];
  for (const node of walk(markdownToMdast(text, { features }))) {
    const [from = 0, to = 0] = [node.position?.start.offset, node.position?.end.offset];
    const written = text.slice(from, to);
    const replacement = from < (edits.at(-1)?.to ?? 0) ? written : mdxFor(node, written, text);
    if (replacement !== written) edits.push({ from, to, text: replacement });
  }
  return applyEdits(text, edits);
}

/** MDX has no indented code. */
function fenceIndentedCode(lines: Line[]): Line[] {
  const text = joined(lines);
  const output = [...lines];
  for (const node of [...walk(markdownToMdast(text, { features }))].reverse()) {
    if (node.type !== 'code') continue;
    const { start, end } = node.position!;
    if (/^ {0,3}(```|~~~)/.test(text.slice(start.offset, end.offset))) continue;
    const source = lines[start.line - 1]!;
    const prefix = source.text.slice(0, start.column - 1);
    const fence = fenced(node.value, '').split('\n');
    output.splice(
      start.line - 1,
      end.line - start.line + 1,
      ...fence.map((line) => madeFrom(source, prefix + line)),
    );
  }
  return output;
}

/** Plain Markdown, written so that it means the same inside an MDX page. */
export const asMdx = (lines: Line[]): Line[] => rewriteBoth(fenceIndentedCode(lines), escapeForMdx);
