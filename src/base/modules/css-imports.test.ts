import { expect, test } from 'vitest';
import { importsOfCss, readImport } from './css-imports.ts';

test.each([
  [
    `@import "a b.css";@IMPORT'c.css';\n@import /* d */ url( e.css ) print;`,
    ['a b.css', 'c.css', 'e.css'],
  ],
  ['@import url("https://example.com/css?wght@400;700")', ['https://example.com/css?wght@400;700']],
  [`/* @import "a.css"; */ p::after { content: "@import b.css;" }`, []],
  ['@import "a.css"; p { color: rgb(', ['a.css']],
  ['// @import "a.css";', []],
  ['@import', []],
])('%j imports %j', (css, urls) => expect(importsOfCss(css)).toEqual(urls));

test('an import has conditions after its URL', () => {
  expect(readImport('url("a.css") layer(base) print')).toEqual({
    url: 'a.css',
    conditions: ' layer(base) print',
  });
});
