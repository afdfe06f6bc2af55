import { chmodSync, cpSync, readdirSync } from 'node:fs';
import { findBrowser } from '../../../src/verify/browsers/find-browser.ts';
import { chromium } from '../../../src/verify/browsers/playwright.ts';
import { loopbackServer } from '../../support/loopback-server.ts';
import { scratchSite } from '../../support/scratch-site.ts';
import { expect, test } from '../../support/test.ts';
import { pageOf, row, startVerify, textsIn, verify } from './sample.ts';

const opens = row('Enter', 'a', '{ focus: button }', 'expanded: button');
const button = '<button type="button" aria-expanded="false">Fare</button>';
const sheet = '<link rel="stylesheet" href="/shared.css">';
const onKey = (code) => `<script type="module">
  const button = document.querySelector('button');
  button.onkeydown = async () => { ${code} };
</script>`;
const load = (url) =>
  `(await import(/* @vite-ignore */ location.origin + '${url}')).default(button)`;
const component = (value) => `export default (button) => { button.ariaExpanded = '${value}'; };`;

let site, hook;
let onRequest = () => {};
const read = (name) => site.read(`dist/${name}/index.html`);
const passedPages = (folder = 'dist') =>
  ['bundled', 'lazy'].filter((name) =>
    site.read(`${folder}/${name}/index.html`).includes('Passed in'),
  );
const countsOf = async (...args) => {
  const { output } = await verify(site.root, ...args);
  return /Checks run: \d+\. Unchanged: \d+/.exec(output)?.[0] ?? output;
};
/** Every page but the one that calls another origin. */
const own = ['bundled', 'lazy', 'styled'];

test.describe.configure({ mode: 'serial' });
test.beforeAll(async () => {
  test.setTimeout(240_000);
  hook = await loopbackServer(async () => (await onRequest(), { body: '' }));
  site = scratchSite({
    'content/index.mdx': '# Harbour\n\n<Status />',
    'content/toggle.js': component(true),
    'public/lazy.js': component(true),
    'public/shared.css': '@import "/inner.css";',
    'public/inner.css': 'p { margin: 0 }',
    ...pageOf(
      'bundled',
      { 'a.html': button + onKey(`(await import('../../toggle.js')).default(button)`) },
      opens,
    ),
    ...pageOf('lazy', { 'a.html': button + onKey(load('/lazy.js')) }, opens),
    ...pageOf(
      'styled',
      Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.html`, `${sheet}<p>Tide</p>`])),
    ),
    ...pageOf(
      'outside',
      {
        'a.html':
          button +
          onKey(`await fetch('${hook.url}', { mode: 'no-cors' }); button.ariaExpanded = 'true'`),
      },
      opens,
    ),
  });
  await site.build();
});
test.afterAll(() => Promise.all([site[Symbol.asyncDispose](), hook.close()]));

test('shards merge elsewhere, with no browser, and one that is missing is not claimed', async () => {
  cpSync(`${site.root}/dist`, `${site.root}/away/dist`, { recursive: true });
  const merge = () =>
    startVerify(`${site.root}/away`, [...own, '--merge', '../verify-results'], {
      VITRINE_CHROMIUM: 'none',
    }).finished;

  expect((await verify(site.root, ...own, '--shard', '1/2')).status).toBe(0);
  expect(passedPages()).toEqual(['bundled']);
  expect(await merge()).toEqual({
    status: 1,
    output: expect.stringContaining('Shard 2/2 is missing'),
  });
  expect(passedPages('away/dist')).toEqual(['bundled']);
  expect(site.read('away/dist/index.md')).toMatch(/\[styled\].* \| Not verified \|\n/);

  expect((await verify(site.root, ...own, '--shard', '2/2')).status).toBe(0);
  expect((await merge()).status).toBe(0);
  expect(passedPages('away/dist')).toEqual(['bundled', 'lazy']);
  expect(site.read('away/dist/index.html')).toBe(site.read('dist/index.html'));

  site.write({ 'away/dist/lazy.js': component(false) });
  expect(await merge()).toEqual({ status: 1, output: expect.stringContaining('another build') });
  expect(passedPages('away/dist')).toEqual(['bundled']);
});

test('only what loads a changed file runs again, and a failure always does', async () => {
  expect(await countsOf(...own)).toBe('Checks run: 0. Unchanged: 7');

  // The third example has this from the browser's own cache.
  site.write({ 'dist/inner.css': 'p { margin: 1px }', 'dist/lazy.js': component(false) });
  expect(await countsOf(...own)).toBe('Checks run: 4. Unchanged: 3');
  expect(passedPages()).toEqual(['bundled']);
  expect(await countsOf('lazy')).toBe('Checks run: 1. Unchanged: 1');
});

test('Firefox too notices a stylesheet that another imports', async () => {
  test.skip(!findBrowser('firefox'), 'Firefox is not installed.');
  const env = { VITRINE_FIREFOX: process.env.VITRINE_FIREFOX };
  await startVerify(site.root, ['styled', '--browser', 'firefox'], env).finished;
  const kept = readdirSync(`${site.root}/.astro/verify`)
    .filter((name) => name.includes('firefox'))
    .map((name) => site.read(`.astro/verify/${name}`));
  expect(kept).toEqual(Array(3).fill(expect.stringContaining('/inner.css')));
});

test('results outlast a build, but not a change to a component, damage or --force', async () => {
  site.write({ 'content/toggle.js': component(false), 'public/inner.css': 'p { margin: 1px }' });
  await site.build();
  expect(passedPages()).toEqual([]);
  expect(await countsOf(...own)).toBe('Checks run: 3. Unchanged: 4');
  expect(passedPages()).toEqual(['lazy']);
  expect(readdirSync(`${site.root}/verify-results/screenshots`)).toEqual([
    expect.stringContaining('bundled'),
  ]);

  expect(await countsOf('lazy', '--force')).toBe('Checks run: 2. Unchanged: 0');
  for (const name of readdirSync(`${site.root}/.astro/verify`)) {
    const file = `.astro/verify/${name}`;
    site.write({
      [file]: site.read(file).replace(/"problems":\[.*?\]/, '"problems":[ ],"key":"x"'),
    });
  }
  expect(await countsOf('lazy')).toBe('Checks run: 2. Unchanged: 0');
});

test('a browser that crashes fails no row, and takes earlier claims with it', async () => {
  test.skip(process.platform === 'win32', 'The browser is started by a shell script.');
  expect((await verify(site.root, 'outside')).output).toContain('so it runs every time');
  expect(read('outside')).toContain('Passed in');

  const executable = findBrowser('chromium').executablePath ?? chromium.executablePath();
  site.write({
    'browser.sh': `#!/bin/sh\necho $$ > "${site.root}/pid"\nexec "${executable}" "$@"`,
  });
  chmodSync(`${site.root}/browser.sh`, 0o755);
  // Playwright starts it in a process group of its own.
  onRequest = () => process.kill(-Number(site.read('pid')), 'SIGKILL');
  const env = { VITRINE_CHROMIUM: `${site.root}/browser.sh` };
  const { status, output } = await startVerify(site.root, ['outside', '--junit', 'junit.xml'], env)
    .finished;
  expect({ status, errors: output.match(/^(FAIL|ERROR) \w+ \w+/gm) }).toEqual({
    status: 1,
    errors: ['ERROR Chromium crashed'],
  });
  expect(read('outside') + site.read('dist/outside.md')).not.toMatch(/(Passed|Failed) in/);
  expect(
    textsIn(site.read('dist/index.html'), '[data-status-of="/outside"] [data-status]'),
  ).toEqual(Array(2).fill('Not verified'));
  expect(site.read('junit.xml')).toContain('failures="0" errors="2"');
});
