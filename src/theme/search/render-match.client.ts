import { runsOf } from '../../base/words/left-to-right.ts';
import type { ExcerptPart } from './excerpt.ts';
import type { Match } from './to-match.ts';

function element(name: string, properties: object, ...children: Array<Node | string>): HTMLElement {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

/** The nodes for the text of `parts` from one offset to another. */
function slice(parts: ExcerptPart[], from: number, to: number): Array<Node | string> {
  let end = 0;
  return parts.flatMap(({ text, isMatch }) => {
    const start = end;
    end += text.length;
    const piece = text.slice(Math.max(0, from - start), Math.max(0, to - start));
    return !piece ? [] : isMatch ? element('mark', {}, piece) : piece;
  });
}

function renderText(className: string, given: string | ExcerptPart[]): HTMLElement {
  const parts = typeof given === 'string' ? [{ text: given, isMatch: false }] : given;
  const whole = parts.map(({ text }) => text).join('');
  const runs = document.dir === 'rtl' ? runsOf(whole) : [{ text: whole, isLeftToRight: false }];
  let end = 0;
  const nodes = runs.flatMap(({ text, isLeftToRight }) => {
    const inRun = slice(parts, end, (end += text.length));
    return isLeftToRight ? element('bdi', { dir: 'ltr' }, ...inRun) : inRun;
  });
  return element('span', { className }, ...nodes);
}

export const renderMatch = ({ url, title, context, excerpt }: Match, index: number): HTMLElement =>
  element(
    'a',
    { href: url, id: `vt-search-${index}`, role: 'option', tabIndex: -1 },
    renderText('vt-search-title', title),
    ' ',
    renderText('vt-search-context', context),
    ' ',
    renderText('vt-search-excerpt', excerpt),
  );
