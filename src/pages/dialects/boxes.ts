// Writes callouts and tabs as markup that is both HTML and JSX, with Markdown between the tags.
import { escape } from 'html-escaper';
import { DomUtils, parseDocument } from 'htmlparser2';
import { markdownToHtml, mdxToMdast } from 'satteri';
import { asReference, plain, sayMarkdown } from '../../base/markdown-text.ts';
import { sayHtml } from '../../base/words/say.ts';
import { calloutKind, calloutTitle, typeOfKind } from '../markdown/callout-markup.ts';
import { features } from '../markdown/parse.ts';
import { fenceAt, maskSpans } from './find-code.ts';
import { translateInline } from './inline.ts';
import { applyEdits, madeFrom, trimBlanks, type Line } from './lines.ts';
import type { Scope } from './scope.ts';

/** A title, in the file's own Markdown, that cannot break the page. */
function asInline(title: string, source: Line, scope: Scope): { text: string; twin: string } {
  const [{ text, twin = text }] = translateInline([madeFrom(source, title)], scope) as [Line];
  if (scope.format === 'md' || !/[<{]/.test(text)) return { text, twin };
  try {
    mdxToMdast(`<p>${text}</p>`);
    return { text, twin };
  } catch {
    const signs = [...maskSpans(text).matchAll(/[<{]/g)];
    const escaped = applyEdits(
      text,
      signs.map(({ index }) => ({ from: index, to: index, text: '\\' })),
    );
    return { text: escaped, twin: escaped };
  }
}

function inlineHtml(markdown: string, { page }: Scope): string {
  if (!/[\\`*_~[<&:]/.test(markdown)) return markdown;
  const definitions = markdown.includes('[') ? page.body.match(/^[ \t]*\[[^^].*\]: .*/gm) : [];
  // The tag in front keeps a title such as "- a" from being read as a block.
  const text = [`<wbr>${markdown}`, ...(definitions ?? []).map((one) => one.trim())].join('\n\n');
  const { html } = markdownToHtml(text, { features }) as { html: string };
  return html.slice('<p><wbr>'.length, html.indexOf('</p>'));
}

/** MDX reads Markdown between tags on one line, and plain Markdown does not. */
const betweenTags = (markdown: string, scope: Scope): string =>
  scope.format === 'mdx' ? markdown : inlineHtml(markdown, scope);

/** Lines of markup, each a block of its own, which the twin leaves out. */
const markup = (source: Line, ...tags: string[]): Line[] =>
  tags.flatMap((tag) => [madeFrom(source, tag, ''), madeFrom(source)]);

const bold = (markdown: string): string => `**${markdown.replaceAll('**', '')}**`;

export interface Callout {
  /** The type as it was written. */
  type: string;
  /** Markdown. An empty one hides the title, and none gives the type's own. */
  title?: string | undefined;
  fold?: 'open' | 'closed' | undefined;
  id?: string | undefined;
}

export function writeCallout(box: Callout, source: Line, content: Line[], scope: Scope): Line[] {
  const { page } = scope;
  const { words } = page.settings;
  const kind = calloutKind(box.type);
  if (!kind) page.unsupported('box', source);
  const type = typeOfKind(kind ?? 'note');
  const word = kind
    ? sayMarkdown(words, kind)
    : plain(box.type.charAt(0).toUpperCase() + box.type.slice(1));
  const title = box.title ? asInline(box.title, source, scope) : undefined;
  const label = title ? sayMarkdown(words, 'boxTitle', { kind: word, title: title.twin }) : word;

  const html = betweenTags(title?.text ?? word, scope);
  const heading = calloutTitle(
    type,
    title ? `<span>${html}</span>` : html,
    box.fold ? 'summary' : 'p',
  );
  const tag = box.fold ? 'details' : 'div';
  const attributes = [
    `class="vt-callout vt-callout-${type}"`,
    box.id && `id="${escape(box.id)}"`,
    box.fold ? box.fold === 'open' && 'open' : 'role="note"',
  ];
  page.needsStyles ||= Boolean(box.fold);
  return [
    madeFrom(source, `<${tag} ${attributes.filter(Boolean).join(' ')}>`, bold(label)),
    madeFrom(source),
    ...markup(source, ...(box.title === '' && !box.fold ? [] : [heading]), '<div>'),
    ...scope.blocks(trimBlanks(content), scope),
    madeFrom(source),
    ...markup(source, '</div>'),
    madeFrom(source, `</${tag}>`, ''),
  ];
}

export interface Tab {
  /** Markdown. */
  label: string;
  source: Line;
  content: Line[];
  isDefault?: boolean;
}

const isOneFence = (lines: Line[]): boolean =>
  lines.length > 0 && fenceAt(lines, 0)?.close === lines.length - 1;

/** The same markup as `<CodeTabs>` has, so that one script and one remembered choice serve both. */
export function writeTabs(tabs: Tab[], scope: Scope): Line[] {
  const { page } = scope;
  const { source } = tabs[0]!;
  const prefix = `${page.idPrefix}-${++page.tabSets}`;
  const selected = Math.max(
    0,
    tabs.findIndex(({ isDefault }) => isDefault),
  );
  const panels = tabs.map((tab, index) => {
    const { text, twin } = asInline(tab.label || String(index + 1), tab.source, scope);
    // A button can hold no link, so a label is text.
    const label = escape(
      DomUtils.textContent(parseDocument(inlineHtml(text, scope))).trim(),
    ).replace(/[\\`*_~[{}:]/g, asReference);
    const content = trimBlanks(scope.blocks(trimBlanks(tab.content), scope));
    return { id: `${prefix}-${index}`, label, twin: bold(twin), content, source: tab.source };
  });
  const isCode = panels.every(({ content }) => isOneFence(content));
  const name = sayHtml(page.settings.words, isCode ? 'codeTabs' : 'tabs');
  const buttons = panels.map(
    ({ id, label }, index) =>
      `<button type="button" role="tab" id="${id}-tab" aria-controls="${id}" aria-selected="${index === selected}">${label}</button>`,
  );
  page.needsStyles = true;
  return [
    madeFrom(
      source,
      `<div class="tabs ${isCode ? 'vt-code-tabs' : 'vt-content-tabs'}">`,
      panels[0]!.twin,
    ),
    madeFrom(source),
    ...markup(
      source,
      `<div class="tabs-headers" role="tablist" aria-label="${name}" data-pagefind-ignore="">${buttons.join('')}</div>`,
      '<div class="tabs-contents">',
    ),
    ...panels.flatMap(({ id, label, twin, content, source }, index) => [
      madeFrom(
        source,
        `<div role="tabpanel" id="${id}" aria-labelledby="${id}-tab" data-label="${label}">`,
        index === 0 ? '' : twin,
      ),
      madeFrom(source),
      ...content,
      madeFrom(source),
      ...markup(source, '</div>'),
    ]),
    ...markup(source, '</div>'),
    madeFrom(source, '</div>', ''),
  ];
}
