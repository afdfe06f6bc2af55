import { escape } from 'html-escaper';
import { runsOf } from '../base/words/left-to-right.ts';

/** A title or another plain text, as HTML in which any code still runs left to right. */
export function labelHtml(label: string, dir: 'ltr' | 'rtl'): string {
  if (dir === 'ltr') return escape(label);
  return runsOf(label)
    .map(({ text, isLeftToRight }) =>
      isLeftToRight ? `<bdi dir="ltr">${escape(text)}</bdi>` : escape(text),
    )
    .join('');
}
