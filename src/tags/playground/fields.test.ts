import { expect, test } from 'vitest';
import { fieldsOf } from './fields.ts';

test.each([
  [24, 24],
  [80, 13],
])('%i props make %i controls, with the one that the example sets', (count, expected) => {
  const props = Array.from({ length: count }, (_, index) => ({
    name: `p${index}`,
    type: 'string',
    control: { kind: 'text' },
  }));
  const fields = fieldsOf([{ name: 'Box', props, given: { p20: 'set' } }], {
    mentioned: [],
    keyPrefix: '',
  });
  expect(fields).toHaveLength(expected);
  expect(fields.find(({ label }) => label === 'p20').initial).toBe('set');
});

const text = (name, type = 'string') => ({ name, type, control: { kind: 'text' } });
const choice = (name, ...options) => ({ name, type: '', control: { kind: 'choice', options } });
const labelsOf = (props, chosen = undefined) =>
  fieldsOf([{ name: 'Box', props, given: {} }], { chosen, mentioned: [], keyPrefix: '' }).map(
    ({ label }) => label,
  );

test('a prop that could crash the demo has a control only if it is asked for', () => {
  const unsafe = [
    { name: 'asChild', type: 'boolean', control: { kind: 'boolean' } },
    ...['as', 'component', 'render', 'inputComponent', 'locale'].map((name) => text(name)),
    text('wrapper', 'string | ComponentType'),
    choice('tag', 'div', 'input'),
  ];
  const safe = [choice('titleAs', 'h2', 'h3'), text('helpTag'), choice('type', 'input', 'area')];
  expect(labelsOf([...unsafe, ...safe])).toEqual(['titleAs', 'helpTag', 'type']);
  expect(labelsOf(unsafe, 'asChild')).toEqual(['asChild']);
});

test("a component's own props lead, and a long list keeps its variant", () => {
  expect(labelsOf([text('className'), text('label'), text('size')])).toEqual([
    'label',
    'size',
    'className',
  ]);
  const many = Array.from({ length: 30 }, (_, index) => text(`p${index}`));
  expect(labelsOf([...many, choice('variant', 'a', 'b')])[0]).toBe('variant');
});
