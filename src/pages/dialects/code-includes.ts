import path from 'node:path';
import { fenced } from '../../base/markdown-text.ts';
import { isKnownLanguage } from '../code/languages.ts';
import { regionOf } from './excerpts.ts';
import { dedent, madeFrom, trimBlanks, type Line } from './lines.ts';
import { candidatesOf, readIncluded, type Request } from './read-included.ts';
import type { Reader, Scope } from './scope.ts';

export const fenceOf = (code: string[], info: string, source: Line): Line[] =>
  fenced(code.join('\n'), info)
    .split('\n')
    .map((text) => madeFrom(source, text));

function listing(request: Request, info: string, source: Line, { page }: Scope): Line[] {
  const lines = readIncluded({ ...request, isCode: true, isListing: true }, source, page);
  // Lines at the start stay, as the numbers of marked lines count them.
  const end = lines.indexOf(trimBlanks(lines).at(-1)!) + 1;
  return fenceOf(
    lines.slice(0, end).map(({ text }) => text),
    info,
    source,
  );
}

export const fenceOfFile = (file: string, info: string, source: Line, scope: Scope): Line[] =>
  listing({ written: path.basename(file), candidates: [file] }, info, source, scope);

const snippet = /^\s*<<<(?!<)\s*(.+?)(?:#([\w.-]+))?\s*(?:\{([^{}]*)\})?\s*(?:\[(.+)\])?\s*$/;

/** VitePress's `<<< @/file.js#region{1,3 ts:line-numbers} [Title]`, which lists a file. */
export const readCodeInclude: Reader = (lines, at, scope) => {
  const source = lines[at]!;
  const [, written = '', region, options = '', title] = snippet.exec(source.text) ?? [];
  // Prose may start with these signs too.
  if (!/^(@|\.\.?[\\/])|^[^\s<>]+\.\w+$/.test(written)) return undefined;

  const name = written.split(/[\\/]/).at(-1)!;
  const extension = name.split('.').at(-1)!.toLowerCase();
  const [, marked, rest = ''] = /^\s*(\d[\d\s,-]*)?(.*)/.exec(options)!;
  const info = [
    rest.trim() || (isKnownLanguage(extension) ? extension : 'text'),
    marked && `{${marked.trim()}}`,
    `[${title ?? name}]`,
  ];
  const request: Request = {
    written,
    candidates: candidatesOf(written, source, scope.page),
    select: (all) => (region ? dedent(regionOf(all, region)) : all),
  };
  return { end: at + 1, output: listing(request, info.filter(Boolean).join(' '), source, scope) };
};
