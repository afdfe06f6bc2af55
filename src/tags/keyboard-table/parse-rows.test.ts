import { expect, test } from 'vitest';
import { parseKey } from './key-names.ts';
import { parseRows } from './parse-rows.ts';

function read(text) {
  const faults = [];
  return { rows: parseRows(text, 'keyboard.yaml', faults), faults };
}

const table = `- keys: [Enter, Space]
  does: Opens it.
  example: basic
  given:
    - focus: button "Open"
  expect:
    - { focused: button "Close" }`;

test.each([
  ['no-break spaces', table.replace(/(?<!Opens) /g, '\u00a0')],
  [
    'wide spaces and colons',
    table.replace(/^( *|- )(\w+): /gm, '$1$2：').replace('- f', '-\u3000f'),
  ],
  ['keys in lower case', table.replace('Enter, Space', 'enter, SPACE')],
])('a table reads the same with %s', (_, text) => {
  expect(read(table).faults).toEqual([]);
  expect(read(text)).toEqual(read(table));
});

test('a number sign in a description is not a comment, and a comment is', () => {
  const does = (text) => read(table.replace('Opens it.', text)).rows[0].does;
  expect([does('Selects row #2.'), does('Opens it. # To do')]).toEqual([
    'Selects row #2.',
    'Opens it.',
  ]);
});

test.each([
  ['shift + tab', 'Shift+Tab'],
  ['Ctrl+a', 'Control+a'],
  ['A', 'A'],
  ['Esc', 'Escape'],
  ['Page Down', 'PageDown'],
  ['Left Arrow', 'ArrowLeft'],
  ['↓', 'ArrowDown'],
  ['f6', 'F6'],
  ['Shift+-', 'Shift+-'],
])('%s is the key %s', (typed, key) => expect(parseKey(typed)).toBe(key));

test('a key that does not exist, or two in one, are still refused', () => {
  expect(() => parseKey('Entr')).toThrow('Did you mean "Enter"?');
  expect(() => parseKey('Enter Space')).toThrow('as a list');
});

test('a tab in the indentation is named', () => {
  expect(read(table.replaceAll('\n  ', '\n\t')).faults[0].message).toMatch(
    /^keyboard.yaml:2: .*A tab/,
  );
});
