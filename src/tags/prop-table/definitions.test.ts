import { expect, test } from 'vitest';
import { openedTypes } from './definitions.ts';

const types = [
  {
    name: 'Item',
    parameters: '<T>',
    definition: "{ id: T; size?: Size; mark: '{;'; at: { x: 1; y: 2 } }",
  },
  { name: 'Size', definition: "'s' | 'l'" },
  { name: 'Theme', definition: `'${'long'.repeat(200)}'` },
];
const open = (...texts) =>
  openedTypes(
    texts.map((type, at) => ({ id: `row-${at}`, type })),
    types,
  );

test('a row opens the types that it names, and those that they name', () => {
  expect(open('Item<1>[]').opened['row-0'].code).toBe(
    "type Item<T> = {\n  id: T;\n  size?: Size;\n  mark: '{;';\n  at: { x: 1; y: 2 };\n}\n\ntype Size = 's' | 'l'",
  );
});

test('a key, a string or a longer name opens nothing', () => {
  expect(open("{ Size?: 1 } | 'Size' | Sizes | Other.Size").opened).toEqual({});
});

test('a long type is written out once, and later rows link to it', () => {
  const { opened, declarations } = open('Theme', 'Size | Theme', 'Size');
  expect(opened['row-1']).toEqual({
    code: "type Size = 's' | 'l'",
    links: [{ name: 'Theme', id: 'row-0' }],
  });
  expect(declarations.match(/^type \w+/gm)).toEqual(['type Theme', 'type Size']);
});
