import { joinLines } from './text.ts';
import { sayWith, type Say } from './words/say.ts';
import type { PlainWordKey, Words } from './words/word-model.ts';

const longestTickRun = (text: string): number =>
  Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));

export const plain = (text: string): string => text.replace(/[\\`*_[\]<]|&(?=#?\w+;)/g, '\\$&');

/** One of the site's texts, as Markdown. The values are Markdown already. */
export const sayMarkdown: Say = sayWith(plain);

export function inlineCode(text: string | undefined): string {
  if (!text) return '';
  const ticks = '`'.repeat(longestTickRun(text) + 1);
  return ticks.length > 1 ? `${ticks} ${text} ${ticks}` : `\`${text}\``;
}

export const tableLine = (cells: string[]): string =>
  `| ${cells.map((cell) => joinLines(cell.replaceAll('|', '\\|'))).join(' | ')} |`;

export const table = (headings: string[], rows: string[][]): string =>
  [headings, headings.map(() => '---'), ...rows].map(tableLine).join('\n');

/** A line in bold, which stands for the heading of a box of the kind `word`. */
export function boxTitle(words: Words, word: PlainWordKey, title?: unknown): string {
  const kind = sayMarkdown(words, word);
  const hasTitle = typeof title === 'string' && title;
  return `**${hasTitle ? sayMarkdown(words, 'boxTitle', { kind, title: plain(title) }) : kind}**`;
}

export function fenced(code: string, language: string): string {
  const fence = '`'.repeat(Math.max(3, longestTickRun(code) + 1));
  return `${fence}${language}\n${code}\n${fence}`;
}

/** A character as a reference, which neither Markdown nor MDX takes for syntax. */
export const asReference = (character: string): string => `&#${character.codePointAt(0)};`;
