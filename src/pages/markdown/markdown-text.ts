import { longestTickRun, plain, sayMarkdown } from '../../base/markdown-text.ts';
import type { PlainWordKey, Words } from '../../base/words/word-model.ts';

export { inlineCode, plain, sayMarkdown, table } from '../../base/markdown-text.ts';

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
