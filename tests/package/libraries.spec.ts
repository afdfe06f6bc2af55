import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { writeFiles } from '../../src/base/files/write-files.ts';
import { serveFolder } from '../../src/verify/serve-folder.ts';
import { demoOf, exampleOn } from '../support/framed-demos.ts';
import { collectErrors } from '../support/page-checks.ts';
import { expect } from '../support/test.ts';
import { compareWithApp, expectOverlaysWhole, expectSiteUnchanged, tool } from './compare-demo.ts';
import { test } from './outside.ts';

const read = (file) => readFileSync(file, 'utf8');
const overlays = [
  { opener: (demo) => demo.getByRole('combobox'), overlay: (demo) => demo.getByRole('listbox') },
  {
    opener: (demo) => demo.getByRole('button', { name: 'Cancel booking' }),
    overlay: (demo) => demo.getByRole('dialog'),
  },
];

/** Adds Vitrine to a copy of a library's project, by following what `vitrine init` says. */
async function makeSite(world, name, root, { add, exec, adapt = (config) => config }) {
  const source = `${import.meta.dirname}/libraries/${name}`;
  cpSync(source, root, { recursive: true });
  rmSync(`${root}/astro.config.mjs`);
  await world.run(root, `${add} "${world.tarball}"`);
  const printed = await world.run(root, `${exec} vitrine init`);
  writeFiles(root, [
    ['astro.config.mjs', adapt(read(`${root}/astro.config.mjs`))],
    ['content/plain.md', '# Booking'],
  ]);
  expect(read(`${root}/astro.config.mjs`)).toBe(read(`${source}/astro.config.mjs`));

  const [, install, start, build] = /Next, in .*\n {2}(.*)\n {2}(.*?) {2}.*\n {2}(.*?) {2}/.exec(
    printed,
  );
  await world.run(root, install);
  expect(await world.run(root, build)).not.toMatch(/\[WARN\]|\[ERROR\]/);
  await world.run(root, `${exec} vite build`);

  const published = globSync('**/*.{html,js,css,json,md,xml,txt}', {
    cwd: `${root}/dist-docs`,
    absolute: true,
  });
  expect(published.length).toBeGreaterThan(20);
  expect(published.filter((file) => read(file).includes(world.root))).toEqual([]);
  expect(existsSync(`${root}/dist-docs/lib`)).toBe(false);
  return { printed, start };
}

/** Checks the built site as a reader sees it. `more` gets its URL. */
async function readSite(page, root, { hasDark = true, overlays, variant }, more) {
  const [site, app] = await Promise.all(
    ['dist-docs', 'dist'].map((folder) => serveFolder(`${root}/${folder}`)),
  );
  const other = await page.context().newPage();
  const errors = collectErrors(page);
  try {
    await compareWithApp(page, other, { siteUrl: site.url, appUrl: app.url, hasDark });
    await expectSiteUnchanged(page, other, site.url);
    await other.close();
    await expect(tool(page, 'Dark example')).toHaveCount(hasDark ? 1 : 0);
    await expectOverlaysWhole(page, overlays);

    const button = (await demoOf(page, 'playground')).getByRole('button', { name: 'Book' });
    const colour = () =>
      button.evaluate((one) => getComputedStyle(one).backgroundColor).catch(() => before);
    const before = await button.evaluate((one) => getComputedStyle(one).backgroundColor);
    await exampleOn(page, 'playground').getByLabel('variant').selectOption(variant);
    await expect.poll(colour, { timeout: 15_000 }).not.toBe(before);
    expect(errors).toEqual([]);
    await more?.(site.url);
  } finally {
    await Promise.all([site.close(), app.close()]);
  }
}

test('Tailwind, cva and Radix, in a pnpm workspace with TypeScript 7', async ({ page, world }) => {
  const workspace = world.folder('pnpm', {
    'package.json': '{ "private": true }',
    'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
  });
  const root = `${workspace}/packages/ui`;
  const { printed, start } = await makeSite(world, 'shadcn', root, {
    add: 'pnpm add -D',
    exec: 'pnpm exec',
  });
  expect(printed).toMatch(
    /Found the stylesheet.*Found Tailwind.*Found import aliases.*pnpm install/s,
  );
  expect(read(`${workspace}/.github/workflows/pages.yml`)).toContain(
    'pnpm install --frozen-lockfile',
  );
  expect(await world.run(root, 'pnpm exec tsc --version')).toContain('Version 7');
  expect(await world.run(root, 'pnpm run verify')).toContain('1 of 1 rows passed in Firefox');

  await readSite(page, root, { overlays, variant: 'outline' }, async () => {
    await expect(page.getByRole('table', { name: 'Props of Button' })).toContainText("'outline'");
    await using dev = await world.startDevServer(root, start);
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.goto(dev.url);
    await expect((await demoOf(page, 'booking')).locator('html')).toHaveClass('dark');
    await tool(page, 'Edit').click();
    const edited = page
      .frameLocator('.vt-editor-frame')
      .getByRole('button', { name: 'Cancel booking' });
    await expect(edited).toHaveCSS('height', '36px', { timeout: 30_000 });
  });
});

test('MUI on React 18 and TypeScript 5, with Yarn', async ({ page, world }) => {
  const root = world.folder('yarn', { 'yarn.lock': '' });
  const { printed } = await makeSite(world, 'mui', root, {
    add: 'yarn add --dev',
    exec: 'yarn',
    adapt: (config) => config.replace('frame: true,', "$&\n        wrapper: './src/wrapper.tsx',"),
  });
  expect(printed).toMatch(/Found @mui\/material.*examples\.wrapper/);

  await readSite(page, root, { overlays, variant: 'contained' }, async (url) => {
    await page.goto(`${url}broken/`);
    await expect((await demoOf(page, 'broken')).locator('.vt-demo')).toContainText(
      'could not start. Error: Aground',
    );
  });
});

test('Web Awesome, with Bun', async ({ page, world }) => {
  const root = world.folder('bun');
  await makeSite(world, 'web-awesome', root, { add: 'bun add --dev', exec: 'bun run' });
  await readSite(page, root, { overlays, variant: 'danger' }, async () => {
    const table = (name) => page.getByRole('table', { name: `${name} of wa-button` });
    await expect(table('Attributes')).toContainText("'neutral' | 'brand'");
    await expect(table('Methods')).toContainText('focus(');
    await expect(table('Methods')).not.toContainText(/Callback|handle/);
  });
});

test("GOV.UK Frontend from Sass, with the system's npm and Node", async ({ page, world }) => {
  const root = world.folder('npm');
  const node = (await world.run(root, 'node --version')).trim();
  await makeSite(world, 'govuk', root, { add: 'npm install --save-dev', exec: 'npx --no --' });
  expect((await world.run(root, 'npm run --silent which-node')).trim()).toBe(node);

  // It has no overlay. Its accordion works only if `initAll()` has run.
  const accordion = {
    opener: (demo) => demo.getByRole('button', { name: 'Show all sections' }),
    overlay: (demo) => demo.getByText('The fare goes back'),
  };
  await readSite(
    page,
    root,
    { hasDark: false, overlays: [accordion], variant: 'danger' },
    async () => {
      const demo = await demoOf(page, 'booking');
      const isLoaded = () =>
        document.fonts.load('1em "GDS Transport"').then((fonts) => fonts.length);
      expect(await demo.locator('body').evaluate(isLoaded)).toBeGreaterThan(0);
    },
  );
});
