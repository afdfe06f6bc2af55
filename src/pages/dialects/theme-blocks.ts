// The components of Docusaurus's theme, and of Starlight, that are blocks.
import { plain } from '../../base/markdown-text.ts';
import { writeCallout, writeTabs, type Tab } from './boxes.ts';
import { fenceOf, fenceOfFile } from './code-includes.ts';
import { fenceAt } from './find-code.ts';
import { elementAt, tagNameAt, type FoundElement } from './jsx.ts';
import { isBlank, joined, madeFrom, type Line } from './lines.ts';
import type { Reader, Scope } from './scope.ts';

/** The name that the other tool gives a component. Sites often make these global, with no import. */
function themeNameOf(name: string | undefined, { names, page }: Scope): string | undefined {
  if (!name || names.own.has(name) || names.partials.has(name)) return undefined;
  const isOurs = page.rules.some((rule) => rule.name === name);
  return names.foreign.get(name) ?? (isOurs ? undefined : name);
}

const textIn = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number'
    ? plain(String(value)).replace(/\s+/g, ' ')
    : undefined;

type Write = (element: FoundElement, source: Line, scope: Scope) => Line[] | undefined;

const tabs: Write = ({ attributes: { values, defaultValue }, content }, source, scope) => {
  const listed: Array<Record<string, unknown> | null> = Array.isArray(values) ? values : [];
  const lines = [...content];
  const found: Array<Tab & { position: number }> = [];
  const between: Line[] = [];
  for (let at = 0; at < lines.length; at++) {
    const item = themeNameOf(tagNameAt(lines[at]!), scope) === 'TabItem' && elementAt(lines, at);
    if (!item) {
      const last = fenceAt(lines, at)?.close ?? at;
      between.push(...lines.slice(at, last + 1));
      at = last;
      continue;
    }
    const { value, label } = item.attributes;
    const position = listed.findIndex((one) => one?.value === value);
    found.push({
      label: textIn(listed[position]?.label) ?? textIn(label) ?? textIn(value) ?? '',
      source: lines[at]!,
      content: item.content,
      isDefault: defaultValue ? defaultValue === value : item.attributes.default === true,
      position: position < 0 ? listed.length : position,
    });
    lines.splice(item.end, 0, ...item.rest);
    at = item.end - 1;
  }
  // Items that an expression makes cannot be read here.
  if (found.length === 0 || /\.map\(/.test(joined(between))) return undefined;
  const set = writeTabs(
    found.toSorted((a, b) => a.position - b.position),
    scope,
  );
  return between.every(isBlank) ? set : [...scope.blocks(between, scope), madeFrom(source), ...set];
};

const callout: Write = ({ attributes: { type, title }, content }, source, scope) =>
  writeCallout({ type: textIn(type) ?? 'note', title: textIn(title) }, source, content, scope);

const codeBlock: Write = ({ attributes, content }, source, scope) => {
  const { language, title, metastring, showLineNumbers } = attributes;
  const info = [
    language ?? 'text',
    typeof title === 'string' && `title="${title}"`,
    metastring,
    showLineNumbers && 'showLineNumbers',
  ]
    .filter(Boolean)
    .join(' ');
  const written = joined(content).trim();
  const file = scope.names.assets.get(/^\{\s*(\w+)\s*\}$/.exec(written)?.[1] ?? '');
  if (file) return fenceOfFile(file, info, source, scope);
  const template = /^\{`((?:[^`\\$]|\\[`\\$]|\$(?!\{))*)`\}$/.exec(written)?.[1];
  if (template === undefined && written.includes('{')) return undefined;
  const code = template?.replace(/\\(.)/g, '$1').replace(/^\n|\n$/g, '') ?? written;
  return scope.blocks(fenceOf(code.split('\n'), info, source), scope);
};

const leaveOut =
  (kind: 'contents' | 'component'): Write =>
  (_, source, { page }) => {
    page.unsupported(kind, source);
    return [];
  };

const writers = new Map<string | undefined, Write>([
  ['Tabs', tabs],
  ['Admonition', callout],
  ['Aside', callout],
  ['CodeBlock', codeBlock],
  ['TOCInline', leaveOut('contents')],
  ['DocCardList', leaveOut('contents')],
  ['Head', leaveOut('component')],
  ['BrowserOnly', leaveOut('component')],
]);

export const readThemeBlock: Reader = (lines, at, scope) => {
  const name = themeNameOf(tagNameAt(lines[at]!), scope);
  const write = writers.get(name);
  // Without a sign of those tools, a tag of that name is a component that its author forgot to import.
  const element = write && (name === 'Tabs' || scope.isForeign()) && elementAt(lines, at);
  const output = element && write(element, lines[at]!, { ...scope, readsAsMdx: true });
  return output ? { end: element.end, output, unread: element.rest, isBox: true } : undefined;
};
