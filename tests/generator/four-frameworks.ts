// A site whose examples are written in HTML, React, Vue and Svelte.

export const vueCounter = (label) => `<script setup lang="ts">
import { ref, useId } from 'vue';
function useCount() { return { id: useId(), count: ref<number>(0) }; }
const { id, count } = useCount();
</script>

<template>
  <label :for="id">Tally</label>
  <button :id="id" type="button" @click="count++">${label} {{ count }}</button>
</template>

<style scoped>
button { order: 3; }
</style>`;

export const svelteCounter = (label) => `<script lang="ts">
  const id = $props.id();
  let count: number = $state(0);
</script>

<label for={id}>Tally</label>
<button {id} type="button" onclick={() => count++}>${label} {count}</button>

<style>
  button { order: 4; }
</style>`;

export const counters = {
  'content/counter/examples/basic.html': `<label for="tally">Tally</label>
<button id="tally" type="button">Count 0</button>
<script type="module">
  let count = 0;
  const button = document.querySelector('#tally');
  button.addEventListener('click', () => (button.textContent = 'Count ' + ++count));
</script>`,
  'content/counter/examples/basic.tsx': `import { useId, useState } from 'react';
export default function Counter() {
  const [count, setCount] = useState(0);
  const id = useId();
  return <><label htmlFor={id}>Tally</label><button id={id} type="button" onClick={() => setCount(count + 1)}>Count {count}</button></>;
}`,
  'content/counter/examples/basic.vue': vueCounter('Count'),
  'content/counter/examples/basic.svelte': svelteCounter('Count'),
  'content/counter/index.mdx': '# Counter\n\n<Example name="basic" />\n\n<KeyboardTable />',
  'content/counter/keyboard.yaml': `- keys: [Enter]
  does: Adds one.
  example: basic
  given:
    - focus: button "Tally"
  expect:
    - visible: text "Count 1"`,
};

export const badges = {
  'src/lib/Badge.vue': `<script setup lang="ts">
const { tone = 'calm' } = defineProps<{
  /** How loud it is. */
  tone?: 'calm' | 'loud';
  isRound?: boolean;
  note?: string;
}>();
</script>
<template><b class="badge" :data-tone="tone" :data-round="isRound" :title="note"><slot /></b></template>`,
  'src/lib/Badge.svelte': `<script lang="ts">
  import type { Snippet } from 'svelte';
  let { tone = 'calm', isRound = false, note, children, ...rest }: {
    /** How loud it is. */
    tone?: 'calm' | 'loud';
    isRound?: boolean;
    note?: string;
    children?: Snippet;
  } = $props();
</script>
<b class="badge" data-tone={tone} data-round={isRound} title={note} {...rest}>{@render children?.()}</b>`,
  'content/badge/examples/playground.vue': `<script setup>
import Badge from '../../../src/lib/Badge.vue';
const more = { lang: 'en' };
</script>
<template><p><Badge tone="loud" v-bind="more">New</Badge></p></template>
<style scoped>p { order: 5; }</style>`,
  'content/badge/examples/playground.svelte': `<script lang="ts">
  import Badge from '$lib/Badge.svelte';
  const more: object = { lang: 'en' };
</script>
<p><Badge tone="loud" {...more}>New</Badge></p>
<style>p { order: 5; }</style>`,
  'content/badge/index.mdx': `# Badge

<Playground from="../../src/lib/Badge.vue" name="Badge" frame={false} />

<PropTable from="$lib/Badge.svelte" name="Badge" />`,
  'content/badge/framed.mdx':
    '# Framed\n\n<Playground from="../../src/lib/Badge.svelte" name="Badge" />',
};

export const wrappers = {
  'Wrapper.vue': `<script>
export const install = (app) => app.provide('harbour', 'Oban');
</script>
<script setup>
defineProps({ theme: String });
</script>
<template><div :data-wrapper="theme"><slot /></div></template>`,
  'Wrapper.svelte': `<script>
  import { setContext } from 'svelte';
  let { theme, children } = $props();
  setContext('harbour', 'Oban');
</script>
<div data-wrapper={theme}>{@render children()}</div>`,
};

const cases = {
  'ids.vue': Buffer.from(`\uFEFF${vueCounter('Count').replaceAll('\n', '\r\n')}`, 'utf16le'),
  'injected.vue': `<script setup>
import { inject } from 'vue';
const harbour = inject('harbour');
const tide = await Promise.resolve('high');
</script>
<template><p>{{ harbour }}: {{ tide }}</p></template>`,
  'injected.svelte': `<script>
  import { getContext } from 'svelte';
  import { browser } from '$app/environment';
</script>
<p data-browser={browser}>{getContext('harbour')}: TIDE</p>`,
  'stray.vue': `<script setup>defineProps(['port']);</script><template>{{ port.toUpperCase() }}</template>`,
  'stray.html': `<p id="stray"></p>
<script type="module">
  import { createApp } from 'vue';
  import Stray from './stray.vue';
  createApp(Stray, { port: 'Oban' }).mount('#stray');
</script>`,
  'teleport.vue':
    '<template><p>Here</p><Teleport to="body"><p id="far">Far</p></Teleport></template>',
  'throws.vue': `<script setup>
import { onMounted } from 'vue';
onMounted(() => { throw new Error('Aground'); });
</script>
<template><p>Afloat</p></template>`,
  'rejects.vue': `<script setup>
await (import.meta.env.SSR ? null : Promise.reject(new Error('Aground')));
</script>
<template><p>Afloat</p></template>`,
  'fails.svelte': `<script>
  $effect(() => { throw new Error('Aground'); });
</script>
<p>Afloat</p>`,
  'wide.vue':
    '<script setup>const isWide = window.innerWidth > 0;</script><template><p>Wide: {{ isWide }}</p></template>',
  'tall.svelte': '<script>const isTall = window.innerHeight > 0;</script><p>Tall: {isTall}</p>',
};

const inline = (name) => `<Example name="${name}" frame={false} />`;

export const edgeCases = {
  ...Object.fromEntries(
    Object.entries(cases).map(([name, code]) => [`content/cases/examples/${name}`, code]),
  ),
  'content/cases/index.mdx': [
    '# Cases',
    ...['ids', 'ids', 'teleport'].map(inline),
    ...Array(2).fill('<Example from="../../src/demos/More ids.svelte" frame={false} />'),
  ].join('\n\n'),
  'content/cases/framed.mdx': [
    '# Framed',
    ...['injected', 'throws', 'rejects', 'fails', 'wide', 'tall', 'stray'].map(
      (name) => `<Example name="${name}" />`,
    ),
  ].join('\n\n'),
  'src/demos/More ids.svelte': `\uFEFF${svelteCounter('Count').replaceAll('\n', '\r\n')}`,
  'svelte.config.js': `export default {
    preprocess: { markup: ({ content }) => ({ code: content.replace('TIDE', 'high') }) },
  };`,
};
