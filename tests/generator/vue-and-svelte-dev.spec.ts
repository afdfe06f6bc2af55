import { collectErrors } from '../support/page-checks.ts';
import { scratchSite } from '../support/scratch-site.ts';
import { expect as baseExpect, test } from '../support/test.ts';
import { badges, counters, svelteCounter, vueCounter } from './four-frameworks.ts';

const expect = baseExpect.configure({ timeout: 20_000 });

test('the dev server runs all four frameworks, and takes up a new one', async ({ page }) => {
  test.slow();
  const svelteFiles = Object.entries({ ...counters, ...badges }).filter(([name]) =>
    /content.*svelte$/.test(name),
  );
  await using site = scratchSite({
    ...counters,
    ...badges,
    // Without this option, Vue would look for a component of that name.
    'vite.config.js': `import vue from '@vitejs/plugin-vue';
      const isCustomElement = (tag) => tag === 'x-buoy';
      export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };`,
  });
  for (const [name] of svelteFiles) site.delete(name);
  const { url } = await site.dev();
  const errors = collectErrors(page);
  page.on('console', (message) => /Vue warn/.test(message.text()) && errors.push(message.text()));
  const button = page.getByLabel('Tally');

  async function count(label, text) {
    // A tab does nothing until the page's scripts have run.
    await expect(page.locator('.vt-demo')).toHaveAttribute('data-ready');
    await page.getByRole('tab', { name: label }).click();
    await expect(page.locator(`.vt-demo[data-framework=${label.toLowerCase()}]`)).toHaveAttribute(
      'data-ready',
    );
    await button.click();
    await expect(button).toHaveText(text);
  }

  await page.goto(`${url}counter/`);
  for (const label of ['HTML', 'React', 'Vue']) await count(label, 'Count 1');
  await expect(button).toHaveCSS('order', '3');
  site.write({
    'content/counter/examples/basic.vue': vueCounter('<x-buoy />Total').replace('3', '7'),
  });
  await expect(button).toHaveText('Total 0');
  await expect(button).toHaveCSS('order', '7');
  expect(errors).toEqual([]);

  site.write(Object.fromEntries(svelteFiles));
  await expect(page.getByRole('tab', { name: 'Svelte' })).toBeVisible({ timeout: 60_000 });
  await count('Svelte', 'Count 1');
  site.write({ 'content/counter/examples/basic.svelte': svelteCounter('Sum').replace('4', '8') });
  await expect(button).toHaveText('Sum 0');
  await expect(button).toHaveCSS('order', '8');

  errors.length = 0;
  await page.goto(`${url}badge/`);
  await page.getByLabel('isRound').check();
  await expect(page.locator('.badge')).toHaveAttribute('data-round', 'true');
  await page.getByRole('tab', { name: 'Vue' }).click();
  await expect(page.locator('[data-framework=vue] p')).toHaveCSS('order', '5');
  const changed = badges['src/lib/Badge.svelte'].replace('How loud', 'How bright');
  site.write({ 'src/lib/Badge.svelte': changed });
  await expect(page.getByRole('main')).toContainText('How bright it is.');
  site.write({ 'src/lib/Badge.vue': badges['src/lib/Badge.vue'].replace('<slot />', '<slot />!') });
  await expect(page.locator('.badge')).toHaveText('New!');
  expect(errors).toEqual([]);
});
