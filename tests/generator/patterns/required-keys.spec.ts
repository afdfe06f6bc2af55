import { expect } from '@playwright/test';
import { patternNames, patternRows } from '../../../src/base/manifest/pattern-rows.ts';
import { rowsOf, test } from './bench.ts';

/** A reference widget in which every row applies, and selection needs a key of its own. */
const referenceOf = (pattern) => ({ pattern, hasSubmenu: true });

/** From now on, neither the component nor the browser acts on the key. */
const ignore = (page) =>
  page.evaluate(() => {
    for (const type of ['keydown', 'keyup']) {
      const swallow = (event) => {
        event.preventDefault();
        event.stopImmediatePropagation();
      };
      addEventListener(type, swallow, true);
    }
  });

const moves = { next: 'passed', previous: 'passed' };
const ends = { first: 'supported', last: 'supported' };
const wrapping = (behaviour) => ({ 'wrap-next': behaviour, 'wrap-previous': behaviour });
const dialog = {
  open: 'supported',
  next: 'supported',
  previous: 'supported',
  ...wrapping('wraps'),
  close: 'returns',
};
const outcomes = {
  tabs: {
    enter: 'passed',
    leave: 'panel',
    next: 'manual',
    previous: 'manual',
    ...wrapping('passed'),
    ...ends,
    select: 'manual',
    remove: 'unsupported',
  },
  dialog,
  alertdialog: dialog,
  disclosure: { open: 'passed', close: 'passed' },
  accordion: { open: 'multiple', close: 'closes', ...moves },
  'menu-button': {
    open: 'passed',
    'open-first': 'first',
    'open-last': 'unsupported',
    ...moves,
    ...wrapping('stops'),
    ...ends,
    'type-ahead': 'supported',
    'open-submenu': 'supported',
    'close-submenu': 'supported',
    activate: 'closes',
    'activate-with-space': 'unsupported',
    close: 'passed',
    leave: 'passed',
  },
  listbox: {
    enter: 'passed',
    next: 'manual',
    previous: 'manual',
    ...wrapping('stops'),
    ...ends,
    'type-ahead': 'supported',
    select: 'selects',
    extend: 'inapplicable',
    'select-all': 'inapplicable',
  },
  combobox: {
    enter: 'passed',
    open: 'enters',
    'open-last': 'last',
    'open-with-alt': 'supported',
    ...moves,
    ...wrapping('wraps'),
    first: 'caret',
    last: 'caret',
    type: 'types',
    accept: 'passed',
    close: 'passed',
    'close-with-alt': 'supported',
  },
  'radio-group': {
    enter: 'supported',
    leave: 'passed',
    check: 'checks',
    next: 'automatic',
    previous: 'automatic',
    ...wrapping('supported'),
  },
  checkbox: { toggle: 'passed' },
  switch: { toggle: 'passed', 'toggle-with-enter': 'unsupported' },
  slider: {
    increase: 'passed',
    decrease: 'passed',
    minimum: 'passed',
    maximum: 'passed',
    'increase-more': 'larger',
    'decrease-more': 'unsupported',
  },
  tooltip: { show: 'passed', dismiss: 'passed', leave: 'passed' },
};

test('the reference widgets pass every row, and are described as they behave @firefox', async ({
  bench,
}) => {
  test.slow();
  for (const pattern of patternNames)
    expect(Object.keys(outcomes[pattern])).toEqual(Object.keys(patternRows[pattern]));
  await bench.expectOutcomes(
    patternNames.map((pattern) => [referenceOf(pattern), outcomes[pattern]]),
  );
});

test('for each required key of each pattern, a component that ignores it fails', async ({
  bench,
}) => {
  test.slow();
  const cases = patternNames.flatMap((pattern) => {
    const widget = referenceOf(pattern);
    return rowsOf(pattern)
      .filter((row) => !patternRows[pattern][row.pattern.row].isOptional)
      .flatMap((row) => row.keys.map((key) => ({ widget, row, key })));
  });
  expect(new Set(cases.map(({ widget }) => widget.pattern)).size).toBe(13);
  await bench.forEach(cases, async ({ widget, row, key }) => {
    // The key works while the row is set up, so it is the row's own press that fails.
    const { problems } = await bench.run(widget, row, key, ignore);
    expect.soft(problems[0], `${widget.pattern}, ${row.pattern.row}, ${key}`).toMatch(/^Expected /);
  });
});
