import { existsSync, readFileSync } from 'node:fs';
import { writeFiles } from '../../src/base/files/write-files.ts';
import { serveFolder } from '../../src/verify/serve-folder.ts';
import { demoOf, exampleOn } from '../support/framed-demos.ts';
import { collectErrors } from '../support/page-checks.ts';
import { expect } from '../support/test.ts';
import { test } from './outside.ts';

const pageOf = (from, name) => ({
  'content/index.mdx': `# Switch

<Playground from="${from}" name="${name}" props="disabled" />

<PropTable from="${from}" name="${name}" />

<KeyboardTable />`,
  'content/keyboard.yaml': `- keys: [Space]
  does: Turns it on.
  example: playground
  given:
    - focus: switch "Alerts"
  expect:
    - visible: text "Alerts are on"`,
});

const sites = {
  vue: {
    add: 'npm install -D',
    exec: 'npx --no --',
    manager: 'npm',
    absent: ['react', 'svelte'],
    dependencies: { vue: '^3.5', 'reka-ui': '^2' },
    rows: ['update:modelValue', 'v-model'],
    missing: ['other.svelte', 'Run: npm install -D svelte @sveltejs/vite-plugin-svelte'],
    files: {
      ...pageOf('reka-ui', 'SwitchRoot'),
      'content/examples/playground.vue': `<script setup lang="ts">
import { SwitchRoot } from 'reka-ui';
import { ref } from 'vue';
const isOn = ref(false);
</script>
<template>
  <SwitchRoot v-model="isOn">Alerts</SwitchRoot>
  <p v-if="isOn">Alerts are on</p>
</template>`,
    },
  },
  svelte: {
    add: 'pnpm add -D',
    exec: 'pnpm exec',
    manager: 'pnpm',
    absent: ['react', 'vue'],
    // The types of Bits UI import csstype, which it does not depend on.
    dependencies: { svelte: '^5', 'bits-ui': '^2', '@internationalized/date': '^3', csstype: '^3' },
    rows: ['onCheckedChange', 'bind:checked'],
    missing: ['other.tsx', 'Run: pnpm add -D react react-dom @astrojs/react'],
    files: {
      ...pageOf('bits-ui', 'Switch.Root'),
      'content/examples/playground.svelte': `<script lang="ts">
  import { Switch } from 'bits-ui';
  let isOn = $state(false);
</script>
<Switch.Root bind:checked={isOn}>Alerts</Switch.Root>
{#if isOn}<p>Alerts are on</p>{/if}`,
    },
  },
};

async function useSwitch(page, url, rows) {
  const errors = collectErrors(page);
  await page.goto(url);
  for (const row of rows) await expect(page.getByRole('main')).toContainText(row);
  const demo = await demoOf(page, 'playground');
  await demo.getByRole('switch').click();
  await expect(demo.getByText('Alerts are on')).toBeVisible();
  await exampleOn(page, 'playground').getByLabel('disabled').check();
  await expect(demo.getByRole('switch')).toBeDisabled({ timeout: 15_000 });
  await expect(exampleOn(page, 'playground')).toContainText(' disabled>Alerts');
  expect(errors).toEqual([]);
}

for (const [name, site] of Object.entries(sites)) {
  test(`a ${name} site installs, builds and is served with no other framework`, async ({
    world,
    page,
  }) => {
    test.setTimeout(420_000);
    const { add, exec, manager, dependencies, missing } = site;
    const manifest = JSON.stringify({ name: `${name}-kit`, type: 'module', dependencies });
    const root = world.folder(`${name}-kit`, { 'package.json': manifest, ...site.files });
    await world.run(root, `${add} "${world.tarball}"`);
    await world.run(root, `${exec} vitrine init`);
    await world.run(root, `${manager} install`);
    const places = ['node_modules', 'node_modules/.pnpm/node_modules'];
    const absent = site.absent.flatMap((one) => places.map((place) => `${root}/${place}/${one}`));
    expect(absent.filter(existsSync)).toEqual([]);

    expect(await world.run(root, `${manager} run build`)).not.toMatch(/\[WARN\]|\[ERROR\]/);
    await world.run(root, `${exec} vitrine verify --browser chromium`);
    const served = readFileSync(`${root}/dist/examples/playground/${name}/index.html`, 'utf8');
    expect(served).toContain('role="switch"');
    const built = await serveFolder(`${root}/dist`);
    await useSwitch(page, built.url, site.rows).finally(built.close);

    await using dev = await world.startDevServer(root, `${manager} run start`);
    await useSwitch(page, dev.url, site.rows);
    writeFiles(root, [
      [`content/examples/${missing[0]}`, ''],
      ['content/other.mdx', '<Example name="other" />'],
    ]);
    await expect.poll(dev.output, { timeout: 30_000 }).toContain(missing[1]);
  });
}
