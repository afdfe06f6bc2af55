// Code, comments and scripts, in which no marker is a marker.
import { parseFenceMeta } from '../code/fence-meta.ts';
import { fenceOf } from './code-includes.ts';
import { fenceAt } from './find-code.ts';
import { includeInCode } from './includes.ts';
import {
  areSame,
  dedent,
  indentOf,
  isBlank,
  joined,
  madeFrom,
  outdent,
  type Line,
} from './lines.ts';
import type { Reader, Scope } from './scope.ts';

function noteCodeOptions(info: string, source: Line, code: Line[], { page }: Scope): void {
  const { language, firstNumber } = parseFenceMeta(info);
  page.needsStyles ||= firstNumber !== undefined || /\b(ins|del)=/.test(info);
  if (language === 'mermaid') page.unsupported('diagram', source);
  if (/\s(npm2yarn|twoslash|live)(\s|$)/.test(info.replace(/"[^"]*"/g, '')))
    page.unsupported('codeOption', source);
  for (const line of code) {
    const { text } = line;
    page.needsStyles ||= text.includes('[!code ');
    if (text.includes('[!code word:')) page.unsupported('codeOption', line);
    if (text.includes(')!') && /(#|\/\/|\/\*|<!--) \(\d+\)!/.test(text))
      page.unsupported('annotation', line);
  }
}

export const readFence: Reader = (lines, at, scope) => {
  const fence = fenceAt(lines, at);
  if (!fence) return undefined;
  const source = lines[at]!;
  const { info, close = lines.length } = fence;
  const [code, end] = [lines.slice(at + 1, close), close + 1];
  noteCodeOptions(info, source, code, scope);
  const filled = includeInCode(code, parseFenceMeta(info).language, scope.page);
  if (areSame(filled, code)) return { end, output: lines.slice(at, end) };
  // What was included may have fences of its own, so the one around it is made anew.
  const texts = filled.map((line) => outdent(line, indentOf(source)).text);
  return { end, output: fenceOf(texts, info, source) };
};

/** Docusaurus takes the fence off an `mdx-code-block`, which only hides JSX from formatters. */
export function unwrapMdxBlocks(lines: Line[]): Line[] {
  if (!lines.some(({ text }) => text.includes('mdx-code-block'))) return lines;
  const output = [...lines];
  for (let at = 0; at < lines.length; at++) {
    const { info, close } = fenceAt(lines, at) ?? {};
    if (close === undefined) continue;
    if (info === 'mdx-code-block')
      for (const edge of [at, close]) output[edge] = madeFrom(lines[edge]!);
    at = close;
  }
  return output;
}

/** The index after the first line from `at` on that holds `closer`. */
function endAfter(lines: Line[], at: number, closer: string): number | undefined {
  for (let index = at; index < lines.length; index++) {
    if (lines[index]!.text.toLowerCase().includes(closer)) return index + 1;
  }
  return undefined;
}

/** HTML whose content is not Markdown, and comments. */
export const readRawHtml: Reader = (lines, at, { page, format, readsAsMdx, isForeign }) => {
  const source = lines[at]!;
  const [opening, name] =
    /^\s*(?:<(pre|script|style|textarea)(?=[\s>]|$)|<!--|\{\/\*)/.exec(source.text) ?? [];
  const isBraced = opening?.endsWith('*');
  if (!opening || (isBraced && !readsAsMdx && !isForeign())) return undefined;
  const closer = name ? `</${name}>` : isBraced ? '*/}' : '-->';
  const end = endAfter(lines, at, closer);
  if (end === undefined) return undefined;

  const isVue = /^\s*<(script[^>]*\s(setup|client)|style[^>]*\s(scoped|module|lang))\b/.test(
    source.text,
  );
  if (isVue) page.unsupported('script', source);
  // Each format takes the other's comments for text, or refuses them.
  const isOtherComment = isBraced ? format === 'md' : !name && format === 'mdx' && isForeign();
  if (!isVue && !isOtherComment) return { end, output: lines.slice(at, end) };
  const last = lines[end - 1]!;
  const rest = last.text.slice(last.text.toLowerCase().indexOf(closer) + closer.length);
  return { end, unread: [madeFrom(last, rest.trimStart())] };
};

/** A template string that an MDX expression opens on this line, and closes on a later one. */
export const readTemplateString: Reader = (lines, at, { format }) => {
  const { text } = lines[at]!;
  const end = format === 'mdx' && /^[^`]*\{`[^`]*$/.test(text) && endAfter(lines, at + 1, '`}');
  return end ? { end, output: lines.slice(at, end) } : undefined;
};

/** Markdown would mangle a formula's backslashes, and MDX would run its braces. */
export const readFormula: Reader = (lines, at, { page }) => {
  const source = lines[at]!;
  const inOneLine = /^\s*\$\$(.*\\.*)\$\$\s*$/.exec(source.text)?.[1];
  const end = inOneLine ? at + 1 : source.text.trim() === '$$' && endAfter(lines, at + 1, '$$');
  if (!end) return undefined;
  const inside = lines.slice(at + 1, end - 1);
  if (!inOneLine && (lines[end - 1]!.text.trim() !== '$$' || inside.some(isBlank)))
    return undefined;
  page.unsupported('maths', source);
  return { end, output: fenceOf([inOneLine?.trim() ?? joined(dedent(inside))], 'tex', source) };
};
