import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { afterAll, expect, test } from 'vitest';
import { writeFiles } from '../../base/files/write-files.ts';
import { wordsFor } from '../../base/words/site-words.ts';
import { describeTokens } from './describe-tokens.ts';

const root = realpathSync(mkdtempSync(`${tmpdir()}/vitrine-tokens-`));
afterAll(() => rmSync(root, { recursive: true }));

function read(css, request = {}, files = {}) {
  writeFiles(root, Object.entries({ 'a.css': css, ...files }));
  return describeTokens(
    { root, aliases: {} },
    `${root}/content/a.mdx`,
    { from: 'a.css', ...request },
    wordsFor('en'),
  ).rows;
}

test.each([
  '.dark { --a: blue } :root { --a: red }',
  ':host { --a: red; &[data-theme="dark"] { --a: blue } }',
  ':root { --a: blue } .light { --a: red }',
  '@theme { --a: red } @media (prefers-color-scheme: dark) { :root:not(.light) { --a: blue } }',
  '.b { --a: var(--no, light-dark(red, blue)) } .b:hover { --a: pink } @media print { .b { --a: tan } }',
  '@property --a { initial-value: red } .theme-dark { --a: blue }',
  ':root { --a: var(--_b, light-dark(red, blue)); --_b: var(--_c, tan); --_c: var(--_b, tan) }',
])('reads both schemes of %s', (css) => {
  expect(read(css)).toMatchObject([{ values: [{ value: 'red' }, { value: 'blue' }] }]);
});

test.each([
  ['#777', '#777777', 4.47],
  ['hsl(0 0% 0% / 50%)', '#00000080', 3.97],
  ['color-mix(in srgb, black 50%, transparent)', '#00000080', 3.97],
  ['color-mix(in srgb, red 20%, blue)', '#3300cc', expect.any(Number)],
  ['oklch(0 0 0)', '#000000', 21],
  ['currentColor', undefined, undefined],
  ['rgb(from red r g 0)', undefined, undefined],
])('measures %s', (value, colour, ratio) => {
  const [light] = read(`:root { --a: ${value}; --bg: white }`)[0].values;
  expect([light.swatch?.colour, light.contrasts[0]?.ratio]).toEqual([colour, ratio]);
});

test('follows imports into packages, and reads comments', () => {
  const tokens = read(
    '@import "kit/theme";',
    {},
    {
      'node_modules/kit/package.json': '{ "exports": { "./*": { "style": "./css/*.css" } } }',
      'node_modules/kit/css/theme.css':
        ':root {\n/** Above */\n--a: 0;\n--b: 0; /* After */\n--c: 0 }',
    },
  );
  expect(tokens.map((token) => token.description)).toEqual(['Above', 'After', '']);
});

test('explains faults', () => {
  expect(() => read('\n@import "gone.css";')).toThrow(/a\.css:2: .*not found/);
  expect(() => read('\n:root {')).toThrow(/a\.css:2: .*not valid CSS/);
  expect(() => read('a { --ink: red }', { prefix: '--inc' })).toThrow('Did you mean "--ink"');
  expect(() => read('a { --ink: red }', { against: '--inc' })).toThrow('neither a colour');
});

test("leaves out Tailwind's tokens unless they are asked for, and still resolves them", () => {
  const files = {
    'node_modules/tailwindcss/package.json': '{ "style": "index.css" }',
    'node_modules/tailwindcss/index.css': '@import "./theme.css";',
    'node_modules/tailwindcss/theme.css': '@theme default { --color-red: red; --radius: 1px }',
  };
  const css = '@import "tailwindcss"; @theme { --color-brand: var(--color-red); --radius: 2px }';
  const rows = (request) =>
    read(css, request, files).map(({ name, values }) => `${name}: ${values[0].value}`);
  expect(rows({})).toEqual(['--color-brand: red', '--radius: 2px']);
  expect(rows({ prefix: '--color' })).toEqual(['--color-brand: red']);
  expect(rows({ prefix: '--color-r' })).toEqual(['--color-red: red']);
  expect(rows({ from: 'tailwindcss' })).toEqual(['--color-red: red', '--radius: 1px']);
});

test('finds a stylesheet by an alias', () => {
  const files = {
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./styles/*"] } } }',
    'styles/b.css': ':root { --b: 0 }',
  };
  expect(read('', { from: '@/b.css' }, files)).toMatchObject([{ name: '--b' }]);
});
