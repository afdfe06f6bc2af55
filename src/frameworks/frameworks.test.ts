import { expect, test } from 'vitest';
import { readSample, sampleSite, seams } from '../../tests/support/sample-site.ts';
import { addCommand } from '../base/add-command.ts';
import { writeFiles } from '../base/files/write-files.ts';
import { packagesFault } from '../base/site-packages.ts';
import { allExamples } from '../site/site-model.ts';
import { usedFrameworks } from '../site/used-frameworks.ts';
import { applyEdits } from './snippet-edits.ts';

const page = { 'index.mdx': '<Example name="chip" />' };
const template = '<template><b /></template>';
const versionsOf = (site) => allExamples(site)[0].versions.map(({ framework }) => framework);
const frameworkNamed = (name) => seams.frameworks.find((one) => one.name === name);

test.each([
  [{ 'chip.html': '<b></b>' }, ['html', 'vue']],
  [{ 'chip.html': '<script type="module">import Chip from "./chip.vue"</script>' }, ['html']],
  [{ 'chip.html': '<b></b>', 'start.js': 'await import("./chip.vue")' }, ['html']],
  [{ 'chip.html': '<b></b>', 'other.js': 'import "./kit/chip.vue"' }, ['html', 'vue']],
  [{ 'start.js': 'import "./chip.vue"' }, ['vue']],
])('chip.vue beside %j gives the versions %j', (files, expected) => {
  const examples = Object.entries({ ...files, 'chip.vue': template });
  const site = sampleSite({
    ...page,
    ...Object.fromEntries(examples.map(([name, text]) => [`examples/${name}`, text])),
  });
  expect(versionsOf(site)).toEqual(expected);
  expect(usedFrameworks(site, seams).map(({ name }) => name)).toEqual(expected);
});

test('a Vue that cannot be used is a fault only for an example with no other version', () => {
  const { root, settings } = sampleSite({ ...page, 'examples/chip.vue': template });
  writeFiles(root, [
    ['node_modules/vue/package.json', '{ "version": "2.7.16" }'],
    ['pnpm-lock.yaml', ''],
  ]);
  const message = /needs vue >=3.5, and 2.7.16 is installed.\s+Run: pnpm add -D vue@latest/;
  expect(readSample(settings).faults[0].message).toMatch(message);
  writeFiles(root, [['content/examples/chip.html', '<b></b>']]);
  const site = readSample(settings);
  expect(versionsOf(site)).toEqual(['html']);
  expect(site.warnings.join()).toMatch(message);
});

test.each([
  ['package-lock.json', '{}', 'npm install -D'],
  ['yarn.lock', '', 'yarn add -D'],
  ['package.json', '{ "packageManager": "bun@1.2.0" }', 'bun add -D'],
])('with %s, a missing package names the command', (file, text, command) => {
  const { root, content } = sampleSite(page);
  writeFiles(root, [[file, text]]);
  const needed = [{ name: 'vue' }, { name: 'absent-plugin' }, { name: 'absent', orElse: 'astro' }];
  expect(packagesFault(root, 'It', needed).remedy).toBe(`Run: ${command} absent-plugin`);
  expect(addCommand(content, ['vue'])).toBe(`${command} vue`);
});

test.each([
  ['vue', '<template>\n<b>\n</template>', 2],
  ['vue', '<template />\n<script setup>\nconst = 1\n</script>', 3],
  ['svelte', '<b></b>\n<script>\nconst = 1\n</script>', 3],
])('a faulty .%s file is reported with its line', (extension, code, line) => {
  const { faults } = sampleSite({ ...page, [`examples/chip.${extension}`]: code });
  expect(faults[0].place).toEqual({ file: `content/examples/chip.${extension}`, line });
});

test.each([
  [
    'vue',
    'W.vue',
    '<script setup lang="ts">interface P { theme: string }; defineProps<P>()</script>',
    true,
  ],
  ['vue', 'W.vue', '<script>export default { props: ["theme"] }</script>', true],
  ['vue', 'w.ts', 'export const install = (app) => app.use(Kit, { theme: "sea" })', false],
  ['svelte', 'W.svelte', '<script>let { theme, children } = $props()</script>', true],
  ['svelte', 'W.svelte', '<script>let { children } = $props(); const theme = 1</script>', false],
  ['svelte', 'W.svelte', '<script>export let theme</script><slot />', true],
])('a %s wrapper %s of %j takes the theme: %s', (framework, name, code, expected) => {
  expect(frameworkNamed(framework).wrapper.check({ name, code }, process.cwd())).toBe(expected);
});

test.each([
  [
    'vue',
    `<template><date-field v-model="day" :most='3' hint="a &amp; b" /></template>`,
    `<template><date-field v-model="day" :most="-1" hint="&quot;{" /></template>`,
  ],
  [
    'svelte',
    '<Kit.DateField bind:modelValue most={3} hint="a &amp; b" />',
    '<Kit.DateField bind:modelValue most={-1} hint={"\\"{"} />',
  ],
])('a %s snippet follows the controls', async (framework, code, expected) => {
  const { playground } = frameworkNamed(framework);
  const [version, request] = [{ code, name: 'a', root: process.cwd() }, { names: ['DateField'] }];
  expect(playground.given(version, request)).toEqual([
    { modelValue: null, most: 3, hint: 'a & b', children: null },
  ]);
  const fields = ['most', 'hint', 'modelValue'].map((prop) => ({
    key: prop,
    prop,
    component: 0,
    control: {},
  }));
  const { plan, unsupported } = playground.plan(version, fields, request);
  const { default: client } = await import(playground.client);
  expect(unsupported).toEqual([fields[2]]);
  expect(applyEdits(code, client.edits(plan, fields, { most: 3, hint: 'a & b' }))).toBe(code);
  expect(
    applyEdits(code, client.edits(plan, fields, { most: -1, hint: '"{', modelValue: 1 })),
  ).toBe(expected);
});
