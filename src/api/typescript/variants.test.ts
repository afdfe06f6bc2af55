import { expect, test } from 'vitest';
import { svelte } from '../svelte/format.ts';
import { vue } from '../vue/format.ts';
import { componentSite } from './component-site.test-support.ts';

const shared = {
  // Typed as such packages are: the props are mapped from the keys of `variants`.
  'node_modules/recipes/index.d.ts': `type Value<K> = K extends 'true' | 'false' ? boolean : K;
    export function cva<V>(base: string, options: { variants: V; defaultVariants?: object }):
      (props?: { [K in keyof V]?: Value<keyof V[K]> | null }) => string;
    export function tv<V, E = {}>(options: { extend?: { variants: E }; variants: V; defaultVariants?: object }):
      { variants: V } & ((props?: { [K in keyof V | keyof E]?: keyof (V & E)[K] }) => string);
    export type VariantProps<F extends (props: any) => string> = NonNullable<Parameters<F>[0]>;`,
  'styles.ts': `import { cva, type VariantProps } from 'recipes';
    const sizes = { small: '', medium: '', large: '' };
    export const chip = cva('', {
      variants: { tone: { quiet: '', 'extra-loud': '' }, size: sizes, round: { true: '' }, gap: { 8: '', 2: '' } },
      defaultVariants: { tone: 'quiet', size: 'medium', round: true },
    });
    export type ChipVariants = VariantProps<typeof chip>;`,
};
const tone = "tone: 'quiet' | 'extra-loud' | null = 'quiet'";
const size = "size: 'small' | 'medium' | 'large' | null";

const site = componentSite(vue, {
  ...shared,
  'chip.tsx': `import { tv, type VariantProps } from 'recipes';
    import type { ComponentProps } from 'react';
    import type { ChipVariants } from './styles.ts';
    export const Chip = ({ size = 'large' }: ChipVariants) => <i />;
    export const Wrapper = (props: Pick<ComponentProps<typeof Chip>, 'size'>) => <i />;
    export const Own = (props: Omit<ChipVariants, 'tone'> & { tone?: 'quiet' | 'own' }) => <i />;
    const base = tv({ variants: { tone: { warm: '', cold: '' } }, defaultVariants: { tone: 'warm' } });
    const card = tv({ extend: base, variants: {
      /** How high. */
      lift: { low: '', high: '' } }, defaultVariants: { lift: 'low' } });
    export const Card = (props: VariantProps<typeof card>) => <i />;`,
  'Chip.vue': `<script setup lang="ts">
    import type { ChipVariants } from './styles.ts';
    withDefaults(defineProps<{ tone?: ChipVariants['tone']; size?: ChipVariants['size'] }>(), { size: 'small' });
    </script>`,
});
const inSvelte = componentSite(svelte, {
  ...shared,
  'Chip.svelte': `<script lang="ts">
    import type { ChipVariants } from './styles.ts';
    type Tone = ChipVariants['tone'];
    let { tone }: { tone?: Tone } = $props();
    </script>`,
});

test('variants have their defaults and written order, and a default in the code wins', () => {
  expect(site.tables('./chip.tsx', 'Chip').props).toEqual([
    tone,
    `${size} = 'large'`,
    'round: boolean | null = true',
    'gap: 8 | 2 | null',
  ]);
  expect(site.read('./chip.tsx', 'Chip').props[0].control.options).toEqual(['quiet', 'extra-loud']);
  expect(site.tables('./chip.tsx', 'Wrapper').props).toEqual([`${size} = 'large'`]);
});

test('a prop that only has the name of a variant is left alone', () => {
  expect(site.tables('./chip.tsx', 'Own').props).toContain("tone: 'quiet' | 'own'");
});

test('a function has the variants of the one that it extends', () => {
  expect(site.tables('./chip.tsx', 'Card').props.toSorted()).toEqual([
    "lift: 'low' | 'high' = 'low' // How high.",
    "tone: 'warm' | 'cold' = 'warm'",
  ]);
});

test('Vue and Svelte components have them too', () => {
  expect(site.tables('./Chip.vue', 'Chip').props).toEqual([tone, `${size} = 'small'`]);
  expect(inSvelte.tables('./Chip.svelte', 'Chip').props).toEqual([tone]);
});
