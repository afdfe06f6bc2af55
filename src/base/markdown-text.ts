import { sayWith, type Say } from './words/say.ts';

export const longestTickRun = (text: string): number =>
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
  `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replace(/\s*\n\s*/g, ' ')).join(' | ')} |`;

export const table = (headings: string[], rows: string[][]): string =>
  [headings, headings.map(() => '---'), ...rows].map(tableLine).join('\n');
