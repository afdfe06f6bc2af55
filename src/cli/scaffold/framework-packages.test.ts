import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../../base/files/write-files.ts';
import { initSite } from './init-site.ts';
import { newPage } from './new-page.ts';

const react = ['@astrojs/react', '@types/react', '@types/react-dom', 'react', 'react-dom'];

test.each([
  [{}, {}, react, ['basic.html', 'basic.tsx']],
  [{ vue: '^3.5.0' }, { 'src/Row.tsx': '' }, ['@vitejs/plugin-vue'], ['basic.html', 'basic.vue']],
  [
    {},
    { 'src/lib/Chip.svelte': '' },
    ['@sveltejs/vite-plugin-svelte', 'svelte'],
    ['basic.html', 'basic.svelte'],
  ],
])('a package with %j and %j gets %j', async (dependencies, files, added, examples) => {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'vitrine-init-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const manifest = JSON.stringify({ dependencies, devDependencies: { vitrine: '1' } });
  writeFiles(root, Object.entries({ 'package.json': manifest, ...files }));
  await initSite(root);
  const { devDependencies } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));
  expect(Object.keys(devDependencies).filter((name) => /react|vue|svelte/.test(name))).toEqual(
    added,
  );
  newPage(['component', 'Tag'], root);
  // A package with a component gets a page for that, in place of the sample.
  for (const page of Object.keys(files).length > 0 ? ['tag'] : ['disclosure', 'tag']) {
    expect(readdirSync(`${root}/content/components/${page}/examples`)).toEqual(examples);
  }
});
