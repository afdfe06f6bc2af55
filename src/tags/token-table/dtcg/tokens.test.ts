import { expect, test } from 'vitest';
import { linesOf, tableOf } from './sample-tokens.test-support.ts';

const is = ($value, more) => ({ $value, ...more });
const px = (value) => ({ value, unit: 'px' });
const rowsOf = (json, files, request) => tableOf({ 'a.json': json, ...files }, request).rows;
const lines = (json, files, request) =>
  linesOf(tableOf({ 'a.json': json, ...files }, request)).slice(1);

test.each([
  ['color', '#05c', '#05c'],
  ['color', { colorSpace: 'srgb', components: [0, 0.4, 0.8], hex: '#000000' }, '#0066cc'],
  ['color', { colorSpace: 'srgb', components: [1, 0, 0], alpha: 0.5 }, 'rgb(255 0 0 / 0.5)'],
  ['color', { colorSpace: 'hsl', components: ['none', 0, 100] }, 'hsl(none 0% 100%)'],
  ['color', { colorSpace: 'oklch', components: [0.7, 0.1, 30], alpha: 0 }, 'oklch(0.7 0.1 30 / 0)'],
  ['color', { colorSpace: 'display-p3', components: [1, 0, 1] }, 'color(display-p3 1 0 1)'],
  ['dimension', { value: -0.5, unit: 'rem' }, '-0.5rem'],
  ['number', 0, '0'],
  ['fontFamily', ['Noto Sans', 'serif'], '"Noto Sans", serif'],
  ['cubicBezier', [0, 0, 1, 1], 'cubic-bezier(0, 0, 1, 1)'],
  ['border', { color: 'red', width: px(1), style: 'solid' }, '1px solid red'],
  [
    'gradient',
    [
      { color: 'red', position: 0 },
      { color: 'tan', position: 2 },
    ],
    'red 0%, tan 100%',
  ],
  ['shadow', [{ color: 'red', offsetX: 0, offsetY: px(2), inset: true }], 'inset 0 2px 0 0 red'],
  ['typography', { fontSize: px(12), lineHeight: 1.5 }, 'fontSize: 12px;\nlineHeight: 1.5'],
])('a %s of %j is written as CSS', ($type, value, text) => {
  const [{ values }] = rowsOf({ group: { $type, a: is(value) } });
  expect(values[0].value).toBe(text);
  expect(Boolean(values[0].swatch)).toBe($type === 'color');
});

test('tokens keep their order, in a file with comments', () => {
  expect(lines('// Steps\n{ "050": { $value: 1 }, "100": { $value: 2 }, }')).toEqual([
    '050: 1',
    '100: 2',
  ]);
});

test('aliases are followed along chains, into values and into other files', () => {
  const rows = rowsOf(
    {
      a: is('{b}'),
      b: { $ref: '#/c~1d' },
      'c/d': is({ $ref: 'more/b.json#/size/$value' }),
      part: is({ value: { $ref: '#/a/$value/value' }, unit: 'rem' }),
      shadow: is({ color: '{ink}', offsetX: '{a}', offsetY: '{a}' }),
    },
    { 'more/b.json': { size: is('{step}'), step: is(px(4)) }, 'c.json': { ink: is('red') } },
    { tokens: 'c.json' },
  );
  expect(rows.map(({ values }) => values[0])).toMatchObject([
    { value: '4px', chain: ['b', 'c/d', 'size', 'step'] },
    { value: '4px' },
    { value: '4px' },
    { value: '4rem', uses: ['a/value'] },
    { value: '4px 4px 0 0 red', uses: ['ink', 'a'] },
  ]);
});

test('groups hand down their type and deprecation, and extend each other', () => {
  const rows = rowsOf({
    old: {
      $type: 'fontWeight',
      $deprecated: 'Gone.',
      $description: 'Weights.',
      button: { $root: is('black'), kept: is('bold', { $deprecated: false }) },
    },
    new: { $extends: '{old.button}', kept: is('thin'), also: is('{new.$root}') },
  });
  expect(
    rows.map(({ name, deprecated, values }) => [name, deprecated, values[0].sample.weight]),
  ).toEqual([
    ['old.button.$root', 'Gone.', 900],
    ['old.button.kept', undefined, 700],
    ['new.$root', undefined, 900],
    ['new.kept', undefined, 100],
    ['new.also', undefined, 900],
  ]);
  expect(rows[0].groups).toEqual([{ name: 'old', description: 'Weights.' }]);
  expect(rows[0].values[0].swatch).toBeUndefined();
});

test('contrast is measured against the background, or what a colour stands on', () => {
  const color = { background: is('#000'), accent: is('#fff'), onAccent: is('#777') };
  expect(rowsOf({ color }).map(({ values }) => values[0].contrasts)).toMatchObject([
    [],
    [{ against: 'color.background', ratio: 21 }],
    [{ against: 'color.accent', ratio: 4.47 }],
  ]);
});

test("Style Dictionary's older format is read", () => {
  const size = { value: { value: '2px', comment: 'Thin.' }, wide: { value: '{size.value.value}' } };
  expect(lines({ size })).toEqual(['size.value: 2px', 'size.wide: 2px']);
  expect(rowsOf({ size })[0].description).toBe('Thin.');
});

test('an opacity beside a colour is applied, and another modifier is not passed over', () => {
  const $extensions = { 'studio.tokens': { modify: { type: 'darken', value: '0.2' } } };
  expect(
    lines({ a: is('#f00'), b: is('{a}', { alpha: 0.1 }), c: is('{a}', { $extensions }) }),
  ).toEqual(['a: #f00', 'b: rgb(255 0 0 / 0.1)', 'c: darken(#f00, 0.2)']);
});

test.each([
  ['{\n"a": { "$value": "{b}" },\n"b": { "$value": "{a}" } }', /a.json:2: .*cycle: a → b → a/],
  [{ a: is({ color: '{a}' }) }, /cycle: a → a/],
  [{ a: { $ref: '#/b' }, b: { $ref: '#/a' } }, /"\$ref" leads back/],
  [{ a: { $extends: '{b}' }, b: { $extends: '{a}' } }, /"\$extends" leads back/],
  [{ a: { x: is(1), b: { $extends: '{a}' } } }, /"\$extends" leads back/],
  [{ a: { $extends: '{b}' }, b: is(1) }, /names \{b\}, which is a token/],
  [{ ink: is(1), a: is('{inc}') }, /"a" refers to \{inc\}, which does not exist.*mean "ink"/s],
  [{ a: is('{constructor}') }, /does not exist/],
  [{ a: is('{near}') }, /It is in b.json. Add tokens="b.json"/],
  [{ g: { $root: is(1) }, a: is('{g}') }, /is a group.*\{g.\$root\}/s],
  [{ a: { $ref: 'gone.json#/a' } }, /a.json:1: The token file "gone.json" was not found/],
  [{ a: { $ref: 'https://example.com/a.json' } }, /is a URL/],
  ['{\n"a": 1\n"b": 2 }', /a.json:3: This is not valid JSON/],
  ['{ "a": run() }', /not valid JSON/],
  ['', /the file is empty/],
  ['[]', /not a JSON object/],
  [{ colors: { red: '#f00' } }, /has no design tokens.*"\$value"/s],
])('a fault is explained (%#)', (json, message) => {
  expect(() => rowsOf(json, { 'b.json': { near: is(1) } })).toThrow(message);
});

test('a prefix picks rows, and the faults of the others do not matter', () => {
  const json = { size: { a: is(1) }, broken: is('{gone}') };
  expect(lines(json, {}, { prefix: 'size.' })).toEqual(['size.a: 1']);
  expect(() => lines(json, {}, { prefix: 'sise' })).toThrow('Did you mean "size"');
});
