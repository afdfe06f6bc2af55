import { scratchSite } from '../support/scratch-site.ts';
import { expect, test } from '../support/test.ts';
import { everyTagSite } from './every-tag-site.ts';
import { referencePages } from './reference-pages.ts';

const files = Object.entries({ ...everyTagSite, ...referencePages }).filter(
  ([file]) =>
    /markdown|code-tabs|example\/|card|design-tokens/.test(file) && !file.includes('playground'),
);

/** The characters of `text`, inside an element, in the order in which they are seen from the left. */
const seenOrder = (locator, text) =>
  locator.evaluate((element, text) => {
    const characters = [];
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      [...walker.currentNode.data].forEach((character, at) => {
        const range = new Range();
        range.setStart(walker.currentNode, at);
        range.setEnd(walker.currentNode, at + 1);
        characters.push({ character, x: range.getBoundingClientRect().x });
      });
    }
    const start = element.textContent.indexOf(text);
    const seen = characters.slice(start, start + text.length).sort((a, b) => a.x - b.x);
    return seen.map(({ character }) => character).join('');
  }, text);

test('an Arabic site runs right to left, and its code left to right', async ({ page }) => {
  await using site = scratchSite(Object.fromEntries(files), { options: { lang: 'ar' } });
  await site.build();
  const url = await site.serve();
  const leftOf = async (selector) => (await page.locator(selector).first().boundingBox()).x;

  await page.goto(`${url}parts/markdown/`);
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  expect(await leftOf('.vt-sidebar')).toBeGreaterThan(await leftOf('main'));
  expect(await leftOf('.vt-outline')).toBeLessThan(await leftOf('main'));

  // The K of an Arabic keyboard.
  await page.locator('body').dispatchEvent('keydown', { key: 'ن', code: 'KeyK', ctrlKey: true });
  await page.getByRole('combobox').fill('استخدم');
  for (const [selector, ...texts] of [
    ['.vt-prose > p', '<slot />', '--gap', 'open()'],
    ['.vt-search-excerpt', '<slot />', '--gap', 'open()'],
    ['.vt-prose h2', 'open()'],
    ['.vt-outline a', 'open()'],
    ['.vt-code pre', 'const a = open();'],
  ]) {
    for (const text of texts)
      expect(await seenOrder(page.locator(selector).first(), text)).toBe(text);
  }

  await page.setViewportSize({ width: 320, height: 640 });
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'القائمة' }).click();
  await expect(page.locator('.vt-sidebar a').last()).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

  await page.goto(`${url}parts/code-tabs/`);
  await page.getByRole('tab').first().press('ArrowLeft');
  await expect(page.getByRole('tab').nth(1)).toBeFocused();
  expect(await leftOf('.vt-copy:visible')).toBeLessThan(await leftOf('[role=tablist]'));

  await page.goto(`${url}parts/design-tokens/`);
  const chain = 'a\u00a0→ text';
  expect(await seenOrder(page.locator('#token--b td').first(), chain)).toBe(chain);
  const [sample, letters] = ['#token--e svg', '#token--e text'];
  expect(await leftOf(letters)).toBeGreaterThan(await leftOf(sample));

  await page.goto(`${url}parts/example/`);
  const demos = [page.locator('.vt-demo'), page.frameLocator('.vt-frame').locator('.vt-demo')];
  for (const [at, demo] of demos.entries()) {
    const tool = page.getByRole('button', { name: 'من اليمين إلى اليسار' }).nth(at);
    await tool.scrollIntoViewIfNeeded();
    await expect(tool).toHaveAttribute('aria-pressed', 'true');
    await expect(demo).toHaveCSS('direction', 'rtl');
    await tool.click();
    await expect(demo).toHaveCSS('direction', 'ltr');
  }
  await page.getByRole('link', { name: 'فتح في صفحة مستقلة' }).first().click();
  await expect(page.locator('.vt-bare .vt-demo')).toHaveCSS('direction', 'rtl');
});
