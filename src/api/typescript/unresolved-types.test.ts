import { expect, test } from 'vitest';
import { ApiSources } from '../api-sources.ts';
import { apiReaders } from '../readers.ts';
import { svelte } from '../svelte/format.ts';
import { vue } from '../vue/format.ts';
import { componentSite } from './component-site.test-support.ts';

const inVue = componentSite(vue, {
  'tsconfig.json': '{}',
  'globals.d.ts': 'type Ambient = 1 | 2;',
  'elsewhere.ts': 'export {}; declare global { interface Later { later: 1 } }',
  'node_modules/untyped/index.js': '',
  'barrel.ts': "export const there = 1;\nexport type { Far } from './gone.ts';",
  'lost.tsx': `import { forwardRef, Component, type ComponentProps, type FC, type HTMLAttributes } from 'react';
    import type { Gone, Keys } from 'gone';
    import * as Primitive from 'primitive';
    import type { Absent, Far } from './barrel.ts';
    import type { Plain } from 'untyped';
    interface Own { own: 1 }
    type Mixed = Own & Gone;
    interface Generic<T, Unused = 1> { value: T }
    export interface Base extends Gone { own: 1 }
    export const Both = (props: Own & Absent) => <i />;
    export const Ref = forwardRef<Nothing, Omit<Mixed, 'x'>>(() => <i />);
    export const Part = (props: Own & ComponentProps<typeof Primitive.Root>) => <i />;
    export const Typed: FC<Own & Far['props']> = () => <i />;
    export const Only = (props: Plain) => <i />;
    export type Rest = Omit<Own, Keys>;
    export interface Row { a?: Gone; b: 'b' | Typo; c(one: 1, two: import('./none').Two): void }
    export interface Given extends Generic<Gone, Absent> {}

    export const Quiet = forwardRef<Gone, Own & HTMLAttributes<Gone>>((): Absent => { const a: Typo = 1; });
    export class State extends Component<Own, Gone> { render() { return null; } }
    export type Picked = Pick<Base, 'own'> & Omit<Row, 'a' | 'b' | 'c'> & { at: Base['own'] };
    export interface Hidden { own: 1;
      /** @internal */
      hidden: Gone;
      /** @internal */
      other: Gone }
    export interface Globals extends Later { own: Ambient }
    export function make(element: Gone, options: Own): void {}`,
  'Lost.vue': `<template><i /></template>
    <script setup lang="ts">
    import type { Gone } from 'gone';
    defineProps<{ own: 1 } & Gone>();
    defineEmits<{ pick: [value: Typo] }>();
    </script>`,
  'Runtime.vue': `<script>
    import shared from './shared';
    import { more } from 'more';
    export default { mixins: [shared], props: { ...more, own: Number } };
    </script>`,
});
const inSvelte = componentSite(svelte, {
  'Lost.svelte': `<i></i>
    <script lang="ts">
    import type { Gone } from 'gone';
    let { own }: Gone & { own: 1; other?: Typo } = $props();
    </script>`,
});

function read(site, from, name, omit = undefined) {
  const { props, unresolved = [] } = site.read(from, name, omit);
  return [
    props.map((row) => `${row.name}: ${row.type}`).join(', '),
    ...unresolved.map((one) => `${one.name} ${one.file}:${one.line} ${one.cause}`),
  ];
}

test.each([
  ['Base', 'own: 1', 'Gone lost.tsx:2 module'],
  ['Both', 'own: 1', 'Absent lost.tsx:4 export'],
  ['Ref', 'own: 1', 'Gone lost.tsx:2 module'],
  ['Part', 'own: 1', 'Primitive.Root lost.tsx:3 module'],
  ['Typed', 'own: 1', 'Far barrel.ts:2 module'],
  ['Only', '', 'Plain lost.tsx:5 types'],
  ['Rest', 'own: 1', 'Keys lost.tsx:2 module'],
  ['Given', 'value: Gone', 'Gone lost.tsx:2 module'],
])('%s keeps its other rows, and names what is missing', (name, ...expected) => {
  expect(read(inVue, './lost.tsx', name)).toEqual(expected);
});

test('a row keeps the name of a missing type, unless it is omitted', () => {
  expect(read(inVue, './lost.tsx', 'Row', 'c')).toEqual([
    "a: Gone, b: 'b' | Typo",
    'Gone lost.tsx:2 module',
    'Typo lost.tsx:16 name',
  ]);
  expect(read(inVue, './lost.tsx', 'Row', 'a b').slice(1)).toEqual(['Two lost.tsx:16 module']);
});

test.each(['Quiet', 'State', 'Picked', 'Hidden', 'Globals', 'make'])(
  'nothing that %s shows is missing',
  (name) => expect(read(inVue, './lost.tsx', name)).toEqual([expect.stringContaining('own: 1')]),
);

test('Vue and Svelte files give their own lines', () => {
  expect(read(inVue, './Lost.vue', 'Lost')).toEqual([
    'own: 1',
    'Gone Lost.vue:3 module',
    'Typo Lost.vue:5 name',
  ]);
  expect(read(inVue, './Runtime.vue', 'Runtime').slice(1)).toEqual([
    'more Runtime.vue:3 module',
    'shared Runtime.vue:2 module',
  ]);
  expect(read(inSvelte, './Lost.svelte', 'Lost')).toEqual([
    'own: 1, other: Typo',
    'Gone Lost.svelte:3 module',
    'Typo Lost.svelte:4 name',
  ]);
});

test('a type that two tables use gives one warning', async () => {
  const sources = new ApiSources(apiReaders, inVue.root);
  const warnings = [];
  for (const name of ['Base', 'Given']) {
    const request = { from: './lost.tsx', name, importer: `${inVue.root}/page.mdx` };
    await sources.read(request, (message) => warnings.push(message));
  }
  expect(warnings).toEqual([
    expect.stringMatching(/^lost\.tsx:2: The type "Gone" .* "gone" was not found.*Install/s),
  ]);
});
