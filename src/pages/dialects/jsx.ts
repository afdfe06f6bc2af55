// Finds tags in text that may not be valid MDX as a whole. The MDX parser reads their attributes.
import { mdxToMdast, type MdxJsxFlowElement } from 'satteri';
import { attributesOf } from '../markdown/tag-attributes.ts';
import { maskCode, outsideFences } from './find-code.ts';
import { dedent, isBlank, joined, madeFrom, sliceLines, type Line } from './lines.ts';

export interface FoundTag {
  name: string;
  from: number;
  to: number;
  kind: 'opening' | 'closing' | 'whole';
}

/** The offset after the ">" of the tag whose attributes start at `start`. */
function endOfTag(text: string, start: number): number | undefined {
  const token = /"[^"]*"|'[^']*'|[{}<>]/g;
  token.lastIndex = start;
  let depth = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [sign] = match;
    if (sign === '{' || sign === '}') depth += sign === '{' ? 1 : -1;
    else if (depth === 0 && sign.length === 1) return sign === '>' ? token.lastIndex : undefined;
    // In an expression, an apostrophe may be JSX text, and then it opens no string.
    else if (depth > 0 && sign.includes('\n')) token.lastIndex = match.index + 1;
  }
  return undefined;
}

/** The tags of components, in text whose code is masked. */
export function* componentTags(masked: string): Generator<FoundTag> {
  const start = /<(\/?)([A-Z][\w.]*)(?=[\s/>])/g;
  for (let match = start.exec(masked); match; match = start.exec(masked)) {
    const to = endOfTag(masked, start.lastIndex);
    if (to === undefined) continue;
    const kind = match[1] ? 'closing' : masked[to - 2] === '/' ? 'whole' : 'opening';
    yield { name: match[2]!, from: match.index, to, kind };
    start.lastIndex = to;
  }
}

/** Nothing for a tag that is not JSX, such as one with Vue's `:name="value"`. */
export function parseTag(text: string, { from, to }: FoundTag): MdxJsxFlowElement | undefined {
  try {
    const [node] = mdxToMdast(text.slice(from, to).replace(/\/?>$/, '/>')).children;
    return node?.type === 'mdxJsxFlowElement' ? node : undefined;
  } catch {
    return undefined;
  }
}

export const literalsOf = (node: MdxJsxFlowElement | undefined): Record<string, unknown> =>
  node ? attributesOf(node).attributes : {};

export interface FoundElement {
  node: MdxJsxFlowElement | undefined;
  attributes: Record<string, unknown>;
  content: Line[];
  /** The index of the line after its last. */
  end: number;
  /** What follows it on its last line, if anything does. */
  rest: Line[];
}

/** The component whose tag starts line `at`, with all that it holds. */
export function elementAt(lines: Line[], at: number): FoundElement | undefined {
  const closing = `</${tagNameAt(lines[at]!)}>`;
  // Most end at the first closing tag, so the rest of a long page need not be searched.
  for (const index of outsideFences(lines, at)) {
    if (!lines[index]!.text.includes(closing)) continue;
    const found = elementIn(lines.slice(at, index + 1), at);
    if (found) return found;
    break;
  }
  return elementIn(lines.slice(at), at);
}

function elementIn(lines: Line[], at: number): FoundElement | undefined {
  let [first, depth] = [undefined as FoundTag | undefined, 0];
  for (const tag of componentTags(maskCode(lines))) {
    first ??= tag;
    if (first.from !== lines[0]!.text.search(/\S/)) return undefined;
    if (tag.name !== first.name) continue;
    depth += { opening: 1, whole: 0, closing: -1 }[tag.kind];
    if (depth > 0) continue;

    const node = parseTag(joined(lines), first);
    const [lead, ...others] = tag === first ? [] : sliceLines(lines, first.to, tag.from);
    const after = sliceLines(lines, tag.to);
    return {
      node,
      attributes: literalsOf(node),
      content: lead ? [madeFrom(lead, lead.text.trimStart()), ...dedent(others)] : [],
      end: at + lines.length - after.length + 1,
      rest: isBlank(after[0]!) ? [] : [after[0]!],
    };
  }
  return undefined;
}

export const tagNameAt = ({ text }: Line): string | undefined =>
  /^\s*<([A-Z]\w*)(?=[\s/>]|$)/.exec(text)?.[1];

/** Whether the ">" that starts a line ends a tag of several lines, and so starts no quotation. */
export function endsTagOf(paragraph: Line[], line: Line): boolean {
  if (paragraph.length === 0 || !/^\s*>/.test(line.text)) return false;
  const { length } = joined(paragraph);
  const tags = [...componentTags(maskCode([...paragraph, line]))];
  return tags.some(({ from, to }) => from < length && to > length);
}
