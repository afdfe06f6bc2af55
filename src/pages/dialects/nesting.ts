// Quotations and list items, whose content is read without their markers.
import { calloutKind } from '../markdown/callout-markup.ts';
import { writeCallout } from './boxes.ts';
import { areSame, indentedEnd, indentOf, isBlank, outdent, prefixed, type Line } from './lines.ts';
import type { Reader } from './scope.ts';

const quoteMarker = /^\s*> ?/;

export const readQuotation: Reader = (lines, at, scope) => {
  let end = at;
  while (end < lines.length && quoteMarker.test(lines[end]!.text)) end++;
  const quoted = lines.slice(at, end);
  const content = quoted.map((line) => ({ ...line, text: line.text.replace(quoteMarker, '') }));

  // GitHub's own alerts are left to their plugin. VitePress adds titles, and more types.
  const [, type = '', title] = /^\[!(\w+)\](?![([])[ \t]*(.*)/.exec(content[0]!.text) ?? [];
  if (
    calloutKind(type) &&
    (title?.trim() || !/^(note|tip|important|warning|caution)$/i.test(type))
  ) {
    const box = { type, title: title!.trim() || undefined };
    return { end, isBox: true, output: writeCallout(box, lines[at]!, content.slice(1), scope) };
  }
  const translated = scope.blocks(content, scope);
  const marker = `${' '.repeat(indentOf(lines[at]!))}> `;
  return {
    end,
    output: areSame(translated, content)
      ? quoted
      : translated.map((line) => prefixed(line, marker)),
  };
};

/** A colon and three spaces starts a definition, which holds blocks as an item does. */
export const definitionMarker = /^\s*:(?: {3}|\t)(?=\S)/;
const itemMarker = /^\s*(?:[-*+]|\d{1,9}[.)])(?: {1,4}(?! )|[ \t])/;
const startsBlock = /^\s*([-*+]\s|\d+[.)]\s|[#>:<]|```|~~~|!!!|\?\?\?|===|\/\/\/|-+8<)/;

/** A line that is not indented still belongs to an item if it carries on its paragraph. */
function itemEnd(lines: Line[], at: number, columns: number): number {
  let end = indentedEnd(lines, at + 1, columns);
  while (end < lines.length && !isBlank(lines[end]!) && !startsBlock.test(lines[end]!.text)) {
    end = indentedEnd(lines, end + 1, columns);
  }
  return end;
}

export const readListItem: Reader = (lines, at, scope) => {
  const first = lines[at]!;
  const marker = (itemMarker.exec(first.text) ?? definitionMarker.exec(first.text))?.[0];
  if (!marker) return undefined;
  const columns = indentOf({ ...first, text: marker.replace(/\S/g, ' ') });
  const end = itemEnd(lines, at, columns);
  const content = [
    { ...first, text: first.text.slice(marker.length) },
    ...lines.slice(at + 1, end).map((line) => outdent(line, columns)),
  ];
  const translated = scope.blocks(content, scope);
  if (areSame(translated, content)) return { end, output: lines.slice(at, end) };
  const start = Math.max(
    0,
    translated.findIndex((line) => !isBlank(line)),
  );
  const output = (translated.length > 0 ? translated.slice(start) : [{ ...first, text: '' }]).map(
    (line, index) => prefixed(line, index === 0 ? marker : ' '.repeat(columns)),
  );
  return { end, output };
};
