import { accessibilityFaults, collectErrors } from '../support/page-checks.ts';
import { scratchSite } from '../support/scratch-site.ts';
import { expect, test } from '../support/test.ts';

const forms = `# Forms

??? tip "Why [tides](index.md) turn"
    The moon.

=== "Boat"

    Row.

    ::: code-group
    \`\`\`js:line-numbers [npm]
    old(); // [!code --]
    fresh(); // [!code ++]
    // highlight-next-line
    done();
    \`\`\`
    <<< ../parts/tide.js [pnpm]
    :::

=== "Ferry"

    ## Fares {#cost}

    <!--@include: ../parts/fare.md-->
`;

const files = {
  'content/index.md': '# Home\n\n[Fares](plain.md#cost)',
  'content/plain.md': forms,
  'content/rich.mdx': forms,
  'content/theirs.mdx': `import Tabs from '@theme/Tabs';
import TabItem from '@theme/TabItem';
import Lab from '@site/src/components/Lab';
import Part from './parts/_part.mdx';
import Own from './parts/_own.mdx';

export const unit = 'm';

## Use

<Tabs><TabItem value="Boat">Row {unit}.</TabItem><TabItem value="Ferry">Ride.</TabItem></Tabs>

<Part depth={2 + 1} />

<Own />

{[1].map(() => <Lab>Kept</Lab>)}
`,
  'content/parts/_part.mdx': `import Sign from './Sign.astro';

export const times = 2;

## Use

<Callout><Sign>{props.depth * times} deep</Sign></Callout>`,
  'content/parts/_own.mdx': "export const unit = 'ft';\n\n:::tip\nIn {unit}.\n:::",
  'content/parts/Sign.astro': '<b><slot /></b>',
  'parts/tide.js': 'rise();',
  'parts/fare.md': 'Two pounds.',
};

test.describe('a built site', () => {
  test.describe.configure({ mode: 'default' });
  let site, url;
  test.beforeAll(async () => {
    site = scratchSite(files);
    expect(await site.build()).toMatch(/theirs\.mdx:\d+: Not supported.*components/);
    url = await site.serve();
  });
  test.afterAll(() => site[Symbol.asyncDispose]());

  for (const name of ['plain', 'rich']) {
    test(`the ${name} page's details, tabs and Copy work`, async ({ page, context }) => {
      await context.grantPermissions(['clipboard-read', 'clipboard-write']);
      const errors = collectErrors(page);
      await page.goto(`${url}${name}/`);
      await page.locator('summary.vt-block-title').press('Enter');
      await expect(page.getByText('The moon.')).toBeVisible();

      await page.getByRole('button', { name: 'Copy', exact: true }).first().click();
      await expect
        .poll(() => page.evaluate(() => navigator.clipboard.readText()))
        .toBe('fresh();\ndone();');

      await page.getByRole('tab', { name: 'npm', exact: true }).press('ArrowRight');
      await expect(page.getByText('rise();')).toBeVisible();
      await page.getByRole('tab', { name: 'Boat' }).press('ArrowRight');
      await expect(page.getByText('Two pounds.')).toBeVisible();
      await page.goto(`${url}theirs/`);
      await expect(page.getByRole('tab', { selected: true })).toHaveText('Ferry');
      expect(await accessibilityFaults(page)).toEqual([]);
      expect(errors).toEqual([]);
    });
  }

  test('a link into a tab opens it, whatever was chosen before', async ({ page }) => {
    await page.goto(`${url}plain/`);
    await page.getByRole('tab', { name: 'Ferry' }).click();
    await page.getByRole('tab', { name: 'Boat' }).click();
    await page.goto(url);
    await page.getByRole('link', { name: 'Fares' }).click();
    await expect(page.getByText('Two pounds.')).toBeVisible();
  });

  test('partials keep their own names and props, and are in the outline and the twin', async ({
    page,
  }) => {
    await page.goto(`${url}theirs/`);
    await expect(page.getByRole('note')).toHaveText([/6 deep/, /In ft\./]);
    await expect(page.locator('main')).toContainText('Kept');
    expect(await page.locator('a[href="#use-1"]').count()).toBeGreaterThan(1);
    expect(site.read('dist/theirs.md')).toMatch(/## Use.*## Use.*deep.*\*\*Tip\*\*\n\nIn/s);
  });

  test('a page with none of these forms loads nothing for them', () => {
    const count = (file) =>
      site.read(file).match(/<link rel="stylesheet"|<script type="module"/g).length;
    expect(count('dist/index.html')).toBe(2);
    expect(count('dist/plain/index.html')).toBeGreaterThan(2);
  });
});

test('the dev server follows an included file, and recovers when a missing one is made', async () => {
  const { 'parts/fare.md': fare, 'content/theirs.mdx': theirs, ...others } = files;
  await using site = scratchSite(others);
  const { url } = await site.dev();
  const text = async (path) => (await fetch(url + path)).text();
  expect(await text('plain/')).toContain('content/plain.md:24: There is no file');
  for (const price of [fare, 'Three pounds.']) {
    site.write({ 'parts/fare.md': price });
    for (const path of ['plain/', 'rich/'])
      await expect.poll(() => text(path), { timeout: 30_000 }).toContain(price);
  }
});
