// The ":::" containers of Docusaurus, VitePress and Starlight.
import { plain } from '../../base/markdown-text.ts';
import { parseFenceMeta } from '../code/fence-meta.ts';
import { languageLabel } from '../code/language-label.ts';
import { calloutKind } from '../markdown/callout-markup.ts';
import { splitAttributes } from './attribute-list.ts';
import { writeCallout, writeTabs, type Tab } from './boxes.ts';
import { readCodeInclude } from './code-includes.ts';
import { fenceAt, outsideFences } from './find-code.ts';
import { dedent, madeFrom, type Line } from './lines.ts';
import type { Reader, Reading, Scope } from './scope.ts';

const opening = /^\s*(?:(?:[-*+]|\d+[.)]) +)?(:{3,})\s*([a-z][\w-]*)(?=[\s[{]|$)(.*)/i;
const closing = /^\s*(:{3,})\s*$/;

/**
 * The line that closes the container at `at`. Those tools want more colons on an outer container.
 * Writers often give both three, so containers pair like brackets where they can.
 */
function closeOf(lines: Line[], at: number): number | undefined {
  const open = [opening.exec(lines[at]!.text)![1]!.length];
  let firstFit: number | undefined;
  for (const index of outsideFences(lines, at + 1)) {
    const { text } = lines[index]!;
    if (!text.includes(':::')) continue;
    const inner = opening.exec(text)?.[1];
    if (inner) open.push(inner.length);
    const colons = closing.exec(text)?.[1]!.length;
    if (!colons) continue;
    if (colons >= open[0]!) firstFit ??= index;
    const match = open.lastIndexOf(colons);
    open.length = match < 0 ? open.length - 1 : match;
    if (open.length === 0) return index;
  }
  return firstFit;
}

/** A writer's slip, or a formatter that joins lines, can leave the closing colons after the last words. */
function withCloseOnOwnLine(lines: Line[], at: number): Reading | undefined {
  for (const index of outsideFences(lines, at)) {
    const line = lines[index]!;
    const [, text, colons] = /^(.*[^\s:])\s*(:{3,})\s*$/.exec(line.text) ?? [];
    if (!text) continue;
    // On the opening line itself, there is no telling a title from the text.
    const parts =
      index === at ? /^(.*?:::+\s*[\w-]+(?:\[.*?\])?)\s*(.*)/.exec(text)!.slice(1) : [text];
    const rewritten = [...parts, colons].map((part) => madeFrom(line, part));
    return { end: index + 1, unread: [...lines.slice(at, index), ...rewritten] };
  }
  return undefined;
}

/** Each code block starts a tab, and takes the prose that follows it along. */
function codeGroup(content: Line[], scope: Scope): Line[] {
  const lines = [...content];
  const tabs: Tab[] = [];
  const before: Line[] = [];
  for (let at = 0; at < lines.length; at++) {
    const included = readCodeInclude(lines, at, scope);
    const block = included?.output ?? lines;
    const start = included ? 0 : at;
    const fence = block.length > 0 ? fenceAt(block, start) : undefined;
    if (fence?.close === undefined || fence.prefix.trim()) {
      const end = included
        ? at - 1
        : (fence?.close ?? (opening.test(lines[at]!.text) ? closeOf(lines, at) : at) ?? at);
      (tabs.at(-1)?.content ?? before).push(...lines.slice(at, end + 1));
      at = Math.max(at, end);
      continue;
    }
    const { language, tab, title, label } = parseFenceMeta(fence.info);
    const source = block[start]!;
    const untitled =
      label === undefined ? source.text : source.text.replace(`[${label}]`, '').trimEnd();
    tabs.push({
      label: plain(label ?? tab ?? title ?? languageLabel(language, scope.page.settings.words)),
      source,
      content: [madeFrom(source, untitled), ...block.slice(start + 1, fence.close + 1)],
    });
    if (!included) at = fence.close;
  }
  const lead = scope.blocks(before, scope);
  if (tabs.length === 0) return lead;
  const hasLead = lead.some(({ text }) => text.trim());
  return [...(hasLead ? [...lead, madeFrom(lead[0]!)] : []), ...writeTabs(tabs, scope)];
}

export const readContainer: Reader = (lines, at, scope) => {
  const source = lines[at]!;
  const [, , type, rest = ''] = opening.exec(source.text) ?? [];
  if (!type) {
    if (/^\s*::: +\w+(\.\w+)+\s*$/.test(source.text)) scope.page.unsupported('apiDocs', source);
    // A closing line too many, in a file that has containers, is no text.
    const isSpare =
      closing.test(source.text) && new RegExp(opening.source, 'im').test(scope.prose());
    return isSpare ? { end: at + 1, output: [madeFrom(source)] } : undefined;
  }

  const name = type.toLowerCase();
  const isKnown = calloutKind(name) ?? ['code-group', 'raw', 'v-pre'].includes(name);
  const close = closeOf(lines, at);
  const closed = close === undefined && isKnown && withCloseOnOwnLine(lines, at);
  if (closed) return closed;
  if (close === undefined) {
    if (isKnown || !rest.trim()) scope.page.unsupported(isKnown ? 'unclosed' : 'apiDocs', source);
    if (!isKnown) return undefined;
  }
  const content = dedent(lines.slice(at + 1, close));
  const reading = { end: (close ?? lines.length - 1) + 1, isBox: true };
  if (name === 'code-group') return { ...reading, output: codeGroup(content, scope) };
  if (name === 'raw' || name === 'v-pre')
    return { ...reading, output: scope.blocks(content, scope) };

  const [written, attributes] = splitAttributes(rest.trim());
  const label = rest.startsWith('[') ? written.replace(/^\[(.*)\]$/, '$1') : written;
  const title = attributes.has('no-title') ? '' : (attributes.get('title') ?? label) || undefined;
  const fold = name === 'details' ? (attributes.has('open') ? 'open' : 'closed') : undefined;
  const output = writeCallout(
    { type, title, fold, id: attributes.get('id') },
    source,
    content,
    scope,
  );
  return { ...reading, output };
};
