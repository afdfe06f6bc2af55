import ts from '#typescript';
import { AuthorError, type Place } from '../../base/errors/author-error.ts';
import { readDocComment, type DocComment } from '../typescript/doc-comment.ts';
import { nouns, type Entry, type TaggedList } from './entry.ts';

const forms: Record<TaggedList, { name: RegExp; example: string }> = {
  classes: { name: /^[^\s.,={}"'](\S*[^\s.,:;])?$/, example: 'card-raised - Adds a shadow.' },
  attributes: {
    name: /^[\p{L}_][\p{L}\p{N}_.:*-]*(?<![.:])$/u,
    example: "{'top' | 'bottom'} [data-side=top] - Sets the side.",
  },
  events: {
    name: /^[\p{L}_][\p{L}\p{N}_.:/*-]*(?<![.:])$/u,
    example: '{CustomEvent<string>} card-open - Fires when it opens.',
  },
  cssVariables: {
    name: /^--[\p{L}\p{N}_*-]+$/u,
    example: '{<length>} [--card-gap=1rem] - The space inside.',
  },
};

/** Reads text as if it were a whole doc comment, with its links, `@deprecated` and `@internal`. */
export function readProse(text: string): DocComment {
  // In braces, an editor does not take these for tags of the whole class or function.
  const tags: string[] = [];
  const prose = text.replace(
    /\{(@(?:deprecated|internal)\b(?:[^{}]|\{[^{}]*\})*)\}/g,
    (_, tag: string) => (tags.push(tag), ''),
  );
  const comment = [prose, ...tags].join('\n').replace(/^/gm, ' * ');
  const code = `/**\n${comment}\n */\ntype T = 0;`;
  const [node] = ts.createSourceFile('prose.ts', code, ts.ScriptTarget.ESNext, true).statements;
  return readDocComment([node as ts.TypeAliasDeclaration]);
}

/** Where the bracket that starts `text` is closed, or -1. A bracket in a string does not count. */
function closingIndex(text: string, open: string, close: string): number {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"\n]*"|'[^'\n]*'|[{}[\]]/g)) {
    if (token === open) depth += 1;
    if (token === close && --depth === 0) return index;
  }
  return -1;
}

/** Drops the dot of `.card`, and the owner in JSDoc's own `Card#event:open`. */
function bareName(list: TaggedList, name: string): string {
  if (list === 'classes') return name.replace(/^\./, '');
  return list === 'events' ? name.replace(/^.*#(event:)?/, '').replace(/^"(.*)"$/, '$1') : name;
}

/** Reads `{type} [name=default] - description`, which TypeScript leaves as text in such tags. */
export function parseTag(list: TaggedList, tag: string, text: string, place: Place): Entry {
  const fail = (fault: string): never => {
    const remedy = `Write it like this: @${tag} ${forms[list].example}`;
    throw new AuthorError(`This @${tag} tag ${fault}.`, remedy, place);
  };
  let rest = text.trim();
  const takeBracketed = (open: string, close: string): string | undefined => {
    if (!rest.startsWith(open)) return undefined;
    const end = closingIndex(rest, open, close);
    if (end < 0) fail(`has a "${open}" that is never closed`);
    const inside = rest.slice(1, end).replace(/\s+/g, ' ').trim();
    rest = rest.slice(end + 1).trimStart();
    return inside || fail(`has nothing between "${open}" and "${close}"`);
  };
  const takeWord = (): string => {
    const [word] = /^\S*/.exec(rest)!;
    rest = rest.slice(word.length).trimStart();
    return word;
  };

  const type = takeBracketed('{', '}') ?? '';
  const [written = '', value] = takeBracketed('[', ']')?.split(/ ?= ?(.*)/) ?? [takeWord()];
  const name = bareName(list, written);
  if (/^[-–—]?$/.test(name)) fail('has no name');
  if (!forms[list].name.test(name)) fail(`names "${written}", which is no valid ${nouns[list]}`);
  if (/^\{(?!@)/.test(rest)) fail('has its type after its name');

  const doc = readProse(rest.replace(/^[-–—](\s+|$)/, '').replace(/\n[ \t]+/g, '\n'));
  const bare = value || doc.defaultValue;
  // `[data-side=top]` means the string, if that is among the type's values.
  const defaultValue = [`'${bare}'`, `"${bare}"`].find((one) => type.includes(one)) ?? bare;
  const member = {
    name,
    type,
    required: false,
    ...(defaultValue && { defaultValue }),
    description: doc.description,
    ...(doc.deprecated !== undefined && { deprecated: doc.deprecated }),
  };
  return { list, member, isInternal: doc.hidden, place };
}
