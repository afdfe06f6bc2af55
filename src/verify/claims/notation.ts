import { escape } from 'html-escaper';
import { inlineCode, plain, sayMarkdown } from '../../base/markdown-text.ts';
import { sayHtml, type Say } from '../../base/words/say.ts';

/** How results are written: as HTML in a page, or as Markdown in its twin. */
export interface Notation {
  say: Say;
  text(text: string): string;
  /** A demo's own text, which may run the other way. */
  foreign(text: string): string;
  code(text: string): string;
  /** Sentences that stand on a line of their own. */
  lines(lines: Line[]): string;
}

export interface Line {
  markup: string;
  className?: string | undefined;
}

export const html: Notation = {
  say: sayHtml,
  text: escape,
  foreign: (text) => `<bdi>${escape(text)}</bdi>`,
  code: (text) => `<code>${escape(text)}</code>`,
  lines: (lines) =>
    lines
      .map(
        ({ markup, className }) =>
          `<span${className ? ` class="${className}"` : ''}>${markup}</span>`,
      )
      .join(' '),
};

export const markdown: Notation = {
  say: sayMarkdown,
  text: plain,
  foreign: (text) => plain(text).replaceAll('~', '\\~'),
  code: inlineCode,
  lines: (lines) => lines.map(({ markup }) => markup).join(' '),
};
