// VitePress's `<!--@include: file-->` and PyMdown's `--8<-- "file"`.
import { isFile } from '../../base/files/disk.ts';
import { isMarkdown } from '../code/languages.ts';
import { rangeOf, regionOf, sectionMarker, sectionOf } from './excerpts.ts';
import { maskSpans } from './find-code.ts';
import { dedent, indentOf, madeFrom, prefixed, trimBlanks, type Line } from './lines.ts';
import { snippetCandidates, snippetSettings } from './mkdocs-snippets.ts';
import { candidatesOf, readIncluded, type Request } from './read-included.ts';
import type { PageState, Reader } from './scope.ts';

const comment = /<!--\s*@include:\s*(\S.*?)\s*-->/;
const scissors = /^\s*(;*)-+8<-+(?:[ \t]+(["'])(.+)\2)?\s*$/;

/** `file.md#region{3,5}` */
function commentRequest(target: string, source: Line, page: PageState): Request {
  const [, written, region, range, first, last] = /^(.*?)(?:#([^\s{]+))?(\{(\d*),(\d*)\})?$/.exec(
    target,
  )!;
  return {
    written: written!,
    candidates: candidatesOf(written!, source, page),
    part: target.slice(written!.length),
    select(lines) {
      const part = region ? regionOf(lines, region) : lines;
      return range ? rangeOf(part, first, last) : part;
    },
  };
}

/** `file.md:section`, or `file.md:1:3,8:` */
export function snippetRequest(target: string, { settings }: PageState): Request {
  const [, written, ranges, section] = /^(.*?)(?::([-\d:,]+)|:([a-z][\w-]*))?$/i.exec(target)!;
  return {
    written: written!,
    candidates: snippetCandidates(settings, written!.trim()),
    part: target.slice(written!.length),
    select(lines) {
      if (section) return dedent(sectionOf(lines, section));
      const wanted = ranges?.split(',').flatMap((range) => rangeOf(lines, ...range.split(':')));
      return (wanted ?? lines).filter((line) => !sectionMarker(line));
    },
  };
}

interface Include {
  /** A URL is given as it is. */
  targets: Array<[request: Request | string, source: Line]>;
  end: number;
}

/** An include that has its line to itself. Between two bare scissors, each line names a file. */
function includeAt(lines: Line[], at: number, page: PageState): Include | undefined {
  const source = lines[at]!;
  const [whole, target] = comment.exec(source.text) ?? [];
  if (whole === source.text.trim()) {
    return { targets: [[commentRequest(target!, source, page), source]], end: at + 1 };
  }
  const [isScissors, escape, , quoted] = scissors.exec(source.text) ?? [];
  if (!isScissors || escape) return undefined;
  const close = quoted
    ? at
    : lines.findIndex(({ text }, index) => index > at && scissors.test(text));
  const named = quoted ? [madeFrom(source, quoted)] : lines.slice(at + 1, Math.max(0, close));
  // Emails and patches have scissors too, with text between them.
  const isList = named.every(({ text }) => /^\s*(;.*|\S*|.*\.\w+(:\S+)?)\s*$/.test(text));
  if (close < 0 || !(quoted || isList)) return undefined;
  const targets = named.flatMap((line): Include['targets'] => {
    const name = line.text.trim();
    if (!name || name.startsWith(';')) return [];
    return [[/^https?:\/\//i.test(name) ? name : snippetRequest(name, page), line]];
  });
  return { targets, end: close + 1 };
}

const unescaped = (line: Line): Line =>
  /;-+8<-/.test(line.text) ? madeFrom(line, line.text.replace(/;(?=-+8<-)/, '')) : line;

function linesOfTarget(request: Request | string, source: Line, page: PageState): Line[] {
  if (typeof request !== 'string') return readIncluded(request, source, page);
  page.unsupported('remoteInclude', source);
  return [madeFrom(source, request)];
}

/** Puts `lines` in the place of the text from `from` to `to` of one line. */
export function spliceIntoLine(source: Line, from: number, to: number, lines: Line[]): Line[] {
  const [before, after] = [source.text.slice(0, from), source.text.slice(to)];
  return (lines.length > 0 ? lines : [madeFrom(source)]).map((line, index, all) => {
    const around = (text: string): string =>
      (index === 0 ? before : '') + text + (index === all.length - 1 ? after : '');
    return { ...line, text: around(line.text), twin: line.twin && around(line.twin) };
  });
}

export const readInclude: Reader = (lines, at, scope) => {
  const { page } = scope;
  const source = lines[at]!;
  const include = includeAt(lines, at, page);
  if (include) {
    const output = include.targets.flatMap(([request, line], index) => [
      ...(index > 0 ? [madeFrom(line)] : []),
      ...scope.file(trimBlanks(linesOfTarget(request, line, page)), page),
    ]);
    return { end: include.end, output };
  }
  const masked = madeFrom(source, maskSpans(source.text));
  if (sectionMarker(masked)) return { end: at + 1 };
  if (scissors.exec(source.text)?.[1]) return { end: at + 1, output: [unescaped(source)] };

  const match = comment.exec(masked.text);
  if (!match) return undefined;
  const included = trimBlanks(readIncluded(commentRequest(match[1]!, source, page), source, page));
  const unread = spliceIntoLine(source, match.index, match.index + match[0].length, included);
  return { end: at + 1, unread };
};

/**
 * Both tools also include files inside fences, which is how MkDocs lists a file. But a fence may
 * be showing the syntax itself, so a missing file is a fault only where the fence has nothing else.
 */
export function includeInCode(code: Line[], language: string, page: PageState): Line[] {
  if (!code.some(({ text }) => text.includes('8<-') || text.includes('@include:'))) return code;
  const { isConfigured } = snippetSettings(page.settings);
  const isPlain = /^(te?xt|plain|plaintext|none|)$/.test(language);
  const output: Line[] = [];
  for (let at = 0; at < code.length; at++) {
    const source = code[at]!;
    const include = includeAt(code, at, page);
    const isMeant = isConfigured && scissors.test(source.text);
    if (!include || (isMarkdown(language) && !isMeant)) {
      output.push(isConfigured ? unescaped(source) : source);
      continue;
    }
    const isAll = trimBlanks(code).length === include.end - at;
    const areFound = include.targets.every(
      ([request]) => typeof request !== 'string' && request.candidates.some(isFile),
    );
    if (areFound || isMeant || (isAll && !isPlain)) {
      for (const [request, line] of include.targets) {
        const listing = typeof request === 'string' ? request : { ...request, isCode: true };
        const listed = linesOfTarget(listing, line, page);
        const indent = ' '.repeat(indentOf(source));
        output.push(...includeInCode(listed, language, page).map((one) => prefixed(one, indent)));
      }
    } else {
      page.unsupported('includeInCode', source);
      output.push(...code.slice(at, include.end));
    }
    at = include.end - 1;
  }
  return output;
}
