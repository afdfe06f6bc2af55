import { asReference } from '../../base/markdown-text.ts';
import { maskSpans } from './find-code.ts';
import { applyEdits, type Edit } from './lines.ts';

const cjk =
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\u3000-\u303f\uff00-\uffef]/u;
const punctuation = /[\p{P}\p{S}]/u;
const delimiterRun = /(?<=([^\s*~\\]))(\*+|~~)(?=([^\s*~]))/gu;

/**
 * CommonMark takes `**` beside punctuation for emphasis only if a space or punctuation is on its
 * other side, and Chinese, Japanese and Korean put no space there. A character reference starts
 * and ends with punctuation, so writing the letter as one satisfies the rule and shows the same.
 */
export function allowCjkEmphasis(text: string, format: 'md' | 'mdx'): string {
  if (!/[*~]/.test(text) || !cjk.test(text)) return text;
  const blank = (code: string): string => '`'.repeat(code.length);
  const prose = maskSpans(text).replace(/<[a-z][^\s<>]*:[^\s<>]*>/gi, blank);
  const masked = format === 'mdx' ? prose.replace(/\{[^}]*\}/g, blank) : prose;
  const edits = new Map<number, Edit>();
  for (const { 1: before, 2: run, 3: after, index } of masked.matchAll(delimiterRun)) {
    const closes = punctuation.test(before!);
    if (closes === punctuation.test(after!) || !cjk.test(before! + after!)) continue;
    const letter = closes ? after! : before!;
    const from = closes ? index + run!.length : index - letter.length;
    edits.set(from, { from, to: from + letter.length, text: asReference(letter) });
  }
  return applyEdits(text, [...edits.values()]);
}
