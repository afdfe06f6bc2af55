import { expect, test, vi } from 'vitest';
import { componentSite } from '../typescript/component-site.test-support.ts';
import { vue } from './format.ts';

vi.setConfig({ testTimeout: 60_000 });

const { root, read, tables, fileOf } = componentSite(vue, {
  'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
  'tsconfig.app.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  'src/shared.ts': 'export interface Shared { /** Greys it out. */ disabled?: boolean }',
  'src/date-picker.vue': `<!-- @component Picks a day. -->
<script setup lang="ts" generic="T">
import { computed } from 'vue';
import type { Shared } from '@/shared';
interface Props extends Shared {
  /** How big it is. */
  size?: 'small' | 'large';
  days?: Date[];
  /** @deprecated Use size. */
  big?: boolean;
  value: T | null;
}
withDefaults(defineProps<Props>(), { size: 'small', days: () => [] });
defineEmits<{
  /** A day was picked. */
  pick: [day: Date];
  close: [];
}>();
/** Whether it is shown. */
const open = defineModel<boolean>('open', { default: false });
const title = computed(() => 'May');
/** Moves focus in. */
function focus(): void {}
defineExpose({ focus, title });
</script>
<template>
  <!-- @slot Above the days. -->
  <slot name="header" :title :is-open="open" />
  <p v-for="(day, at) in days"><slot :day="day" :at="at" /></p>
</template>`,
  'src/Runtime.vue': `<script setup>
const { step = 2 } = defineProps({
  /** The text. */
  label: { type: String, required: true },
  most: { type: Number, default: 9 },
  step: Number,
});
defineEmits([
  /** It was sent. */
  'send',
]);
const model = defineModel({ type: String });
</script>`,
  'src/Options.vue': `<script>
import List from './tabs/List.vue';
const sized = { props: { size: { type: String, required: true } } };
/** An older kind. */
export default {
  mixins: [sized],
  extends: List,
  props: { /** The rows. */ rows: { type: Array, default() { return [1]; } } },
  emits: { /** It was sorted. */ sort: null },
};
</script>
<template><slot /></template>`,
  'src/tabs/List.vue': `<script setup lang="ts">
const { loop = true } = defineProps<{ loop?: boolean }>();
defineEmits<{ /** It moved. */ (event: 'move' | 'wrap', to: number): void }>();
defineSlots<{ /** The tabs. */ default(props: { at: number }): unknown }>();
</script>`,
  'src/tabs/index.ts': "export { default as List } from './List.vue';",
  'src/index.ts': `import List from './tabs/List.vue';
export * as Tabs from './tabs';
export { default as Broken } from './Broken.vue';
export const Installed = Object.assign(List, { install() {} });
export interface Plain { size: number }`,
  'src/Broken.vue': '<template>\n<p>\n</template>',
  'node_modules/kit/package.json': '{ "name": "kit", "types": "index.d.ts" }',
  'node_modules/kit/index.d.ts': `import type { DefineComponent, ComponentOptionsMixin as Mixin, PublicProps } from 'vue';
interface ChipProps {
  /** Its colour.
   * @default 'red' */
  tone?: 'red' | 'blue';
  modelValue: string;
}
export type ChipEmits = { /** It changed. */ 'update:modelValue': [value: string] };
/** A small label. */
export declare const Chip: DefineComponent<ChipProps, {}, {}, {}, {}, Mixin, Mixin,
  { 'update:modelValue': (value: string) => any }, string, PublicProps,
  Readonly<ChipProps> & Readonly<{ 'onUpdate:modelValue'?: (value: string) => any }>, { tone: 'red' | 'blue' }
> & (new () => { $slots: { icon?(props: { size: number }): any } });`,
});

test('types, models, template slots and exposed methods', () => {
  expect(tables('./src/date-picker.vue', 'DatePicker')).toEqual({
    description: 'Picks a day.',
    props: [
      "size: 'small' | 'large' = 'small' // How big it is.",
      'days: Date[] = []',
      'big: boolean [deprecated: Use size.]',
      'value!: T | null',
      'disabled: boolean // Greys it out.',
      'open: boolean = false // Whether it is shown. [v-model:open]',
    ],
    events: ['pick: [day: Date] // A day was picked.', 'close', 'update:open: [value: boolean]'],
    slots: [
      'header: { title: string; isOpen: boolean } // Above the days.',
      'default: { day: Date; at: number }',
    ],
    methods: ['focus: () => void // Moves focus in.'],
  });
  expect(read('./src/date-picker.vue', 'default', 'Shared big').props).toHaveLength(4);
});

test('props and events that are declared at run time', () => {
  expect(tables('./src/Runtime.vue', 'Runtime')).toEqual({
    props: [
      'label!: string // The text.',
      'most: number = 9',
      'step: number = 2',
      'modelValue: string [v-model]',
    ],
    events: ['send // It was sent.', 'update:modelValue: [value: string]'],
  });
  expect(tables('./src/Options.vue', 'Options')).toEqual({
    description: 'An older kind.',
    props: ['rows: unknown[] = [1] // The rows.', 'size!: string', 'loop: boolean = true'],
    events: [
      'sort // It was sorted.',
      expect.stringMatching(/^move/),
      expect.stringMatching(/^wrap/),
    ],
    slots: ['default: { at: number } // The tabs.'],
  });
});

test.each(['Tabs.List', 'Installed'])('%s is followed through an index file', (name) => {
  expect(tables('./src/index.ts', name)).toEqual({
    props: ['loop: boolean = true'],
    events: ['move: [to: number] // It moved.', 'wrap: [to: number] // It moved.'],
    slots: ['default: { at: number } // The tabs.'],
  });
  expect(fileOf('./src/index.ts', name)).toBe(`${root}/src/tabs/List.vue`);
});

test('other exports of that file are read as before', () => {
  expect(read('./src/index.ts', 'Plain').kind).toBe('type');
  expect(fileOf('./src/index.ts', 'Plain')).toBeUndefined();
});

test("a package's declarations, without Vue's own props", () => {
  expect(tables('kit', 'Chip')).toEqual({
    description: 'A small label.',
    props: ["tone: 'red' | 'blue' = 'red' // Its colour.", 'modelValue!: string [v-model]'],
    events: ['update:modelValue: [value: string] // It changed.'],
    slots: ['icon: { size: number }'],
  });
});

test.each([
  ['./src/index.ts', 'Broken', /^src\/Broken.vue:2: Vue cannot read this file/],
  ['./src/Runtime.vue', 'Button', /no export named "Button".*Choose from: Runtime, default/s],
])('%s %s is a fault', (from, name, message) => {
  expect(() => read(from, name)).toThrow(message);
});
