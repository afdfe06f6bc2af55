import { demoOf, exampleOn } from '../support/framed-demos.ts';
import { collectErrors } from '../support/page-checks.ts';
import { repository, scratchSite } from '../support/scratch-site.ts';
import { start } from '../support/start.ts';
import { expect, test } from '../support/test.ts';
import { badges, counters, edgeCases, wrappers } from './four-frameworks.ts';

test.describe.configure({ mode: 'default' });

/** The site's own, so that Vitrine must add no second of either. */
const plugins = `[
  import('@vitejs/plugin-vue').then((vue) => vue.default()),
  import('@sveltejs/vite-plugin-svelte').then(({ svelte }) => svelte()),
]`;

let site, url, output;

test.beforeAll(async () => {
  test.setTimeout(180_000);
  const wrapper = { vue: './Wrapper.vue', svelte: './Wrapper.svelte' };
  site = scratchSite(
    { ...counters, ...badges, ...wrappers, ...edgeCases },
    { options: { examples: { wrapper } }, config: { base: '/docs' }, plugins },
  );
  output = await site.build();
  url = await site.serve();
});
test.afterAll(() => site[Symbol.asyncDispose]());

const choose = (example, label) => example.getByRole('tab', { name: label }).click();

test('four frameworks share an example, its twin and its keyboard table', async ({ page }) => {
  test.slow();
  const errors = collectErrors(page);
  await page.goto(`${url}counter/`);
  const example = exampleOn(page, 'basic');
  await expect(example.getByRole('tab')).toHaveText(['HTML', 'React', 'Vue', 'Svelte']);
  for (const [label, order] of Object.entries({ Vue: '3', Svelte: '4' })) {
    await choose(example, label);
    await expect(example.getByRole('tabpanel').locator('.vt-tag').first()).toHaveText('script');
    const button = (await demoOf(page, 'basic')).getByLabel('Tally');
    await expect(button).toHaveCSS('order', order);
    await button.click();
    await expect(button).toHaveText('Count 1');
    await example.getByRole('button', { name: /^Reset/ }).click();
    await expect(button).toHaveText('Count 0');
  }
  expect(errors).toEqual([]);
  expect(site.read('dist/counter.md')).toMatch(/```vue\n<script setup.*```svelte\n<script/s);

  const command = [`${repository}/src/cli/main.ts`, 'verify', 'counter', '--browser', 'chromium'];
  const verified = await start(process.execPath, command, { cwd: site.root }).finished;
  expect(verified).toMatchObject({ status: 0 });
  expect(site.read('dist/counter/index.html')).toMatch(
    /Passed in Chromium \(HTML.*React.*Vue and Svelte\)/,
  );
});

test('served HTML is taken over as it is, with ids of its own', async ({ page }) => {
  const messages = [];
  page.on('console', (message) => messages.push(message.text()));
  await page.addInitScript(() =>
    document.addEventListener('readystatechange', () => {
      window.served ??= [...document.querySelectorAll('.vt-demo button')].map((one) => [
        one,
        one.id,
      ]);
    }),
  );
  await page.goto(`${url}cases/`);
  for (const demo of await page.locator('.vt-demo:has(button)').all()) {
    await demo.scrollIntoViewIfNeeded();
    await expect(demo).toHaveAttribute('data-ready');
    await expect(demo.getByLabel('Tally')).toHaveCSS('order', /3|4/);
    await demo.getByLabel('Tally').click();
    await expect(demo.getByLabel('Tally')).toHaveText('Count 1');
  }
  const kept = await page.evaluate(() =>
    window.served.filter(([one, id]) => one.isConnected && one.id === id).map(([, id]) => id),
  );
  expect(new Set(kept).size).toBe(4);

  const teleport = exampleOn(page, 'teleport');
  await teleport.scrollIntoViewIfNeeded();
  await expect(page.locator('body > #far')).toHaveCount(1);
  await teleport.getByRole('button', { name: /^Reset/ }).click();
  await expect(teleport.locator('.vt-demo')).toHaveAttribute('data-ready');
  await expect(page.locator('body > #far')).toHaveCount(1);
  await expect(page.getByRole('banner')).toBeVisible();
  expect(messages.filter((text) => /hydrat/i.test(text))).toEqual([]);
});

test('wrappers, plugins, async setup and the Svelte configuration apply on both sides', async ({
  page,
}) => {
  await page.goto(`${url}cases/framed/`);
  const example = exampleOn(page, 'injected');
  for (const label of ['Vue', 'Svelte']) {
    expect(
      site.read(`dist/examples/cases/framed/injected/${label.toLowerCase()}/index.html`),
    ).toContain('Oban: high');
    await choose(example, label);
    const wrapper = (await demoOf(page, 'injected')).locator('[data-wrapper]');
    await expect(wrapper).toHaveText('Oban: high');
    await expect(wrapper).not.toHaveAttribute('dir');
    for (const theme of ['dark', 'light']) {
      await example.getByRole('button', { name: /^Dark/ }).click();
      await expect(wrapper).toHaveAttribute('data-wrapper', theme);
    }
  }
});

test('an example that throws says so, and one that needs a browser runs there', async ({
  page,
}) => {
  await page.goto(`${url}cases/framed/`);
  for (const name of ['throws', 'rejects', 'fails']) {
    await expect((await demoOf(page, name)).locator('.vt-demo')).toHaveText(
      /could not start.*Aground/,
    );
  }
  for (const name of ['wide', 'tall']) {
    expect(output).toMatch(new RegExp(`${name}\\.\\w+: This example needs a browser`));
    await expect((await demoOf(page, name)).locator('.vt-demo')).toContainText(': true');
  }
});

test('a Vue file that an HTML example of the same name imports is no version of it', async ({
  page,
}) => {
  await page.goto(`${url}cases/framed/`);
  await expect((await demoOf(page, 'stray')).locator('#stray')).toHaveText('OBAN');
  await expect(exampleOn(page, 'stray').getByRole('tab')).toHaveText(['HTML']);
});

for (const path of ['badge/', 'badge/framed/']) {
  test(`the demo and the snippet follow the controls at ${path}`, async ({ page }) => {
    const errors = collectErrors(page);
    await page.goto(url + path);
    const example = exampleOn(page, 'playground');
    const text = '{{ 1 }} <b> & "so"';
    await example.getByLabel('tone').selectOption('calm');
    await example.getByLabel('isRound').check();
    await example.getByLabel('children').fill(text);
    const snippets = {
      Vue: '<Badge v-bind="more" is-round>&#123;{ 1 }} &lt;b> &amp; "so"</Badge>',
      Svelte: `<Badge {...more} isRound>{${JSON.stringify(text)}}</Badge>`,
    };
    for (const [label, snippet] of Object.entries(snippets)) {
      await choose(example, label);
      await expect(example.getByRole('tabpanel')).toContainText(snippet);
      const demo = path === 'badge/' ? example : await demoOf(page, 'playground');
      const badge = demo.locator('.badge[data-tone=calm][data-round=true][lang=en]');
      await expect(badge).toHaveText(text);
      await expect(badge.locator('..')).toHaveCSS('order', '5');
    }
    expect(errors).toEqual([]);
  });
}
