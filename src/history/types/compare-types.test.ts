import { expect, test } from 'vitest';
import { canonicalValue, compareTypes } from './compare-types.ts';

const typed = (source) => {
  const [text, ...declared] = source.split(' where ');
  const types = declared.map((one) => {
    const [, name, parameters, definition] = /^(\w+)(<.*?>)? is (.*)/.exec(one);
    return { name, parameters, definition };
  });
  return { text, types };
};
const compare = (from, to, flow = 'given') => compareTypes(typed(from), typed(to), flow);

test.each([
  [`'a' | 'b'`, `"b" | "a"`],
  ['boolean', 'false | true'],
  ['string[]', 'Array<string>'],
  [`('a' | 'b')[]`, `Array<'b' | 'a'>`],
  ['(value: string) => void', '(next: string) => void'],
  ['{ a?: string; b: 1 }', '{ b: 1, a?: string | undefined }'],
  ['{ a(): void }', '{ a: () => void }'],
  ['React.ReactNode', 'ReactNode'],
  [`Size where Size is 'a' | 'b'`, `'b' | 'a'`],
  [`Size where Size is 'a' | 'b'`, `Scale where Scale is Small | 'b' where Small is 'a'`],
  ['A & B where A is { a: 1 } where B is { b: 2 }', '{ b: 2; a: 1 }'],
  ['Theirs & { a: 1 }', '{ a: 1 } & Theirs'],
  ['Box<1> where Box<T> is { value: T }', '{ value: 1 }'],
  ['Tree where Tree is { children: Tree[] }', 'Node where Node is { children: Node[] }'],
  [
    'Tree<1> where Tree<T> is { a: Tree<T[]>; b: Tree<[T]>; c: Tree<T> }',
    'Tree<1> where Tree<T> is { c: Tree<T>; b: Tree<[T]>; a: Tree<T[]> }',
  ],
  [`Pick<Theirs, 'a' | 'b'>`, `Pick<Theirs, 'b' | 'a'>`],
  ['<T>(item: T) => T', '<Item>(one: Item) => Item'],
  ['keyof Theirs', 'keyof  Theirs'],
  ['a list of names', 'a list  of names'],
  ['Loop where Loop is Loop | Loop | Loop', 'Loop where Loop is Loop'],
])('%s is the same as %s', (from, to) => {
  expect([compare(from, to), compare(to, from, 'got')]).toEqual([undefined, undefined]);
});

test.each([
  [`'a' | 'b'`, `'a'`],
  ['string', `'a' | 'b'`],
  [`'a' | (string & {})`, `'a'`],
  ['string | null', 'string'],
  ['boolean', 'true'],
  ['unknown', 'string'],
  ['ReactNode', 'string'],
  ['readonly string[]', 'string[]'],
  ['Element', 'HTMLButtonElement'],
  ['{ a?: 1; b?: 2 }', '{ a?: 1 }'],
  ['{ a?: 1 }', '{ a: 1 }'],
  [`(reason: 'a') => void`, `(reason: 'a' | 'b') => void`],
  ['(value: string, event: Event) => void', '(value: string) => void'],
  ['(event: { a: 1; b: 2 }) => void', '(event: { a: 1 }) => void'],
  [`Size where Size is 'a' | 'b'`, `Size where Size is 'a'`],
  [
    `Item[] where Item is { size?: Size } where Size is 1 | 2`,
    `Item[] where Item is { size?: Size } where Size is 1`,
  ],
  [
    `Box<1 | 2> where Box<T> is { a: Inner } where Inner is 1 | 2`,
    `Box<1> where Box<T> is { a: T }`,
  ],
])('%s to %s is a break, and the way back is not', (from, to) => {
  expect(compare(from, to)).toMatchObject({ what: 'narrowed', isBreaking: true });
  expect(compare(to, from)).toMatchObject({ what: 'widened', isBreaking: false });
});

test.each([
  ['string', 'number'],
  [`'1'`, '1'],
  ['{ a: 1 }', '{ a: 1; b: 2 }'],
  ['Theirs<1>', 'Theirs<1 | 2>'],
  ['a list of names', 'a list of numbers'],
])('%s to %s is a break both ways', (from, to) => {
  expect([compare(from, to).isBreaking, compare(to, from).isBreaking]).toEqual([true, true]);
});

test.each([
  ['CustomEvent<{ a: 1 }>', 'CustomEvent<{ a: 1; b: 2 }>'],
  ['() => void', '(options?: Options) => void'],
  ['() => void', '() => Promise<void>'],
  ['(name: string) => void', '(name: string | number) => void'],
  ['string | null', 'string'],
])('of what users get, %s to %s is no break, and the way back is', (from, to) => {
  expect([compare(from, to, 'got').isBreaking, compare(to, from, 'got').isBreaking]).toEqual([
    false,
    true,
  ]);
});

test('a type that is written the same shows what changed inside it', () => {
  expect(compare(`Size where Size is 'a' | 'b'`, `Size where Size is 'a'`)).toMatchObject({
    from: `'a' | 'b'`,
    to: `'a'`,
  });
  expect(
    compare('Item[] where Item is { a: 1; b?: 2 }', 'Item[] where Item is { a: 1; b: 2 }'),
  ).toMatchObject({
    from: '{ b?: 2; … }[]',
    to: '{ b: 2; … }[]',
  });
});

test('a long union shows only the members that differ', () => {
  const names = Array.from({ length: 50 }, (_, at) => `'icon-${at}'`);
  expect(compare(names.join(' | '), names.slice(1).join(' | '))).toMatchObject({
    from: `'icon-0' | …`,
    to: '…',
  });
});

test('a default is compared without its formatting', () => {
  expect(canonicalValue(`{ a: 'x', b: [1.0,], }`)).toBe(canonicalValue('{a:"x",b:[1]}'));
  expect(canonicalValue(`'a b'`)).not.toBe(canonicalValue(`'ab'`));
});
