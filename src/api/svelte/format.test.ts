import { expect, test, vi } from 'vitest';
import { componentSite } from '../typescript/component-site.test-support.ts';
import { svelte } from './format.ts';

vi.setConfig({ testTimeout: 60_000 });

const { root, read, tables, fileOf } = componentSite(svelte, {
  'src/lib/types.ts': "export type Size = 'small' | 'large';",
  'src/lib/Field.svelte': `<!--
  @component
  A text field.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import type { Size } from '$lib/types';
  interface Props extends HTMLInputAttributes {
    /** How big it is. */
    scale?: Size;
    /** @deprecated Use scale. */
    big?: boolean;
    /** It was emptied. */
    onclear?: () => void;
    /** Before the text. */
    label: Snippet<[text: string]>;
  }
  let { scale = 'small', value = $bindable(''), label, children, ...rest }: Props = $props();
  /** Moves focus in. */
  export function focus(): void {}
</script>
<style lang="scss">// a { b
$gap: 1px;</style>`,
  'src/lib/Plain.svelte': `<script>
  let { /** The text. */ label = 'Go', count = $bindable(0), onclick, children } = $props();
</script>
{@render children?.()}`,
  'src/lib/Documented.svelte': `<script>
  /**
   * @typedef {object} Props
   * @property {'red' | 'blue'} [tone] Its colour.
   */
  /** @type {Props} */
  let { tone = 'red' } = $props();
</script>`,
  'src/lib/Legacy.svelte': `<script context="module">export let shared = 1;</script>
<script>
  import { createEventDispatcher } from 'svelte';
  /** The text. */
  export let label;
  /** @type {'red' | 'blue'} */
  export let tone = 'red';
  let className = '';
  export { className as class };
  const dispatch = createEventDispatcher();
</script>
<button on:focus on:click={() => dispatch('send')}>
  {#if label}<!-- @slot Before the text. --><slot name="icon" {tone} />{/if}<slot />
</button>`,
  'src/lib/Broken.svelte': '<p>\n{#if a}\n</p>',
  'src/lib/parts.js': "export { default as Label } from './Documented.svelte';",
  'src/lib/index.js': `export * as Form from './parts.js';
export { default as Broken } from './Broken.svelte';`,
  'node_modules/kit/package.json':
    '{ "name": "kit", "exports": { ".": { "types": "./index.d.ts", "svelte": "./index.js" } } }',
  'node_modules/kit/index.d.ts': `import { SvelteComponent } from 'svelte';
export { default as Chip } from './Chip.svelte';
export class Old extends SvelteComponent<{ size?: number }, { close: CustomEvent<null> }, { default: { at: number } }> {}`,
  'node_modules/kit/Chip.svelte': '<script>let { open = $bindable(false) } = $props();</script>',
  'node_modules/kit/Chip.svelte.d.ts': `/** A small label. */
declare const Chip: import('svelte').Component<{ open?: boolean; children?: import('svelte').Snippet }, {}, 'open'>;
export default Chip;`,
});

test('typed props are parted into props, callbacks and snippets', () => {
  expect(tables('$lib/Field.svelte', 'Field')).toEqual({
    description: 'A text field.',
    props: [
      "scale: 'small' | 'large' = 'small' // How big it is.",
      'big: boolean [deprecated: Use scale.]',
      "value = '' [bind:value]",
    ],
    inherited: { kind: 'attributes', tags: ['input'] },
    events: ['onclear: () => void // It was emptied.'],
    slots: ['children: Snippet', 'label!: Snippet<[text: string]> // Before the text.'],
    methods: ['focus: () => void // Moves focus in.'],
  });
});

test('props with no types', () => {
  expect(tables('./src/lib/Plain.svelte', 'Plain')).toEqual({
    props: ["label: string = 'Go' // The text.", 'count: number = 0 [bind:count]'],
    events: ['onclick'],
    slots: ['children'],
  });
  expect(read('./src/lib/Plain.svelte', 'Plain', 'count').props).toHaveLength(1);
});

test('export let, slots and dispatched events', () => {
  expect(tables('./src/lib/Legacy.svelte', 'Legacy')).toEqual({
    props: ['label! // The text.', "tone: 'red' | 'blue' = 'red'", "class: string = ''"],
    events: ['on:send: CustomEvent', 'on:focus'],
    slots: ['icon: { tone } // Before the text.', 'default'],
  });
});

test('a part of a namespace, typed in JSDoc', () => {
  expect(tables('$lib', 'Form.Label')).toEqual({
    props: ["tone: 'red' | 'blue' = 'red' // Its colour."],
  });
  expect(fileOf('$lib', 'Form.Label')).toBe(`${root}/src/lib/Documented.svelte`);
  expect(() => read('$lib', 'Broken')).toThrow(/^src\/lib\/Broken.svelte:\d: Svelte cannot read/);
});

test("a package's declarations, with the defaults of the source beside them", () => {
  expect(tables('kit', 'Chip')).toEqual({
    description: 'A small label.',
    props: ['open: boolean = false [bind:open]'],
    slots: ['children: Snippet'],
  });
  expect(tables('kit', 'Old')).toEqual({
    props: ['size: number'],
    events: ['on:close: CustomEvent<null>'],
    slots: ['default: { at: number }'],
  });
});
