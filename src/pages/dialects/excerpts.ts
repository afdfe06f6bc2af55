// The parts of a file that an include can ask for.
import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { outsideFences } from './find-code.ts';
import { splitHeadingId } from './heading-ids.ts';
import type { Line } from './lines.ts';

interface Marker {
  isEnd: boolean;
  name: string;
}

/** An editor's folding marker, in any language's comment: `// #region name`, `<!-- #endregion -->`. */
function regionMarker({ text }: Line): Marker | undefined {
  const [, end, name] =
    /^\s*(?:(?:\/\/|<!--|#(?:pragma)?)\s*#?|(?:"?\/{2,}|\/\*|\(\*|--|::|@?rem)\s*#)(end ?)?region\b\s*"?([\w.-]*)/i.exec(
      text.replace(/-->.*/, ''),
    ) ?? [];
  return name === undefined ? undefined : { isEnd: Boolean(end), name };
}

/** PyMdown's marker: `--8<-- [start:name]`. A semicolon in front escapes it. */
export function sectionMarker({ text }: Line): Marker | undefined {
  const [, side, name] =
    /(?<![;-])-+8<-+[ \t]+\[\s*(start|end)\s*:\s*([\w-]+)\s*\]/i.exec(text) ?? [];
  return name ? { isEnd: side!.toLowerCase() === 'end', name } : undefined;
}

/** The lines of every region called `name`, without markers. An end with no name ends the innermost. */
function marked(lines: Line[], name: string, markerOf: typeof regionMarker): Line[] | undefined {
  const open: string[] = [];
  let found: Line[] | undefined;
  for (const line of lines) {
    const marker = markerOf(line);
    if (!marker) {
      if (open.includes(name)) found!.push(line);
    } else if (!marker.isEnd) {
      open.push(marker.name);
      if (marker.name === name) found ??= [];
    } else if (!marker.name || open.includes(marker.name)) {
      open.splice(marker.name ? open.lastIndexOf(marker.name) : -1, 1);
    }
  }
  return found;
}

/** Tools differ in what punctuation they keep in an id. */
const letters = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** What stands under the heading with the id `name`, down to the next of its level. */
function underHeading(lines: Line[], name: string): Line[] | undefined {
  const headings = [...outsideFences(lines)].flatMap((index) => {
    const [, hashes, text = ''] = /^ {0,3}(#{1,6})\s+(.*)/.exec(lines[index]!.text) ?? [];
    return hashes ? { index, level: hashes.length, id: splitHeadingId(text)?.id ?? text } : [];
  });
  const start = headings.find(({ id }) => letters(id) === letters(name));
  const next =
    start && headings.find(({ index, level }) => index > start.index && level <= start.level);
  return start && lines.slice(start.index + 1, next?.index);
}

function missingPart(lines: Line[], name: string, markerOf: typeof regionMarker): never {
  const names = new Set(lines.flatMap((line) => markerOf(line)?.name || []));
  throw new AuthorError(
    `${lines[0]!.origin.name} has no part called "${name}".`,
    suggest(name, [...names]) || 'Mark the part in that file, or include all of it.',
  );
}

export const regionOf = (lines: Line[], name: string): Line[] =>
  marked(lines, name, regionMarker) ??
  (/\.mdx?$/i.test(lines[0]!.origin.file) ? underHeading(lines, name) : undefined) ??
  missingPart(lines, name, regionMarker);

export const sectionOf = (lines: Line[], name: string): Line[] =>
  marked(lines, name, sectionMarker) ?? missingPart(lines, name, sectionMarker);

/** From line `first` to line `last`. Either may be empty, or negative to count from the end. */
export function rangeOf(lines: Line[], first = '', last = ''): Line[] {
  const start = Number(first) < 0 ? Number(first) : Math.max(0, Number(first) - 1);
  const range = lines.slice(start, last ? Number(last) : undefined);
  if (range.length > 0) return range;
  throw new AuthorError(
    `There is nothing from line ${first || 1} to ${last ? `line ${last}` : 'the end'}, as only ${lines.length} lines can be included here.`,
    'Change the range, or include all of the file.',
  );
}
