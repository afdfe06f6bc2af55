import { sayWith, type Say } from '../../base/words/say.ts';
import type { PlainWordKey, Words } from '../../base/words/word-model.ts';

const longestRun = (text: string): number =>
  Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));

export const plain = (text: string): string => text.replace(/[\\`*_[\]<]|&(?=#?\w+;)/g, '\\$&');

/** One of the site's texts, as Markdown. The values are Markdown already. */
export const sayMarkdown: Say = sayWith(plain);

/** A line in bold, which stands for the heading of a box of the kind `word`. */
export function boxTitle(words: Words, word: PlainWordKey, title?: unknown): string {
  const kind = sayMarkdown(words, word);
  const hasTitle = typeof title === 'string' && title;
  return `**${hasTitle ? sayMarkdown(words, 'boxTitle', { kind, title: plain(title) }) : kind}**`;
}

export function inlineCode(text: string | undefined): string {
  if (!text) return '';
  const ticks = '`'.repeat(longestRun(text) + 1);
  return ticks.length > 1 ? `${ticks} ${text} ${ticks}` : `\`${text}\``;
}

export function fenced(code: string, language: string): string {
  const fence = '`'.repeat(Math.max(3, longestRun(code) + 1));
  return `${fence}${language}\n${code}\n${fence}`;
}

export function table(headings: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replace(/\s*\n\s*/g, ' ')).join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}
