import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { digestsIn } from '../../support/folder-digests.ts';
import { expect, test } from '../../support/test.ts';
import { changingSite, edits, unseenChanges } from './changing-site.ts';

test.describe.configure({ timeout: 600_000 });

const cacheOf = ({ root }) => `${root}/.cache/vitrine`;

/** The built files, and the warnings that came with them. */
async function build(site) {
  const warnings = (await site.build()).match(/(?<=\[WARN\] \[vitrine\] ).*/g);
  return { files: digestsIn(`${site.root}/dist`), warnings };
}

/** Leaves the cache as it was, so that what is stale in it stays there. */
async function coldBuild(site) {
  renameSync(cacheOf(site), `${site.root}/.cache/aside`);
  const result = await build(site);
  site.delete('.cache/vitrine');
  renameSync(`${site.root}/.cache/aside`, cacheOf(site));
  return result;
}

const names = Object.keys(edits);
const seed = Number(process.env.VITRINE_SEED ?? 20);
const [order] = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), {
  seed,
  numRuns: 1,
});

for (const half of [0, 1]) {
  test(`after each of some random edits, a rebuilt site equals a cold build (${half + 1})`, async () => {
    await using site = changingSite();
    await site.build();
    for (const [number, name] of order.entries()) {
      if (number % 2 !== half) continue;
      edits[name](site, number + 1);
      expect(await build(site), `after the edit "${name}"`).toEqual(await coldBuild(site));
    }
  });
}

test('when only a page has changed, nothing is bundled and no type is read again', async () => {
  await using site = changingSite();
  const written = () =>
    ['browser', 'server', 'tables'].map((name) => statSync(`${cacheOf(site)}/${name}`).mtimeMs);
  await site.build();
  const before = written();
  edits['page with demos'](site, 7);
  await site.build();
  expect(written()).toEqual(before);
  expect(site.read('dist/chip/index.html')).toMatch(/Line 7\..*Paid 0.*Unit 0.*Size 0/s);
});

test('a damaged cache, or a build that was killed, leads to a correct next build', async () => {
  await using site = changingSite();
  const cold = await build(site);
  const damages = [
    (bytes) => bytes.subarray(0, bytes.length >> 1),
    // What is left can still be read, and would show on the page.
    (bytes) =>
      Buffer.from(bytes.toString('latin1').replace(/(Paid|Size|Note) 0/g, '$1 9'), 'latin1'),
  ];
  for (const damage of damages) {
    for (const name of readdirSync(cacheOf(site))) {
      const file = `${cacheOf(site)}/${name}`;
      writeFileSync(file, damage(readFileSync(file)));
    }
    expect(await build(site)).toEqual(cold);
  }

  // Both bundles of the edited component have been kept by then, and no page has been written.
  const component = site.read('src/chip.tsx');
  edits.component(site, 5);
  const { child, output, finished } = site.startBuild();
  child.stdout.on('data', () => output().includes('static routes') && child.kill('SIGKILL'));
  expect((await finished).status).toBeNull();
  site.write({ 'src/chip.tsx': component });
  expect(await build(site)).toEqual(cold);
});

test('a site with a Vite plugin of its own is bundled every time, as the plugin may read anything', async () => {
  await using site = changingSite();
  const plugin = `[{ name: 'own', transform: (code, id) => id.endsWith('unit.js')
    ? code.replace('Unit 0', process.getBuiltinModule('fs').readFileSync('content/tides.md', 'utf8')) : undefined }]`;
  site.write({
    'astro.config.mjs': site.read('astro.config.mjs').replace('plugins: []', `plugins: ${plugin}`),
  });
  await site.build();
  site.write({ 'content/tides.md': '# Spring tides' });
  await site.build();
  expect(site.read('dist/examples/chip/plain/react/index.html')).toContain('Spring tides');
});

test('a file that was missing outside the project is found once it is there', async () => {
  await using site = changingSite();
  site.write({
    'content/later.mdx': '<Examples from="../src/later.stories.tsx" />',
    'src/later.stories.tsx': `import { word } from '../.later/word.js';
      export default { title: 'Later' };
      export const Plain = { render: () => <b>{word}</b> };`,
  });
  await site.build();
  site.write({ '.later/word.js': "export const word = 'Moored';" });
  await site.build();
  expect(site.read('dist/examples/later/plain/react/index.html')).toContain('<b>Moored</b>');
});

for (const [name, { before, after }] of Object.entries(unseenChanges)) {
  test(`a rebuilt site follows ${name}`, async () => {
    await using site = changingSite();
    site.write(before);
    const first = await build(site);
    site.write(after);
    const second = await build(site);
    expect(second).not.toEqual(first);
    expect(second).toEqual(await coldBuild(site));
  });
}
