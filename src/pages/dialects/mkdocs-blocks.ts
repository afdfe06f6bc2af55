// The blocks of Python-Markdown and PyMdown Extensions, which MkDocs sites use.
import { parse } from 'yaml';
import { calloutKind } from '../markdown/callout-markup.ts';
import { writeCallout, writeTabs, type Callout, type Tab } from './boxes.ts';
import { outsideFences } from './find-code.ts';
import {
  dedent,
  indentedEnd,
  indentOf,
  isBlank,
  joined,
  madeFrom,
  nextWithText,
  outdent,
  type Line,
} from './lines.ts';
import type { Reader } from './scope.ts';

/** What is indented under the line at `at`. MkDocs wants four spaces, and a formatter may leave two. */
function bodyUnder(lines: Line[], at: number): { content: Line[]; end: number } {
  const indent = indentOf(lines[at]!);
  const first = lines[nextWithText(lines, at + 1)];
  const columns = Math.min(indent + 4, Math.max(indent + 2, first ? indentOf(first) : 0));
  const end = indentedEnd(lines, at + 1, columns);
  return { content: lines.slice(at + 1, end).map((line) => outdent(line, columns)), end };
}

const admonition = /^\s*(!!!|\?\?\?\+?)\s?\s*([\p{L}\d_-]*)([^"“]*?)\s*(?:["“](.*)["”])?\s*$/u;

/** `!!! note "Title"`, and `???` or `???+` for one that folds. */
export const readAdmonition: Reader = (lines, at, scope) => {
  const [, marker, type, more = '', quoted] = admonition.exec(lines[at]!.text) ?? [];
  if (!marker || (!type && (quoted === undefined || more)) || /^\S/.test(more)) return undefined;
  const { content, end } = bodyUnder(lines, at);
  // Further words are classes to MkDocs. Those that are not its own were meant as a title.
  const words = more.replace(/^\s+inline(\s+end)?$/, '').trim();
  const isCertain = content.length > 0 || quoted !== undefined || (calloutKind(type!) && !words);
  if (!isCertain) return undefined;
  const box: Callout = {
    type: [type!, ...words.split(/\s+/)].find(calloutKind) ?? (type || 'details'),
    title: quoted ?? (words || undefined),
    fold: marker === '!!!' ? undefined : marker === '???+' ? 'open' : 'closed',
  };
  return { end, isBox: true, output: writeCallout(box, lines[at]!, content, scope) };
};

const tabOpening = /^\s*===([+!]{0,2})\s+["“](.*)["”]\s*$/;

/** A run of `=== "Label"`. A `!` starts a new set, and a `+` marks the tab that is shown first. */
export const readTabbed: Reader = (lines, at, scope) => {
  const tabs: Tab[] = [];
  let end = at;
  for (let next = at; next < lines.length; next = nextWithText(lines, end)) {
    const source = lines[next]!;
    const [, flags = '', label] = tabOpening.exec(source.text) ?? [];
    if (label === undefined || (next > at && flags.includes('!'))) break;
    const body = bodyUnder(lines, next);
    tabs.push({ label, source, content: body.content, isDefault: flags.includes('+') });
    end = body.end;
  }
  return tabs.length > 0 ? { end, isBox: true, output: writeTabs(tabs, scope) } : undefined;
};

interface SlashBlock {
  name: string;
  argument: string | undefined;
  options: Record<string, unknown>;
  content: Line[];
  end: number;
}

function optionsIn(lines: Line[]): Record<string, unknown> | undefined {
  try {
    const options: unknown = parse(joined(dedent(lines)), { logLevel: 'error' });
    return options?.constructor === Object ? (options as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

function slashBlockAt(lines: Line[], at: number): SlashBlock | undefined {
  const [, slashes, name, argument] =
    /^\s*(\/{3,}) *([\w-]+) *(?:\| *(.*?))?\s*$/.exec(lines[at]?.text ?? '') ?? [];
  if (!name) return undefined;
  for (const close of outsideFences(lines, at + 1)) {
    if (lines[close]!.text.trim() !== slashes) continue;
    let start = at + 1;
    while (!isBlank(lines[start]!) && indentOf(lines[start]!) >= indentOf(lines[at]!) + 4) start++;
    const options = start > at + 1 ? optionsIn(lines.slice(at + 1, start)) : undefined;
    const content = dedent(lines.slice(options ? start : at + 1, close));
    return { name: name.toLowerCase(), argument, options: options ?? {}, content, end: close + 1 };
  }
  return undefined;
}

/** `/// note | Title`, with YAML options under it, down to a line of as many slashes. */
export const readSlashBlock: Reader = (lines, at, scope) => {
  const block = slashBlockAt(lines, at);
  if (!block) return undefined;
  const source = lines[at]!;
  const { name, argument, options, content } = block;
  let { end } = block;

  if (name === 'tab') {
    const tabs: Tab[] = [];
    for (let next = at; ; next = nextWithText(lines, end)) {
      const tab = slashBlockAt(lines, next);
      if (tab?.name !== 'tab' || (next > at && tab.options.new)) break;
      const isDefault = tab.options.select === true;
      tabs.push({
        label: tab.argument ?? '',
        source: lines[next]!,
        content: tab.content,
        isDefault,
      });
      end = tab.end;
    }
    return { end, isBox: true, output: writeTabs(tabs, scope) };
  }
  // Sites define further types of callout, which have a title where other blocks have settings.
  const isOther = /^(html|define|fancylists)$|caption$/.test(name);
  if (isOther || (!calloutKind(name) && name !== 'admonition' && !argument)) {
    scope.page.unsupported('block', source);
    return { end, isBox: true, output: scope.blocks(content, scope) };
  }
  const type = typeof options.type === 'string' ? options.type : name.replace('admonition', 'note');
  const fold = name === 'details' ? (options.open ? 'open' : 'closed') : undefined;
  const output = writeCallout({ type, title: argument, fold }, source, content, scope);
  return { end, isBox: true, output };
};

/** `<div markdown>` holds Markdown. For CommonMark to read it so, an empty line must follow the tag. */
export const readMarkdownInHtml: Reader = (lines, at) => {
  const source = lines[at]!;
  const [, start, name, end, rest = ''] =
    /^(\s*<([a-z]+)(?:\s+[\w-]+(?:="[^"]*"|='[^']*')?)*?)\s+markdown(?:=["']?(?:1|block|span)["']?)?((?:\s[^<>]*)?>)(.*)/.exec(
      source.text,
    ) ?? [];
  if (!start) return undefined;
  // These cannot hold the paragraph that the empty line would make.
  if (/^(p|span|summary|h\d)$/.test(name!)) return undefined;
  const last = rest.trim() ? at + 1 : indentedEnd(lines, at + 1, indentOf(source) + 1);
  const inside = rest.trim() ? [madeFrom(source, rest)] : dedent(lines.slice(at + 1, last));
  return { end: last, output: [madeFrom(source, start + end), madeFrom(source)], unread: inside };
};
