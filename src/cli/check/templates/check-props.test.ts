import { readdirSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { checkSample } from '../../../../tests/support/checked-sample.ts';

vi.setConfig({ testTimeout: 120_000 });

const props = `{ size?: 'small' | 'large'; itemCount: number; open?: boolean;
  /** @deprecated Use size. */
  big?: boolean }`;
const packages = ['vue', 'svelte', '@vitejs', '@sveltejs'];

/** Stands in for a tool, by printing what its script makes of the files in the tsconfig. */
const tool = (name, bin, script) => ({
  [`node_modules/${name}/package.json`]: '{ "version": "9.0.0" }',
  [`node_modules/${name}/bin/${bin}`]: `const { files } = require(process.argv[3]); ${script}`,
});

const files = {
  'src/Badge.vue': `<script setup lang="ts">defineProps<${props}>()</script><template><b /></template>`,
  'src/Badge.svelte': `<script lang="ts">let { size }: ${props} = $props();</script><b></b>`,
  'content/examples/a.vue': [
    '<script setup lang="ts">import Badge from "../../src/Badge.vue"; import { gone } from "vue";</script>',
    '<template>',
    '<Badge :item-count="1" size="small" open class="a" type="button" @click="a" v-if="a" key="a" />',
    '<Badge v-bind="all" :size="any" big />',
    '<Badge item-count="1" size="huge" tone="calm" />',
    '<Badge />',
    '</template>',
  ].join('\n'),
  'content/examples/a.svelte': [
    '<script lang="ts">import Badge from "../../src/Badge.svelte";</script>',
    '<Badge itemCount={1} size="small" open --gap="1px" /><Badge {...all} />',
    '{#if true}<Badge itemCount={1} size="huge" sise="small" />{/if}',
  ].join('\n'),
};

test('without a working tool, props are checked against the table, and it says that this is all', async () => {
  const { lines, errors } = await checkSample(
    { ...files, ...tool('vue-tsc', 'vue-tsc.js', "console.log('error TS5023: Unknown option.')") },
    { packages },
  );
  expect(errors).toEqual([
    ...['3:32', '3:44'].map((place) => `a.svelte:${place}`),
    ...['1:75', '5:8', '5:23', '5:35', '6:1'].map((place) => `a.vue:${place}`),
  ]);
  expect(lines).toEqual(
    expect.arrayContaining([
      expect.stringMatching(
        /^a.svelte:1:1: warning: Only imports and the props.* -D svelte-check"/,
      ),
      expect.stringMatching(/^a.vue:1:1: warning: .* vue-tsc stopped early: error TS5023/),
      'a.vue:4:33: warning: The prop "big" of <Badge> is deprecated. Use size.',
      'a.vue:6:1: error: <Badge> needs the prop "itemCount".',
      'a.svelte:3:44: error: <Badge> has no prop "sise". Did you mean "size"?',
      expect.stringMatching(/^Checked 2 example files, 2 only in part\./),
    ]),
  );
});

test("the tools' errors in examples are reported, and those in the library are not", async () => {
  const report = `for (const file of [...files.filter((one) => /(vue|svelte)$/.test(one)), 'src/Badge.vue'])`;
  const { lines, errors, root } = await checkSample(
    {
      ...files,
      ...tool(
        'vue-tsc',
        'vue-tsc.js',
        `${report} console.log(file + '(2,3): error TS2322: No.\\n  Why.');`,
      ),
      ...tool(
        'svelte-check',
        'svelte-check',
        `${report} console.log(1, JSON.stringify({ type: 'ERROR', filename: file,
          start: { line: 1, character: 7 }, message: 'No.', code: 2322 }));`,
      ),
    },
    { packages },
  );
  // Vue's types accept any attribute, so the table still has to find `tone`.
  expect(errors).toEqual(['a.svelte:2:8', 'a.vue:1:75', 'a.vue:2:3', 'a.vue:5:35']);
  expect(lines).toContain('  Why.');
  expect(lines.at(-1)).toMatch(/^Checked 2 example files\. /);
  expect(readdirSync(`${root}/.astro`)).toEqual([]);
});
