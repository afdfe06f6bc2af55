import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare } from './compare.ts';

const options = { seed: 1, numRuns: 60 };
const word = fc.constantFrom(
  ...'size tone open label constructor __proto__ max value item'.split(' '),
);
const distinct = (item, minLength = 1) =>
  fc.uniqueArray(item, { selector: (one) => one.name ?? one.key, minLength, maxLength: 4 });

const { type } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('string', 'number', 'boolean', 'ReactNode', `'a'`, '2', 'Size'),
    fc.record({ union: fc.array(tie('type'), { minLength: 2, maxLength: 3 }) }),
    fc.record({ list: tie('type') }),
    fc.record({ fields: distinct(fc.record({ name: word, type: tie('type') })) }),
    fc.record({ takes: tie('type') }),
  ),
}));

/** `order` may rearrange the members of unions and objects. */
function textOf(one, order = (all) => all) {
  const inner = (part) => `(${textOf(part, order)})`;
  if (one.union) return order(one.union.map(inner)).join(' | ');
  if (one.fields)
    return `{ ${order(one.fields.map(({ name, type }) => `${name}: ${inner(type)}`)).join('; ')} }`;
  if (one.list) return `${inner(one.list)}[]`;
  return one.takes ? `(value: ${inner(one.takes)}) => void` : one;
}

const members = distinct(fc.record({ name: word, type }));
const site = fc.record({
  components: distinct(
    fc.record({
      name: fc.constantFrom('Button', 'Tabs', 'Tabs.List', 'x-menu'),
      props: members,
      attributes: members,
      events: members,
      slots: members,
    }),
  ),
  tokens: distinct(fc.record({ name: word })),
  keys: distinct(fc.record({ key: fc.constantFrom('Enter', 'Space', 'Tab'), does: word })),
});

const lists = ['props', 'attributes', 'events', 'slots'];

function recordOf({ components, tokens, keys }, { order = (all) => all, page = 'a' } = {}) {
  const rows = (all) =>
    order(all.map(({ name, type }) => ({ name, type: textOf(type, order), default: '1' })));
  return {
    components: order(
      components.map((component) => ({
        name: component.name,
        kind: 'component',
        page,
        ...Object.fromEntries(lists.map((list) => [list, rows(component[list])])),
        types: [{ name: 'Size', definition: order([`'s'`, `'m'`, `'l'`]).join(' | ') }],
      })),
    ),
    tokens: order(tokens.map(({ name }) => ({ name, page, values: ['1px'] }))),
    keyboard: [{ name: 'Tabs', page, rows: order([...keys]) }],
  };
}

test('a record compared with itself is empty', () => {
  fc.assert(
    fc.property(site, (one) => void expect(compare(recordOf(one), recordOf(one))).toEqual([])),
    options,
  );
});

test('reordering unions, fields and rows, and moving a page, are no change', () => {
  fc.assert(
    fc.property(site, fc.infiniteStream(fc.nat()), (one, numbers) => {
      const order = (all) =>
        all
          .map((item) => [numbers.next().value, item])
          .sort(([a], [b]) => a - b)
          .map(([, item]) => item);
      expect(compare(recordOf(one), recordOf(one, { order, page: 'b' }))).toEqual([]);
    }),
    options,
  );
});

const first = (record, list) => record.components[0][list][0];
const setType = (list, from, to) => (before, after) => {
  first(before, list).type = from;
  first(after, list).type = to;
};

test.each([
  ['a component', 'removed', (_, after) => after.components.pop()],
  ...lists.map((list) => [
    `one of its ${list}`,
    'removed',
    (_, after) => after.components[0][list].pop(),
  ]),
  ['a token', 'removed', (_, after) => after.tokens.pop()],
  ['a keyboard row', 'removed', (_, after) => after.keyboard[0].rows.pop()],
  [
    'a prop',
    'narrowed',
    (before, after) =>
      setType(
        'props',
        `{ a: ${first(before, 'props').type} } | null`,
        `{ a: ${first(after, 'props').type} }`,
      )(before, after),
  ],
  ['an attribute', 'narrowed', setType('attributes', 'Size', `'s' | 'm'`)],
  ['an event', 'retyped', setType('events', 'CustomEvent<{ a: 1 }>', 'CustomEvent<{ b: 1 }>')],
  ['a prop', 'required', (_, after) => (first(after, 'props').required = true)],
  [
    'a prop',
    'addedRequired',
    (_, after) => after.components[0].props.push({ name: 'id', required: true }),
  ],
  ['a prop', 'readOnly', (_, after) => (first(after, 'props').readOnly = true)],
  ['a prop', 'default', (_, after) => (first(after, 'props').default = '2')],
  ['an attribute', 'default', (_, after) => delete first(after, 'attributes').default],
  ['a component', 'elements', (before) => (before.components[0].attributesOf = ['button'])],
])('a break is caught: %s, %s', (_, what, edit) => {
  fc.assert(
    fc.property(site, (one) => {
      const [before, after] = [recordOf(one), recordOf(one)];
      edit(before, after);
      expect(compare(before, after)).toMatchObject([{ what, isBreaking: true }]);
    }),
    { ...options, numRuns: 15 },
  );
});

test.each([
  ['added', (before) => before.components.pop()],
  ['added', (before) => before.components[0].props.pop()],
  ['widened', setType('props', 'Size', `Size | 'xl'`)],
  ['optional', (before) => (first(before, 'props').required = true)],
  ['deprecated', (_, after) => (first(after, 'events').deprecated = '')],
  ['value', (_, after) => (after.tokens[0].values = ['2px'])],
  [
    'reworded',
    (_, after) => (after.keyboard[0].rows[0] = { ...after.keyboard[0].rows[0], does: 'New' }),
  ],
])('a compatible change is listed: %s', (what, edit) => {
  fc.assert(
    fc.property(site, (one) => {
      const [before, after] = [recordOf(one), recordOf(one)];
      edit(before, after);
      expect(compare(before, after)).toMatchObject([{ what, isBreaking: false }]);
    }),
    { ...options, numRuns: 10 },
  );
});

test("a break in one framework's component is not hidden by another's of the same name", () => {
  const button = (page, ...names) => ({
    name: 'Button',
    kind: 'component',
    page,
    props: names.map((name) => ({ name })),
  });
  const of = (...components) => ({ components, tokens: [], keyboard: [] });
  expect(
    compare(
      of(button('react', 'a', 'b'), button('vue', 'a', 'b')),
      of(button('vue', 'a', 'b'), button('react', 'a')),
    ),
  ).toMatchObject([{ what: 'removed', subject: { name: 'b', page: 'react' } }]);
});

test('a change to an attribute and its property is said once', () => {
  const of = (rows) => ({
    components: [{ name: 'x-a', kind: 'element', page: '', ...rows }],
    tokens: [],
    keyboard: [],
  });
  const both = {
    props: [{ name: 'maxRows' }],
    attributes: [{ name: 'max-rows', property: 'maxRows' }],
  };
  expect(compare(of({}), of(both))).toMatchObject([
    { what: 'added', subject: { name: 'max-rows' } },
  ]);
  expect(compare(of(both), of({ ...both, props: [] }))).toMatchObject([
    { what: 'removed', subject: { name: 'maxRows' } },
  ]);
});

test('a property whose type and default are no longer documented is no break', () => {
  const of = (row) => ({
    components: [{ name: 'x-a', kind: 'element', page: '', props: [row] }],
    tokens: [],
    keyboard: [],
  });
  const changes = compare(
    of({ name: 'value', type: 'string', default: `''` }),
    of({ name: 'value' }),
  );
  expect(changes.map(({ isBreaking }) => isBreaking)).toEqual([false, false]);
});
