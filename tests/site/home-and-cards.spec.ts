import { demoOf } from '../support/framed-demos.ts';
import { collectErrors } from '../support/page-checks.ts';
import { layoutShiftOf } from '../support/page-weight.ts';
import { expectInPicture, picturesSettled } from '../support/pictures.ts';
import { expect, test } from '../support/test.ts';

test('cards show overlays open, and never take focus @firefox', async ({ page }) => {
  const errors = collectErrors(page);
  await page.setViewportSize({ width: 1500, height: 1300 });
  await page.addInitScript(() => addEventListener('blur', () => (window.hasLostFocus = true)));
  await page.goto('components/');
  const steps = await page.evaluate(() => history.length);
  await picturesSettled(page);
  await expectInPicture(page, 'Popover', 'We add £2.50');
  await expectInPicture(page, 'Modal dialog', 'Your booking');
  await expectInPicture(page, 'Popup message', 'Invoice sent');
  await expectInPicture(page, 'Button', 'Save draft');
  expect(
    await page.evaluate(() => [
      document.activeElement.localName,
      window.hasLostFocus,
      history.length,
    ]),
  ).toEqual(['body', undefined, steps]);
  expect(errors).toEqual([]);
});

test('the home page shows both demos and their tables in one screen', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await page.goto('');
  const slider = (await demoOf(page, 'price')).getByRole('slider', { name: 'Lowest fare' });
  await expect(slider).toBeVisible();
  await expect(page.getByRole('button', { name: 'Book for £42' })).toBeInViewport();
  await expect(page.locator('.vt-keyboard')).toHaveCount(2);
  for (const table of await page.locator('.vt-keyboard').all())
    await expect(table.locator('tbody tr').first()).toBeInViewport({ ratio: 1 });
  // The build may or may not have been verified, and says which.
  const verdicts = page.locator('.vt-keyboard-passed, .home-unverified').filter({ visible: true });
  await expect(verdicts).toHaveCount(2);
  for (const verdict of await verdicts.all()) await expect(verdict).toBeInViewport();
  expect(await layoutShiftOf(page)).toBe(0);

  await slider.press('ArrowRight');
  await expect(slider).toHaveAttribute('aria-valuetext', '£45');
});

test('the other library is fetched only by its frame', async ({ page }) => {
  const bodies = [];
  page.on('response', (response) => {
    if (!/script|stylesheet/.test(response.request().resourceType())) return;
    const isFramed = response.frame() !== page.mainFrame();
    bodies.push(response.text().then((text) => ({ isFramed, text })));
  });
  await page.goto('');
  await expect((await demoOf(page, 'price')).getByRole('slider')).toHaveCount(2);
  const ofLibrary = (await Promise.all(bodies)).filter(({ text }) => text.includes('noUi-'));
  expect(new Set(ofLibrary.map(({ isFramed }) => isFramed))).toEqual(new Set([true]));
});
