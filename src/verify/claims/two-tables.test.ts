import { expect, test } from 'vitest';
import { exampleCaption, keyboardTwin } from '../../base/manifest/keyboard-twin.ts';
import { wordsFor } from '../../base/words/site-words.ts';
import { withTableClaims } from './edit-html.ts';
import { twinWithTableClaims } from './edit-twin.ts';

const words = wordsFor('en');
// The two tables read alike, as those of one pattern do.
const rows = ['ours', 'theirs'].map((example) => ({ example, keys: ['Home'], does: 'Goes home.' }));
const page = {
  table: { rows },
  rowChecks: rows.map((row, at) => ({
    row,
    key: 'Home',
    barePage: { label: ['React', 'HTML'][at] },
  })),
};
const evidenceWith = (failing) => ({
  browsers: ['chromium'],
  results: { of: ({ row }) => ({ problems: row.example === failing ? ['It stayed.'] : [] }) },
});

const tableOf = (index) =>
  `<table class="vt-keyboard"><tr><th></th><td><div></div><div data-keyboard-result="${index}"></div></td></tr></table>`;
const twinOf = (row) => exampleCaption(row.example, words) + keyboardTwin([row], words);

test.each([
  ['page', withTableClaims, [0, 1].map(tableOf)],
  ['twin', twinWithTableClaims, rows.map(twinOf)],
])('each of two tables in a %s tells only of its own rows, run after run', (_, write, tables) => {
  const built = tables.join('\n\nBETWEEN\n\n');
  const first = write(built, page, evidenceWith('theirs'), words);
  const [ours, theirs] = first.split('BETWEEN');
  expect(ours.match(/(Passed|Failed) in [^.]*/g)).toEqual(['Passed in Chromium (React)']);
  expect(theirs.match(/(Passed|Failed) in [^.]*/g)).toEqual(['Failed in Chromium (HTML)']);

  const later = evidenceWith('ours');
  expect(write(first, page, later, words)).toBe(write(built, page, later, words));
});
