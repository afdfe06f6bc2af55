import { demoOf } from '../support/framed-demos.ts';
import { collectErrors } from '../support/page-checks.ts';
import { scratchSite } from '../support/scratch-site.ts';
import { search } from '../support/search.ts';
import { expect, test } from '../support/test.ts';
import { chipManifest, elementSite } from './element-library.ts';

const options = { examples: { scripts: ['./chip.js'], vitrine: false } };

test('a manifest gives tables and a playground', async ({ page }) => {
  await using site = scratchSite(elementSite, { options });
  await site.build();
  const errors = collectErrors(page);
  await page.goto(await site.serve());

  await test.step('the tables are in the page and in its twin', async () => {
    await expect(page.locator('caption')).toHaveText(
      'Attributes,Properties,Events,Slots,Methods,CSS parts,CSS variables,CSS states'
        .split(',')
        .map((list) => `${list} of kit-chip`),
    );
    await expect(page.locator('#kit-chip-attribute-help-text')).toContainText(
      /A <b>hint<\/b>\.\s*Property: helpText Reflected/,
    );
    await expect(page.locator('#kit-chip-property-width')).toContainText('Read-only');
    await expect(page.getByRole('main')).not.toContainText('secret');
    const twin = site.read('dist/index.md');
    expect(twin).toContain('| Slot | Description |\n| --- | --- |\n| (default) | The label. |');
    expect(twin).toContain('| `flash` | `flash()` | **Deprecated.** Use a class. |');
    expect(twin).toContain('Property: `helpText` (reflected).');
  });

  await test.step('the controls change the element and the snippet', async () => {
    const controls = page.getByRole('group', { name: 'Attributes of kit-chip' });
    await expect(controls.locator('label')).toHaveText(
      'wide children tone help-text maxCount pill'.split(' '),
    );
    await expect(controls.getByLabel('maxCount')).toHaveValue('3');
    const demo = await demoOf(page, 'playground');
    await expect(demo.locator('output')).toHaveText('loud');
    await controls.getByLabel('tone').selectOption('calm');
    await controls.getByLabel('pill').uncheck();
    await controls.getByLabel('wide').check();
    await controls.getByLabel('maxCount').fill('9');
    await controls.getByLabel('help-text').fill('"><i>');
    await controls.getByLabel('children').fill('At sea');
    await expect(page.locator('.vt-playground pre')).toHaveText(
      '<p>Status: <kit-chip class="wide" help-text="&quot;>&lt;i>">At sea</kit-chip></p>',
    );
    await expect(demo.locator('output')).toHaveText('calm');
    await expect(demo.locator('kit-chip')).toHaveAttribute('help-text', '"><i>');
  });

  await test.step("search finds an attribute's row by the name of its property", async () => {
    const result = (await search(page, 'helpText')).first();
    await expect(result).toContainText('Property of kit-chip');
    await result.click();
    await expect(page.locator('tr:has(:target)')).toContainText('help-text');
  });
  expect(errors).toEqual([]);
});

test('the dev server follows a manifest and tokens that a build writes again', async ({ page }) => {
  test.slow();
  await using site = scratchSite(
    {
      ...elementSite,
      'package.json': '{ "name": "kit", "type": "module", "customElements": "dist/elements.json" }',
      'content/index.mdx':
        '<PropTable from="kit" name="kit-chip" />\n\n<TokenTable from="tokens/*.json" />',
      'tokens/a.json': '{ "gap": { "$value": "11px" } }',
    },
    { options },
  );
  const shows = (text) => expect(page.getByRole('main')).toContainText(text, { timeout: 20_000 });
  const { url } = await site.dev();
  const isConnected = page.waitForEvent('console', (line) => line.text() === '[vite] connected.');
  await page.goto(url);
  await isConnected;
  await shows('Build that package first');
  site.write({ 'dist/elements.json': chipManifest('Written once.') });
  await shows('Written once.');
  site.delete('dist');
  site.write({ 'dist/elements.json': chipManifest('Written twice.') });
  await shows('Written twice.');
  site.write({ 'tokens/a.json': '{ "gap": { "$value": "12px" } }' });
  await shows('12px');
  site.write({ 'tokens/b.json': '{ "gutter": { "$value": "{gap}" } }' });
  await shows('gutter');
});
