import path from 'node:path';
import { escape } from 'html-escaper';
import { suggest } from '../../base/errors/suggest.ts';
import { relativePath } from '../../base/files/disk.ts';
import { asReference } from '../../base/markdown-text.ts';
import { componentTags, literalsOf, parseTag, type FoundTag } from './jsx.ts';
import type { Edit, Line } from './lines.ts';
import type { Scope } from './scope.ts';

/** HTML does not mind capitals. */
const htmlName = /^([A-Z\d]+|Br|Hr|Img|Div|Span|Table|Details|Summary|Center|Sup|Sub|Kbd|Code)$/;

/** Whether a tag is another tool's component, and not a word in angle brackets or a slip. */
function isForeign({ name, kind }: FoundTag, scope: Scope): boolean {
  const { names, page } = scope;
  const base = name.split('.')[0]!;
  if (names.foreign.has(base)) return true;
  if (page.format === 'md') {
    return !htmlName.test(name) && (kind === 'whole' || scope.prose().includes(`</${name}>`));
  }
  if (names.own.has(base) || names.partials.has(base) || name === 'Fragment') return false;
  const ours = page.rules.map((rule) => rule.name);
  return !suggest(name, ours).startsWith('Did') && (scope.format === 'md' || scope.isForeign());
}

const asText = (value: unknown): string =>
  typeof value === 'string' ? escape(value).replace(/[{*_[\n]/g, asReference) : '';

/** The components that an HTML element can stand for. */
const elements = new Map<
  string,
  [name: string, attributes: (given: Record<string, unknown>) => string]
>([
  ['Badge', ['small', () => ' class="vt-text-badge"']],
  ['Details', ['details', ({ open }) => (open ? ' open' : '')]],
  [
    'Link',
    ['a', ({ to, href = to }) => (typeof href === 'string' ? ` href="${escape(href)}"` : '')],
  ],
]);

/** Replaces the tags of other tools' components, and keeps what they hold. */
export function componentEdits(
  text: string,
  masked: string,
  lineAt: (offset: number) => Line,
  scope: Scope,
): Edit[] {
  const edits = [...componentTags(masked)].flatMap((tag): Edit[] => {
    if (!isForeign(tag, scope)) return [];
    const { name, kind, from, to } = tag;
    const [element, attributesOf] = elements.get(scope.names.foreign.get(name) ?? name) ?? [];
    // In MDX the tag may be inside an expression, where there must still be an element.
    const [open, close] = scope.format === 'mdx' ? ['<Fragment>', '</Fragment>'] : ['', ''];
    if (kind === 'closing') return [{ from, to, text: element ? `</${element}>` : close }];

    const given = literalsOf(parseTag(text, tag));
    const words = given.text ?? given.title ?? given.label;
    const label = asText(words);
    scope.page.needsStyles ||= element === 'small';
    if (element) {
      const end = kind === 'whole' ? `${label}</${element}>` : '';
      return [{ from, to, text: `<${element}${attributesOf!(given)}>${end}` }];
    }
    scope.page.unsupported('component', lineAt(from));
    const link = typeof given.href === 'string' && `<a href="${escape(given.href)}">`;
    // Text after an opening tag would make MDX look for the closing one in the same paragraph.
    const shown = open && kind === 'opening' ? `{${JSON.stringify(words)}}` : label;
    const space = kind === 'whole' ? '' : open ? `${open}{" "}${close}` : ' ';
    const start = open + (label && (link ? `${link}${shown}</a>` : shown) + space);
    return [{ from, to, text: kind === 'whole' ? start + close : start }];
  });
  // The slots of a Vue component are templates, whose content a browser would hide.
  const slots =
    edits.length > 0 ? masked.matchAll(/<template\s+(#|v-slot)[^>]*>|<\/template>/g) : [];
  return [
    ...edits,
    ...[...slots].map(({ 0: tag, index }) => ({ from: index, to: index + tag.length, text: '' })),
  ];
}

const urlExpression =
  /(?<==)\{\s*(?:(?:useBaseUrl|require)\((["'])([^"']+)\1\)(?:\.default)?|(\w+))\s*\}/g;

/** Docusaurus's ways of giving a file's URL become the path itself, which is then resolved as any link is. */
export function urlEdits(masked: string, lineAt: (offset: number) => Line, scope: Scope): Edit[] {
  return [...masked.matchAll(urlExpression)].flatMap(
    ({ 0: code, 2: written, 3: name = '', index }) => {
      if (scope.names.own.has(/\w+/.exec(code)![0])) return [];
      const file = written?.startsWith('@site/')
        ? written.replace('@site', scope.page.settings.root)
        : scope.names.assets.get(name);
      const url = file ? relativePath(path.dirname(lineAt(index).origin.file), file) : written;
      return url ? { from: index, to: index + code.length, text: `"${escape(url)}"` } : [];
    },
  );
}
