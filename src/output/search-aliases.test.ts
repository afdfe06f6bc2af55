import fc from 'fast-check';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { aliasFinder, withoutAliases } from '../theme/search/aliases.ts';
import { spellingOf } from '../theme/search/spelling.ts';
import { withAliases } from './search-aliases.ts';

const textOf = (html) => DomUtils.textContent(parseDocument(html)).replace(/\s+/g, ' ');
const indexed = (html, lang) =>
  withAliases(`<div data-pagefind-body>${html}</div>`, aliasFinder(spellingOf(lang)));

test('aliases go before each block, and not into what is left out', () => {
  const html = '<ul><li>键<b>盘</b><p>卡片</p>表单</li></ul><p data-pagefind-ignore>其他</p>';
  expect(textOf(indexed(html, 'zh')).replace(/\u2063 (.*?) \u2064/g, '[$1]')).toBe(
    ' [键盘 盘] 键盘 [卡片 片] 卡片 [表单 单] 表单其他',
  );
});

test('a page keeps its text, whatever it holds', () => {
  const piece = fc.constantFrom(
    ...'<p> </p> <li> <b> </b> <br> <hr> <h2> &lt; &amp; 键盘 ﾊﾞ 𠮷 l’été Größe الزر'.split(' '),
    ' ',
  );
  const letters = (html) => withoutAliases(textOf(html)).replaceAll(' ', '');
  fc.assert(
    fc.property(fc.array(piece), fc.constantFrom('ja', 'de', 'ar'), (pieces, lang) => {
      expect(letters(indexed(pieces.join(''), lang))).toBe(letters(pieces.join('')));
    }),
    { seed: 1, numRuns: 300 },
  );
});
