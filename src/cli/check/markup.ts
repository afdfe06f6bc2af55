import { Parser } from 'htmlparser2';

export interface Span {
  start: number;
  end: number;
}

export interface WrittenAttribute<Value = string> {
  name: string;
  value: Value;
  start: number;
}

export interface WrittenElement {
  name: string;
  start: number;
  attributes: WrittenAttribute[];
}

/** The elements of an HTML file and its inline module scripts, with their places. */
export function parseMarkup(code: string): { elements: WrittenElement[]; scripts: Span[] } {
  const elements: WrittenElement[] = [];
  const scripts: Span[] = [];
  let attributes: WrittenAttribute[] = [];
  let scriptStart: number | undefined;
  let start = 0;
  // Unlike a parsed document, the parser's events tell where each attribute is.
  const parser: Parser = new Parser({
    onopentagname() {
      start = parser.startIndex;
      attributes = [];
    },
    onattribute(name, value) {
      attributes.push({ name, value, start: parser.startIndex });
    },
    onopentag(name, { type, src }) {
      elements.push({ name, start, attributes });
      const isModule = name === 'script' && type === 'module' && src === undefined;
      scriptStart = isModule ? parser.endIndex + 1 : undefined;
    },
    onclosetag() {
      if (scriptStart !== undefined) scripts.push({ start: scriptStart, end: parser.startIndex });
      scriptStart = undefined;
    },
  });
  parser.end(code);
  return { elements, scripts };
}

/** The code with spaces in place of all but `spans`, so that offsets and lines stay as they are. */
export function keepOnly(code: string, spans: Span[]): string {
  let kept = '';
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    kept += code.slice(kept.length, start).replace(/[^\n]/g, ' ') + code.slice(start, end);
  }
  return kept;
}

/** Whether the author has asked for the tag at `start` to be passed over. */
export const isIgnored = (code: string, start: number): boolean =>
  /<!--\s*vitrine-check-ignore\b((?!-->)[^])*-->\s*$/.test(code.slice(0, start));
