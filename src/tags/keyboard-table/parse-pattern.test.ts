import { expect, test } from 'vitest';
import { sampleSite } from '../../../tests/support/sample-site.ts';
import { patternNames, patternRows } from '../../base/manifest/pattern-rows.ts';
import { translations, wordsFor } from '../../base/words/site-words.ts';
import { parseRows } from './parse-rows.ts';

function read(text, lang = 'en', own = {}) {
  const faults = [];
  const rows = parseRows(text, 'keyboard.yaml', faults, { lang, words: wordsFor(lang, own) });
  return { rows, faults: faults.map(({ message }) => message) };
}

const entry = '- pattern: tabs\n  example: basic\n';
const everyPattern = patternNames.map((name) => entry.replace('tabs', name)).join('');
const rowNamed = ({ rows }, name) => rows.find(({ pattern }) => pattern.row === name);
const textsOf = ({ does, behaviours = {} }) => [does, ...Object.values(behaviours)];

test('a pattern becomes its rows, in its place among those of the author', () => {
  const own = '- { keys: F2, does: Renames., example: basic, expect: { focused: textbox } }\n';
  const { rows, faults } = read(own + entry + own);
  expect(faults).toEqual([]);
  expect(rows.map(({ line, pattern }) => [line, pattern?.row])).toEqual([
    [1, undefined],
    ...Object.keys(patternRows.tabs).map((row) => [2, row]),
    [4, undefined],
  ]);
});

test('before a run, no row claims an optional key or one of several behaviours', () => {
  for (const { pattern, does, behaviours } of read(everyPattern).rows) {
    const { isOptional } = patternRows[pattern.name][pattern.row];
    expect(does.startsWith('If supported: ')).toBe(Boolean(isOptional));
    if (isOptional) expect(Object.keys(behaviours).length).toBeGreaterThan(1);
    expect(does).not.toMatch(/Selection follows|selection does not|wraps around/);
  }
});

test.each(Object.keys(translations).filter((lang) => lang !== 'en'))(
  '%s has the same rows, all in its own words',
  (lang) => {
    const [english, translated] = [read(everyPattern).rows, read(everyPattern, lang).rows];
    expect(translated.map(({ pattern }) => pattern)).toEqual(english.map(({ pattern }) => pattern));
    const inEnglish = new Set(english.flatMap(textsOf));
    expect(
      translated
        .flatMap(textsOf)
        .filter((text) => inEnglish.has(text) || /[{}]|undefined/.test(text)),
    ).toEqual([]);
  },
);

test('a right-to-left site shows mirrored arrows, and a run may press any other', () => {
  expect(rowNamed(read(entry, 'ar'), 'next')).toMatchObject({
    keys: ['ArrowLeft'],
    otherKeys: ['ArrowRight', 'ArrowUp', 'ArrowDown'],
  });
});

test('the words of a site stay text', () => {
  expect(rowNamed(read(entry, 'en', { patternTabEnter: '<b>*In*' }), 'enter').does).toBe(
    '\\<b>\\*In\\*',
  );
});

const full = `${entry}  target: tablist "Plan"\n  skip:\n    wrap-next: See ticket #2.\n`;

test('a target goes with every row, and a reason with the row that is skipped', () => {
  const { rows } = read(full);
  expect(rows.every(({ widget }) => widget.name === 'Plan')).toBe(true);
  expect(rows.filter(({ skipped }) => skipped)).toMatchObject([
    { pattern: { row: 'wrap-next' }, skipped: 'See ticket #2.' },
  ]);
});

test.each([
  ['no-break spaces', full.replace(/^ +|(?<=^-|:) /gm, (spaces) => '\u00a0'.repeat(spaces.length))],
  ['wide colons', full.replace(/: ?/g, '：')],
  ['a capital', full.replace('tabs', 'Tabs')],
  ['skips as a list', full.replace('wrap-next', '- wrap-next')],
])('an entry reads the same with %s', (_, text) => expect(read(text)).toEqual(read(full)));

test.each([
  [
    entry.replace('tabs', 'tab'),
    /:1: Unknown pattern "tab".\n.*Did you mean "tabs"\? .*slider, tooltip\./,
  ],
  [entry.replace('tabs', 'carousel'), new RegExp(`are: ${patternNames.join(', ')}\\.`)],
  [entry.replace('tabs', 'constructor'), /Unknown pattern/],
  [entry.replace('tabs', '[tabs, dialog]'), /:1: This value must be text/],
  [entry.replace('tabs', ''), /:1: "pattern" is empty/],
  [entry.replace('pattern', 'patern'), /:1: Unknown field "patern".\n.*Did you mean "pattern"/],
  ['- pattern: tabs', /:1: This pattern has no "example"/],
  [`${entry}  keys: Tab`, /:3: Unknown field "keys".\n.*start a new entry/],
  [`${entry}  target: tabs`, /:3: "tabs" is not a role/],
  [
    `${entry}  skip:\n    Home: Unused.`,
    /:4: Unknown row "Home".\n.*rows of tabs are: enter, .*remove\./,
  ],
  [`${entry}  skip: first`, /:3: The row "first" is skipped with no reason/],
  [`${entry}  skip:\n    first:`, /:4: The row "first" is skipped with no reason/],
  [`${entry}  skip:\n    first: " "`, /:4: The row "first" is skipped with no reason/],
  [`${entry}  skip:\n    first: true`, /:4: The row "first" is skipped with no reason/],
])('%j is one fault, with a remedy', (text, message) => {
  expect(read(text).faults).toEqual([expect.stringMatching(message)]);
});

test('an example that does not exist is reported once, not for each row', () => {
  const { faults } = sampleSite({ 'index.mdx': '<KeyboardTable />', 'keyboard.yaml': entry });
  expect(faults.map(({ message }) => message)).toEqual([
    expect.stringContaining('keyboard.yaml:2:'),
  ]);
});
