import { afterAll, expect, test } from 'vitest';
import { createSampleSite } from './sample-site.test-support.ts';

const long = Array.from({ length: 300 }, (_, at) => `'value-${at}'`).join(' | ');
const chain = Array.from({ length: 20 }, (_, at) => `interface L${at} { next: L${at + 1} }`);
const site = createSampleSite({
  'node_modules/kit-types/index.d.ts': 'export interface Point { x: Unit } type Unit = 1 | 2;',
  'other.ts': `export interface Options { other: true }
    export interface Event { own: true }
    export const make = () => ({ made: null as unknown as Options });`,
  'types.ts': `import type { HTMLAttributes, ReactNode } from 'react';
    import type * as Other from './other.ts';
    import type { Point } from 'kit-types';
    import { make } from './other.ts';
    const sizes = { small: 1, large: 2 };
    type Size = keyof typeof sizes;
    enum Tone { Calm = 'calm', Loud = "it's" }
    interface Base<T> { id: T; size?: Size }
    interface Item extends Base<number> {
      /** A comment. */
      readonly 'data-x': ReactNode; // Another.
      children?: Item[];
      /** @internal */
      secret: 1;
    }
    interface Box extends HTMLAttributes<HTMLElement> { gap: keyof typeof sizes }
    type Pick1<T = string> = (value: T, tone: Tone) => import('kit-types').Point | undefined;
    type Loose = 'a' | (string & {}) | undefined;
    interface Options { first: true }
    class Store { private a = 1; #b = 2; get(key: string): Loose { return key; } }
    ${chain.join('\n')} interface L20 {}
    export interface Items { items: Item[] }
    export interface Boxes { box: Box; node: ReactNode; element: HTMLElement }
    export interface Picks { pick: Pick1<number> }
    export interface Stores { store: Store }
    export interface Tones { tone: Tone }
    export interface Clash { a: Options; b: import('./other.ts').Options; c: Other.Event; d: Event }
    export interface Inferred extends ReturnType<typeof make> {}
    export interface Deep { first: L0; long: Array<${long}> }`,
  'plain.js': `/** @typedef {{ at: number, tags?: Array.<string> }} Spot */
    /** @param {{ spot: Spot }} options */
    export function place(options) {}`,
});
afterAll(site.remove);

const typesOf = (name, from = './types.ts') =>
  site
    .read(from, name)
    .namedTypes?.map((one) => `${one.name}${one.parameters ?? ''} = ${one.definition}`);

test.each([
  [
    'Items',
    "Item = { readonly 'data-x': ReactNode; children?: Item[]; id: number; size?: Size }",
    "Size = 'small' | 'large'",
  ],
  ['Boxes', "Box = HTMLAttributes<HTMLElement> & { gap: 'small' | 'large' }"],
  [
    'Picks',
    'Pick1<T = string> = (value: T, tone: Tone) => Point | undefined',
    "Tone = 'calm' | 'it\\'s'",
    'Point = { x: Unit }',
    'Unit = 1 | 2',
  ],
  ['Stores', 'Store = { get: (key: string) => Loose }', "Loose = 'a' | (string & {}) | undefined"],
  ['Tones', "Tone.Calm = 'calm'", "Tone.Loud = 'it\\'s'"],
  ['Inferred', 'Options = { other: true }'],
])('lists the types that %s leads to', (name, ...expected) => {
  expect(typesOf(name)).toEqual(expected);
});

test('reads a JSDoc type', () => {
  expect(typesOf('place', './plain.js')).toEqual(['Spot = { at: number; tags?: string[] }']);
});

test('tells two types of one name apart', () => {
  expect(site.rows('./types.ts', 'Clash')).toEqual([
    'a: Options',
    'b: Options_2',
    'c: Other.Event',
    'd: Event',
  ]);
  expect(typesOf('Clash')).toEqual([
    'Options = { first: true }',
    'Options_2 = { other: true }',
    'Other.Event = { own: true }',
  ]);
});

test('stops following names at some depth, and shortens no type', () => {
  expect(typesOf('Deep')).toHaveLength(9);
  expect(site.rows('./types.ts', 'Deep')[1]).toBe(`long: Array<${long}>`);
});
