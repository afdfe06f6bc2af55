import { escape } from 'html-escaper';
import { attributeList, parseAttributeList } from './attribute-list.ts';
import { allowCjkEmphasis } from './cjk-emphasis.ts';
import { maskSpans } from './find-code.ts';
import { componentEdits, urlEdits } from './inline-components.ts';
import { applyEdits, joined, type Edit, type Line } from './lines.ts';
import type { Scope } from './scope.ts';
import type { UnsupportedKind } from './unsupported.ts';

/** Forms that stay as they were typed, with a warning. */
const leftAsTyped: Array<[UnsupportedKind, RegExp]> = [
  [
    'shortcode',
    /:(?:material|octicons|fontawesome|simple)-[a-z\d-]+:|(?<![^\s(]):[a-z][a-z\d_]+:(?![^\s.,!)])/g,
  ],
  [
    'inlineMarks',
    /(?<![\w+])\+\+[a-z][\w+-]*\+\+(?!\w)|(?<![\w=])==\w[^=\n]*(?<! )==(?![\w=])|\{(?:\+\+|--|~~|>>)\S/g,
  ],
  ['template', /\{\{\s*(?:\$|config\.|page\.)|\{%-?\s*[a-z]/g],
];

/** Most paragraphs have none of these, and need no more work. */
const mayHaveForms = /[{]|<\/?[A-Z]|:[a-z][\w-]+:|\+\+|==|`#!|<!--/;

const attributesAfter = new RegExp(
  String.raw`(?:!\[([^\]\n]*)\]\(([^\s()]+)\)|(\[\]\(\))|(?=\{)(?<=\]\([^\n]{0,500}\)|[\]\x60*]|:[\w-]+:|\S\n[ \t]*(?=\{[:\s]*[.#])))(${attributeList})`,
  'g',
);

/** Lists after a link, an image or a paragraph. Ids are kept, for links to them, and so are sizes. */
function attributeEdits(
  text: string,
  masked: string,
  lineAt: (offset: number) => Line,
  { page }: Scope,
): Edit[] {
  return [...masked.matchAll(attributesAfter)].flatMap((match) => {
    const { 0: whole, 1: alt, 2: url, 3: emptyLink, 4: list, index: from } = match;
    if (!/[#.=]|data-/.test(list!)) return [];
    const attributes = parseAttributeList(list!);
    const to = from + whole.length;
    const written = (names: string[]): string =>
      names
        .flatMap((name) =>
          attributes.has(name) ? ` ${name}="${escape(attributes.get(name)!)}"` : [],
        )
        .join('');
    const sizes = ['width', 'height'].filter(
      (name) => url && /^\d+$/.test(attributes.get(name) ?? ''),
    );
    if ([...attributes.keys()].some((name) => name !== 'id' && !sizes.includes(name))) {
      page.unsupported('attributes', lineAt(from));
    }
    if (sizes.length > 0) {
      const description = escape(text.slice(from + 2, from + 2 + alt!.length));
      return {
        from,
        to,
        text: `<img src="${escape(url!)}" alt="${description}"${written(['id', ...sizes])} />`,
      };
    }
    const anchor = attributes.has('id') ? `<span${written(['id'])}></span>` : '';
    return { from: emptyLink ? from : to - list!.length, to, text: anchor };
  });
}

function rewriteForms(text: string, lines: Line[], scope: Scope): string {
  let end = 0;
  const ends = lines.map((line) => (end += line.text.length + 1));
  const lineAt = (offset: number): Line => lines[ends.findIndex((one) => offset < one)]!;
  const masked = maskSpans(text);
  for (const [kind, pattern] of leftAsTyped) {
    for (const { index } of masked.matchAll(pattern)) scope.page.unsupported(kind, lineAt(index));
  }
  for (const { index } of text.matchAll(/`#![a-z][\w+-]* /g))
    scope.page.unsupported('inlineCode', lineAt(index));
  // Docusaurus takes both kinds of comment in both formats.
  const otherComment = scope.format === 'md' ? /\{\/\*.*?\*\/\}/gs : /<!--.*?-->/gs;
  const comments = [...masked.matchAll(otherComment)].filter(
    () => (scope.format === 'md' && scope.readsAsMdx) || scope.isForeign(),
  );
  const found = [
    ...comments.map(({ 0: comment, index }) => ({
      from: index,
      to: index + comment.length,
      text: '',
    })),
    ...componentEdits(text, masked, lineAt, scope),
    ...urlEdits(masked, lineAt, scope),
    ...attributeEdits(text, masked, lineAt, scope),
  ];
  const overlaps = (a: Edit, b: Edit): boolean => a.from < b.to && b.from < a.to;
  return applyEdits(
    text,
    found.filter(
      (edit, index) => !found.slice(0, index).some((earlier) => overlaps(edit, earlier)),
    ),
  );
}

/** Translates what is inside a paragraph, a heading or a title. Code spans stay as they are. */
export function translateInline(lines: Line[], scope: Scope): Line[] {
  const written = joined(lines);
  const twin = mayHaveForms.test(written) ? rewriteForms(written, lines, scope) : written;
  const text = allowCjkEmphasis(twin, scope.format);
  if (text === written) return lines;
  const [texts, twins] = [text.split('\n'), twin.split('\n')];
  return lines.map((line, index) => ({ ...line, text: texts[index]!, twin: twins[index] }));
}
