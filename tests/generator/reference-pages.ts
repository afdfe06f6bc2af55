const described = (name, more) => ({ name, description: 'وصف.', ...more });
const text = { type: { text: "'x' | 'y'" } };
const element = (name, more) => ({
  kind: 'class',
  customElement: true,
  name: name.toUpperCase(),
  tagName: `x-${name}`,
  ...more,
});

const elements = [
  element('a', {
    deprecated: 'له بديل.',
    superclass: { name: 'Lost', package: 'lost' },
    attributes: [described('b', { ...text, fieldName: 'b' }), described('c', { fieldName: 'c' })],
    members: [
      described('b', { kind: 'field', ...text, reflects: true }),
      described('c', { kind: 'field', type: { text: 'number' }, default: '-1', deprecated: true }),
      described('d', { kind: 'field', type: { text: 'string[]' }, readonly: true }),
      described('e', { kind: 'method', parameters: [{ name: 'f', ...text }] }),
    ],
    events: [described('x-g', { type: { text: 'CustomEvent<{ open: boolean }>' } })],
    slots: [described(''), described('h')],
    cssParts: [described('i')],
    cssProperties: [described('--j', { default: '4px' })],
    cssStates: [described('k')],
  }),
  element('b'),
];

const token = ($type, $value, more) => ({ $type, $value, ...more });
const tokens = {
  bg: token('color', '#ffffff'),
  text: token('color', '#888888', { $description: 'لون النص.' }),
  a: token('color', '{text}', { $deprecated: 'له بديل.' }),
  b: token('color', '{a}'),
  c: token('dimension', '200px'),
  d: token('dimension', '24px'),
  e: token('typography', { fontFamily: 'serif', fontSize: '{d}', fontWeight: 700 }),
};

/** Pages for `everyTagSite`, written by its rules, with each source of tables and demos. */
export const referencePages = {
  'content/parts/element/index.mdx': `# عنصر

<Playground from="./custom-elements.json" name="x-a" />

<PropTable from="./custom-elements.json" name="x-a" />

<PropTable from="./custom-elements.json" name="x-b" />
`,
  'content/parts/element/examples/playground.html': '<x-a c="-1">نص</x-a>',
  'content/parts/element/custom-elements.json': JSON.stringify({
    schemaVersion: '2.1.0',
    modules: [{ kind: 'javascript-module', path: 'a.js', declarations: elements }],
  }),

  'content/parts/design-tokens/index.mdx': `# رموز التصميم

<TokenTable from="./a.json" themes={{ 'داكن': './b.json' }} />

<TokenTable from="./a.json" themes={{ 'فاتح': './a.json', 'داكن': './b.json', 'واسع': './c.json' }} />

<TokenTable from="./a.json" prefix="d" />
`,
  'content/parts/design-tokens/a.json': JSON.stringify(tokens),
  'content/parts/design-tokens/b.json': JSON.stringify({
    ...tokens,
    bg: token('color', '#000000'),
    f: token('dimension', '8px'),
  }),
  'content/parts/design-tokens/c.json': JSON.stringify({
    ...tokens,
    d: token('dimension', '32px'),
  }),

  'content/parts/bindings/index.mdx': `# الربط

<PropTable from="./A.vue" name="A" />

<PropTable from="./B.svelte" name="B" />
`,
  'content/parts/bindings/A.vue': `<script setup lang="ts">
defineModel<string>('b', { required: true });
</script>
<template><p><slot name="c" /></p></template>`,
  'content/parts/bindings/B.svelte': `<script lang="ts">
  let { d = $bindable(0) }: { d?: number } = $props();
</script>
<p>{d}</p>`,

  'content/parts/stories/index.mdx': '# قصص\n\n<Examples from="./a.stories.tsx" />\n',
  // No snippet can be made from a story with a loader.
  'content/parts/stories/a.stories.tsx': `import { A } from '../a.tsx';
export default { component: A };
export const B = { args: { b: 'نص' } };
export const C = {
  loaders: [async () => ({ b: 'نص' })],
  render: (_, { loaded }) => <A b={loaded.b} />,
};`,
};
