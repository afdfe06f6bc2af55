import { selectAll } from 'css-select';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { wordsFor } from '../../base/words/site-words.ts';
import { arrangeParts } from './arrange-parts.ts';

const markup = {
  text: '<p>Text</p>',
  code: '<div class="vt-code"></div>',
  example:
    '<div class="vt-example" data-choices=\'[{"label":"HTML"}]\'><h2 id="own">Own</h2></div>',
  'vue-example': '<div class="vt-example" data-choices=\'[{"label":"Vue"}]\'></div>',
  advice: '<div class="vt-advice-grid"><div class="vt-advice vt-advice-do"></div></div>',
  keys: '<table class="vt-reference vt-keyboard"></table>',
  tokens: '<table class="vt-reference vt-tokens"></table>',
  unknown: '<table data-props-for></table>',
  boxed: '<details><table data-props-for="Vue"></table></details>',
};

/** `##a` is a heading, and any other word that is not listed above is a table for that framework. */
function arrange(outline, lang = 'en') {
  const html = outline
    .split(' ')
    .map((word) => {
      const [, hashes, id] = /^(#*)(.*)/.exec(word);
      if (hashes) return `<h${hashes.length} id="${id}">${id}</h${hashes.length}>`;
      return markup[word] ?? `<table data-props-for="${word}"></table>`;
    })
    .join('\n');
  const page = arrangeParts(html, { frameworks: ['HTML', 'React', 'Vue'] }, wordsFor(lang));
  const document = parseDocument(page.html);
  return {
    ...page,
    links: page.jumps.map(({ label, id }) => `${label} #${id}`),
    sections: selectAll('[data-shown-with]', document).map((section) => {
      const ids = selectAll('[id]', section).map(({ attribs }) => attribs.id);
      const isShown = !DomUtils.hasAttrib(section, 'data-waiting');
      return [section.attribs['data-shown-with'] + (isShown ? '*' : ''), ...ids].join(' ');
    }),
    isUnchanged: page.html === html,
  };
}

test('links lead to the parts by where their tags are, in the language of the site', () => {
  const outline =
    'example ##a code ##b text advice ##c text ##d ###e example ##f unknown ##g keys ##h ###i React ###j React ##k tokens';
  expect(arrange(outline, 'de').links).toEqual([
    'Richtlinien #b',
    'Beispiele #d',
    'Tastatur #g',
    'Referenz #h',
  ]);
});

test.each([
  ['##a ###b example ##c React', ['Examples #a', 'Reference #c']],
  ['example ##a code ##b text ##c React', ['b #b', 'Reference #c']],
  ['example React', ['Reference #vt-reference']],
  ['example ##a React ##b HTML', ['Reference #vt-frameworks']],
  ['##a text ##b React', []],
])('%s has the links %j, each with a target', (outline, links) => {
  const page = arrange(outline);
  expect(page.links).toEqual(links);
  for (const { id } of page.jumps) expect(page.html).toContain(`id="${id}"`);
});

test.each([
  ['##a ###b React ###c unknown ##d text HTML ##e tokens', ['React a b c', 'HTML* d']],
  ['##a ###b React ###c Vue ###d unknown', ['React* b', 'Vue c']],
  ['##a ###b React ###c tokens ##d Vue', ['React* b', 'Vue d']],
  ['##a ###b React ###c all ##d Vue', ['React* b', 'Vue d']],
  ['vue-example ##a HTML ##b Vue', ['HTML a', 'Vue* b']],
  ['##a text React Vue', ['React*', 'Vue']],
])('%s has the sections %j', (outline, sections) => {
  expect(arrange(outline).sections).toEqual(sections);
});

test.each([
  ['one framework', '##a React ##b React ##c unknown'],
  ['text between the tables', '##a text React text Vue'],
  ['a table beside an example', '##a example React ##b Vue'],
  ['a table in a box of the author', '##a React ##b boxed'],
])('nothing is hidden with %s', (_, outline) => {
  expect(arrange(outline).sections).toEqual([]);
});

test('a page with nothing to mark keeps its HTML', () => {
  expect(arrange('example ##a text advice ##b React').isUnchanged).toBe(true);
});

test('the outline keeps the top heading of each framework', () => {
  expect([...arrange('##a ###b React ##c ###d HTML').owners.keys()]).toEqual(['b', 'd']);
});
