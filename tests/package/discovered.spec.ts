import { cpSync } from 'node:fs';
import { writeFiles } from '../../src/base/files/write-files.ts';
import { serveFolder } from '../../src/verify/serve-folder.ts';
import { demoOf, exampleOn } from '../support/framed-demos.ts';
import { collectErrors } from '../support/page-checks.ts';
import { search } from '../support/search.ts';
import { expect } from '../support/test.ts';
import { test } from './outside.ts';

/** Runs the install commands in a copy of a library, edits nothing, and serves the built site. */
async function siteOf(world, name, { add, exec, run, first }) {
  const root = world.folder(name);
  cpSync(`${import.meta.dirname}/libraries/${name}`, root, { recursive: true });
  await world.run(root, `${add} "${world.tarball}"`);
  if (first) await world.run(root, first);
  expect(await world.run(root, `${exec} vitrine init`)).toMatch(
    /Found 2 components.*wrote 2 pages/,
  );
  expect(await world.run(root, `${run} docs:build`)).not.toMatch(/\[WARN\] \[vitrine|\[ERROR\]/);
  const { url, close } = await serveFolder(`${root}/dist-docs`);
  return { root, url, [Symbol.asyncDispose]: close };
}

test('a library with stories gets a site, whose demos and snippets render as Storybook does', async ({
  page,
  world,
}) => {
  await using site = await siteOf(world, 'storybook', {
    add: 'npm install -D',
    exec: 'npx --no --',
    run: 'npm run',
  });
  const errors = collectErrors(page);
  const rendered = {};
  for (const [path, names] of [
    ['steps', ['First', 'Later']],
    ['button', ['Loud', 'WithIcon', 'Toggle']],
  ]) {
    await page.goto(`${site.url}components/${path}/`);
    for (const name of names) {
      const frame = (await demoOf(page, name)).locator('[data-frame]');
      rendered[name] = await frame.evaluate((one) => [one.outerHTML, one.innerHTML]);
      const code = await exampleOn(page, name).locator('code').first().textContent();
      expect(code.includes("from '@harbour/ui'")).toBe(name !== 'Toggle');
      if (name !== 'Toggle')
        writeFiles(site.root, [[`copied/${name}.tsx`, code.replace('./anchor', '../src/anchor')]]);
    }
  }

  const toggle = (await demoOf(page, 'Toggle')).getByRole('button');
  await toggle.press('Enter');
  await expect(toggle).toHaveClass('loud');
  await expect(toggle).toBeFocused();
  await exampleOn(page, 'Toggle').getByRole('button', { name: 'Dark example' }).click();
  await expect(toggle).toHaveCSS('color', 'rgb(221, 238, 255)');
  await expect(page.getByRole('table', { name: 'Props of Button' })).toContainText(
    'How much it stands out.',
  );
  await expect((await search(page, 'ferry')).first()).toContainText('Button');
  expect(errors).toEqual([]);

  await world.run(site.root, 'npm run build');
  const app = await serveFolder(`${site.root}/dist`);
  await page.goto(app.url);
  const htmlOf = (title) => page.getByTitle(title, { exact: true }).innerHTML();
  for (const [name, [whole, inner]] of Object.entries(rendered)) {
    if (name !== 'Toggle') expect(await htmlOf(`./copied/${name}.tsx`)).toBe(inner);
    expect(await htmlOf(name)).toBe(whole);
  }
  await app.close();

  await using dev = await world.startDevServer(site.root, 'npm run start');
  await page.goto(`${dev.url}components/button/`);
  await expect(exampleOn(page, 'Loud')).toContainText('<Button onClick={() => {}} tone="loud">');
  const live = (await demoOf(page, 'Toggle')).getByRole('button');
  await live.press('Enter');
  await expect(live).toHaveClass('loud');
});

test('a library of custom elements gets a site with demos, playgrounds and full tables', async ({
  page,
  world,
}) => {
  await using site = await siteOf(world, 'lit', {
    add: 'pnpm add -D',
    exec: 'pnpm exec',
    run: 'pnpm run',
    first: 'pnpm run build',
  });
  const errors = collectErrors(page);
  await page.goto(`${site.url}components/counter/`);
  const button = (await demoOf(page, 'family')).getByRole('button');
  await button.press('Enter');
  await expect(button).toHaveAccessibleName(/Seats ?: 5/);
  const tables = page.getByRole('table');
  await expect(tables).toContainText([
    'count',
    'hb-change',
    'What is counted',
    'Adds one seat',
    'button',
    '--hb-gap',
  ]);
  await expect(page.getByRole('main')).not.toContainText('presses');

  await page.goto(`${site.url}components/badge/`);
  const badge = (await demoOf(page, 'playground')).locator('b');
  await expect(badge).toHaveClass('calm');
  await page.getByLabel('tone').selectOption('loud');
  await expect(badge).toHaveClass('loud');
  await expect((await search(page, 'seats')).first()).toContainText('Counter');
  expect(errors).toEqual([]);
});
