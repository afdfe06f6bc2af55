import { sidewaysScroll } from '../support/page-checks.ts';
import { expect, test } from '../support/test.ts';

const [lightCanvas, darkCanvas] = [/^color\(srgb 0\.9/, /^color\(srgb 0\.1/];

test('an example turns right to left and dark, resets, and opens alone, by keyboard', async ({
  page,
}) => {
  await page.goto('components/tabs/');
  const example = page.locator('[data-example="basic"]');
  const tool = (name) => example.getByRole('button', { name });
  const tab = (name) => example.getByRole('tab', { name });

  await tool('Right to left').press('Enter');
  await tab('Overview').press('ArrowLeft');
  await expect(tab('Pricing')).toBeFocused();
  await tool('Dark example').press('Space');
  await expect(example.locator('.vt-canvas')).toHaveCSS('background-color', darkCanvas);
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');

  await tool('Reset').press('Enter');
  await expect(tab('Overview')).toHaveAttribute('aria-selected', 'true');
  await expect(tab('Overview')).toHaveCSS('direction', 'ltr');
  await expect(example.locator('.vt-canvas')).toHaveCSS('background-color', lightCanvas);

  await tab('React').click();
  await page.keyboard.press('Tab');
  await expect(example.locator('[data-label=React] pre')).toBeFocused();
  await example.getByRole('link', { name: 'Open alone' }).press('Enter');
  await expect(page).toHaveURL(/examples\/components\/tabs\/basic\/react\/$/);
});

test('a framed example takes a width, a direction and a theme @firefox', async ({ page }) => {
  await page.goto('components/tabs/');
  const example = page.locator('[data-example="sticky"]');
  const body = example.locator('iframe').contentFrame().locator('body');
  await expect(example.locator('iframe')).toHaveAttribute('loading', 'lazy');
  for (const name of ['320 px wide', 'Right to left', 'Dark example']) {
    await example.getByRole('button', { name }).click();
  }
  await expect(body).toHaveCSS('direction', 'rtl');
  await expect(body).toHaveCSS('background-color', darkCanvas);
  expect(await body.evaluate(() => innerWidth)).toBe(320);
});

test("a tool's label can be pointed at and dismissed, and fits a phone", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto('components/tabs/');
  const tools = page.locator('[data-example="sticky"] .vt-example-tools > *');
  const hasLabel = (tool) =>
    tool.evaluate((element) => getComputedStyle(element, '::after').display !== 'none');
  for (const tool of await tools.all()) {
    await tool.focus();
    expect([await hasLabel(tool), await sidewaysScroll(page)]).toEqual([true, 0]);
    await page.keyboard.press('Escape');
    expect(await hasLabel(tool)).toBe(false);
  }

  await tools.first().hover();
  const { x, y } = await tools.first().boundingBox();
  await page.mouse.move(x + 10, y - 10, { steps: 12 });
  expect(await hasLabel(tools.first())).toBe(true);
  await page.keyboard.press('Escape');
  expect(await hasLabel(tools.first())).toBe(false);
});
