import { expect, test } from 'vitest';
import { focusIn, newLiveText } from './exposure.ts';
import { diffLines } from './parity.ts';

const node = (id, role, properties, ...children) => ({
  id,
  role,
  name: '',
  description: '',
  value: '',
  properties,
  children,
});
const text = (id, name) => ({ ...node(id, 'StaticText', {}), name });
const page = (...children) => node('0', 'RootWebArea', { focused: true }, ...children);

test('the document itself does not count as having focus', () => {
  expect(focusIn(page(node('1', 'button', {})))).toBeUndefined();
  const slider = {
    ...node('1', 'slider', { focused: true, valuetext: '£5', invalid: 'false' }),
    value: '5',
  };
  expect(focusIn(page(slider)).states).toEqual(['value="£5"']);
});

test('a log tells what was added, and an atomic region all that it holds', () => {
  const region = (atomic, ...lines) =>
    page(
      node(
        '1',
        'log',
        { live: 'polite', atomic },
        ...lines.map((line) => node(line, 'paragraph', {}, text(line, line))),
      ),
    );
  const told = (atomic, ...lines) => [
    ...newLiveText(region(atomic, 'One'), region(atomic, ...lines)).values(),
  ];
  expect(told(false, 'One', 'Two')).toEqual(['Two']);
  expect(told(true, 'One', 'Two')).toEqual(['One Two']);
  expect(told(true, 'One')).toEqual([]);
});

test('emphasis does not break a sentence up', () => {
  const parts = [text('2', 'Saved '), node('3', 'strong', {}, text('4', '3')), text('5', '.')];
  expect([
    ...newLiveText(page(), page(node('1', 'status', { live: 'polite' }, ...parts))).values(),
  ]).toEqual(['Saved 3.']);
});

test('a difference shows the changed lines, each under the line before', () => {
  expect(diffLines([...'abcde'], [...'abcde'])).toEqual([]);
  expect(diffLines([...'abcde'], [...'abXdef'])).toEqual(['  b', '- c', '+ X', '  e', '+ f']);
  expect(diffLines([], Array(25).fill('a')).at(-1)).toBe('… and 5 more lines');
});
