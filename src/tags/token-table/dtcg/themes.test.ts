import { expect, test } from 'vitest';
import { linesOf, tableOf } from './sample-tokens.test-support.ts';

const is = ($value, more) => ({ $value, ...more });
const lines = (files, request) => linesOf(tableOf(files, request));

const files = {
  'base.json': { link: is('{ink}'), gap: is('8px') },
  'themes/light.json': { ink: is('#000') },
  'themes/dark.json': { ink: is('#fff'), glow: is('red') },
};
const resolver = {
  version: '2025.10',
  sets: { base: { sources: [{ $ref: 'base.json' }] } },
  modifiers: {
    theme: {
      contexts: { dark: [{ $ref: 'themes/dark.json' }], light: [{ $ref: './themes/light.json' }] },
      default: 'light',
    },
  },
  resolutionOrder: [
    { $ref: '#/sets/base' },
    { $ref: '#/modifiers/theme' },
    { type: 'modifier', name: 'size', contexts: { roomy: [], compact: [{ gap: is('4px') }] } },
  ],
};
const resolved = (request, changes) =>
  lines({ ...files, 'a.json': { ...resolver, ...changes } }, request);

test("a resolver's modifiers are shown where they change a row", () => {
  expect(resolved({ prefix: 'link' })).toEqual(['dark | light', 'link: #fff | #000']);
  expect(resolved({ prefix: 'gap' })).toEqual(['roomy | compact', 'gap: 8px | 4px']);
  expect(resolved({ prefix: 'link gap' })).toEqual([
    'light, roomy | dark | compact',
    'link: #000 | #fff | #000',
    'gap: 8px | 8px | 4px',
  ]);
  expect(resolved({ prefix: 'link gap', themes: 'dark+compact' })).toEqual([
    'dark+compact',
    'link: #fff',
    'gap: 4px',
  ]);
});

test.each([
  [{ themes: 'drak' }, {}, /no theme named "drak".*mean "dark"/s],
  [{}, { resolutionOrder: [{ $ref: '#/sets/bass' }] }, /does not exist.*mean "base"/s],
  [{}, { resolutionOrder: undefined }, /"resolutionOrder" is not a list/],
  [{}, { sets: { base: { sources: [{ $ref: '#/sets/base' }] } } }, /leads back/],
  [{}, { sets: { base: { sources: [{ $ref: '#/modifiers/theme' }] } } }, /refers to a modifier/],
  [{}, { modifiers: { theme: { contexts: {} } } }, /"theme" has no contexts/],
  [{}, { modifiers: { theme: { contexts: { a: [] }, default: 'b' } } }, /not one of its contexts/],
])('a fault in a resolver is explained (%#)', (request, changes, message) => {
  expect(() => resolved(request, changes)).toThrow(message);
});

test.each([
  { from: 'base.json', themes: 'themes/*.json' },
  { from: '**/*.json', themes: 'themes/light.json themes/dark.json' },
  { from: '../base.json', themes: { light: 'themes/light.json', dark: '../themes/dark.json' } },
])('each theme can have a file: %j', (request) => {
  expect(lines(files, request)).toEqual([
    'light | dark',
    'link: #000 | #fff',
    'gap: 8px | 8px',
    'ink: #000 | #fff',
    'glow:  | red',
  ]);
});

test('one theme is shown beside the default', () => {
  const request = { from: 'themes/light.json', themes: 'themes/dark.json', prefix: 'ink' };
  expect(lines(files, request)).toEqual(['default | dark', 'ink: #000 | #fff']);
});

test('two themes are not merged unasked', () => {
  expect(() => lines(files, { from: 'themes/*.json' })).toThrow(/"ink" is in both.*themes="/s);
});

test.each([
  [{ mode: { light: '#000', dark: '#fff' } }, 'light | dark'],
  [{ 'com.figma.kit': { modes: { day: '#000', night: is('#fff') } } }, 'day | night'],
  [{ modes: { dark: '#fff' } }, 'default | dark'],
])('modes in %j reach the aliases of their token', ($extensions, headings) => {
  const json = { ink: is('#000', { $extensions }), link: is('{ink}'), gap: is('1px') };
  expect(lines({ 'a.json': json }, { prefix: 'link' })).toEqual([headings, 'link: #000 | #fff']);
  expect(lines({ 'a.json': json }, { prefix: 'gap' })).toEqual(['Value', 'gap: 1px']);
});

test("Tokens Studio's sets and themes are read", () => {
  const ink = (value) => ({ ink: { value, type: 'color' } });
  const sets = {
    core: { black: { value: '#000' } },
    day: ink('{black}'),
    night: ink('rgba({black}, 0.5)'),
  };
  const $themes = ['day', 'night'].map((set) => ({
    name: set.toUpperCase(),
    selectedTokenSets: { core: 'source', [set]: 'enabled' },
  }));
  const row = 'ink: #000 | rgb(0 0 0 / 0.5)';
  expect(lines({ 'a.json': { ...sets, $themes } }, { prefix: 'ink' })).toEqual([
    'DAY | NIGHT',
    row,
  ]);
  expect(lines({ 'a.json': { ...sets, $themes: [] } }, { prefix: 'ink' })).toEqual([
    'day | night',
    row,
  ]);
});

test('only a theme that the tokens do not name is named in the language of the site', () => {
  const gap = (size) => ({ gap: { $type: 'dimension', $value: size } });
  const files = { 'a.json': gap('1px'), 'b.json': gap('2px') };
  const headings = (themes) => linesOf(tableOf(files, { themes }, 'de'))[0];
  expect(headings(undefined)).toBe('Wert');
  expect(headings({ wide: 'b.json' })).toBe('Standard | wide');
  expect(headings({ default: 'a.json', wide: 'b.json' })).toBe('default | wide');
});
