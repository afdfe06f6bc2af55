import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sampleSite } from '../../../tests/support/sample-site.ts';
import { parseOptions } from '../options/parse-options.ts';
import { checkWords } from './check-words.ts';
import { directionOf } from './language.ts';
import { en } from './languages/en.ts';
import { runsOf } from './left-to-right.ts';
import { anyOf, say, sayHtml } from './say.ts';
import { translations, wordsFor } from './site-words.ts';

const placeholders = (text) => ((text.other ?? text).match(/\{\w+\}/g) ?? []).sort();

test.each(Object.entries(translations))('%s has every key and placeholder', (lang, words) => {
  const shapeOf = (list) =>
    Object.fromEntries(Object.entries(list).map(([key, text]) => [key, placeholders(text)]));
  expect(shapeOf(words)).toEqual(shapeOf(en));
  expect(checkWords(words, lang)).toEqual([]);
});

test.each([
  ['fr-CA', 'Rechercher'],
  ['DE', 'Suchen'],
  ['es-419', 'Buscar'],
  ...['zh', 'zh-CN', 'zh-SG', 'zh-Hans-HK'].map((lang) => [lang, '搜索']),
  ...['zh-TW', 'zh-HK', 'zh-Hant', 'zh-Hant-CN'].map((lang) => [lang, '搜尋']),
  ...['pt-BR', 'he', 'qaa'].map((lang) => [lang, 'Search']),
])('%s searches with "%s"', (lang, word) => {
  expect(say(wordsFor(lang), 'search')).toBe(word);
});

test('the direction follows the script', () => {
  const rightToLeft = ['ar', 'ar-EG', 'he', 'fa', 'ur', 'ckb', 'dv', 'yi', 'az-Arab'];
  const all = [...rightToLeft, 'en', 'az', 'ku', 'ar-Latn', 'ja', 'qaa'];
  expect(all.filter((lang) => directionOf(lang) === 'rtl')).toEqual(rightToLeft);
});

test('plurals follow the language that the text is in', () => {
  const counted = (words, ...counts) => counts.map((count) => say(words, 'searchCount', { count }));
  expect(counted(wordsFor('ar'), 1, 2, 3, 11)).toEqual([
    'نتيجة واحدة',
    'نتيجتان',
    '3 نتائج',
    '11 نتيجة',
  ]);
  expect(counted(wordsFor('ru'), 1, 21)).toEqual(['1 result', '21 results']);
  const searchCount = { one: '{count} ответ', other: '{count} ответов' };
  expect(counted(wordsFor('ru', { searchCount }), 21, 5)).toEqual(['21 ответ', '5 ответов']);
});

test('words and values stay text, and lists are joined in the language', () => {
  const words = wordsFor('de', { lastUpdated: '<b> & {date}' });
  expect(sayHtml(words, 'lastUpdated', { date: '<time>' })).toBe('&lt;b&gt; &amp; <time>');
  expect(say(words, 'boxTitle', { kind: '{title}', title: '$&' })).toBe('{title}: $&');
  expect(say(words, 'onlyIn', { frameworks: ['A', 'B', 'C'] })).toBe('nur A, B und C');
  expect(anyOf(words, ['A', 'B'])).toBe('A oder B');
});

test.each([
  [{ serach: 'a' }, /:5: .*no key "serach"\.\n.*Did you mean "search"/],
  [{ 'On this page': 'a' }, /:5: .*\n.*Did you mean "onThisPage"/],
  [{ constructor: 'a' }, /no key "constructor"/],
  [{ search: '' }, /:5: .*"words.search" cannot be ""/],
  [{ search: { other: 'a' } }, /Give a text in quotes/],
  [{ search: 'a {query}' }, /placeholder, \{query\}\.\n.*has none/],
  [{ searchNothing: '{qeury}' }, /:5: .*\n.*Did you mean "\{query\}"/],
  ...['{{query}}', '{ query }', '${query}', '{query', '%s'].map((text) => [
    { searchNothing: text },
    /unknown placeholder.*\n.*\{query\}/,
  ]),
  [{ searchCount: { one: 'a' } }, /no "other" form/],
  [{ searchCount: { few: 'a', other: 'b' } }, /"few", that the language "en" does not have/],
  [['a'], /Give an object/],
])('the words %j are refused with their line and a hint', (words, message) => {
  const { root } = sampleSite({});
  const lines = [
    'vitrine({',
    "title: 'A search',",
    'words: {',
    "menu: 'search',",
    `"${Object.keys(words)[0]}": 0`,
  ];
  writeFileSync(`${root}/astro.config.mjs`, lines.join('\n'));
  expect(() => parseOptions({ title: 'A', words }, root)).toThrow(message);
});

test.each([
  ['الدالة open()', ['open()']],
  ['استخدم --gap أو <slot /> أو .card.', ['--gap', '<slot />', '.card']],
  ['لغة C++, ثم', ['C++']],
  ['توابع (Array methods)', ['(Array methods)']],
  ['مكتبة (مثل React).', []],
  ['مكتبة (React مثلا) و "Vue أيضا"', []],
  ['الخطوة 1: HTML.', []],
])('in "%s", %j runs left to right', (text, code) => {
  const runs = runsOf(text);
  expect(runs.map((run) => run.text).join('')).toBe(text);
  expect(runs.filter((run) => run.isLeftToRight).map((run) => run.text)).toEqual(code);
});
