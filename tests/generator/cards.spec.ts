import { accessibilityFaults, sidewaysScroll } from '../support/page-checks.ts';
import { layoutShiftOf } from '../support/page-weight.ts';
import { cardOf, expectInPicture, picturesSettled } from '../support/pictures.ts';
import { scratchSite } from '../support/scratch-site.ts';
import { expect, test } from '../support/test.ts';
import { cardLibrary } from './card-library.ts';

test.describe.configure({ mode: 'default' });

let site, url;

test.beforeAll(async () => {
  site = scratchSite(cardLibrary, {
    options: { examples: { styles: ['./library.css'], vitrine: false } },
    config: { base: '/ui' },
  });
  await site.build();
  url = `${await site.serve()}components/`;
});
test.afterAll(() => site[Symbol.asyncDispose]());

const frameOf = (page, name) => cardOf(page, name).locator('iframe').contentFrame();

test('each card shows its example, open, and the page is left alone @firefox', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 2600 });
  const stray = [];
  page.on('request', (request) => /\/(sent|left)/.test(request.url()) && stray.push(request.url()));
  await page.addInitScript(() => {
    window.focusLosses = 0;
    addEventListener('blur', () => window.focusLosses++);
  });
  await page.goto(url);
  const steps = await page.evaluate(() => history.length);
  await picturesSettled(page);

  for (const [name, text] of Object.entries({
    chip: 'Ferry',
    table: 'Berth 0.0',
    dialog: 'Cancel the crossing?',
    sheet: 'Choose a cabin',
    actions: 'Rename boat',
    tooltip: 'High at noon',
    combobox: 'Stornoway',
    toast: 'Boat saved',
    counter: 'Seats: 0',
    restless: 'Restless',
    chosen: 'Second',
  }))
    await expectInPicture(page, name, text);
  for (const name of ['broken', 'unwritten', 'plain']) {
    await expect(cardOf(page, name).locator('.vt-picture')).toHaveAttribute('data-state', 'none');
    await expect(cardOf(page, name).locator('iframe')).toHaveCount(0);
  }
  const widthOf = async (name) => (await cardOf(page, name).locator('iframe').boundingBox()).width;
  expect(await widthOf('table')).toBeLessThan(await widthOf('chip'));

  expect(
    await page.evaluate(() => ({
      focused: document.activeElement.localName,
      focusLosses: window.focusLosses,
      steps: history.length,
      stored: localStorage.getItem('restless'),
      cookie: document.cookie,
    })),
  ).toEqual({ focused: 'body', focusLosses: 0, steps, stored: null, cookie: '' });
  expect(stray).toEqual([]);
  expect(await layoutShiftOf(page)).toBe(0);
  const restless = frameOf(page, 'restless').locator('body');
  const progress = () =>
    restless.evaluate(() => [window.ticks, document.getAnimations()[0].playState]);
  const [ticks] = await progress();
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await progress()).toEqual([ticks, 'paused']);

  await expect(cardOf(page, 'actions')).toMatchAriaSnapshot('- link "actions"');
  await cardOf(page, 'actions').getByRole('link').focus();
  await page.keyboard.press('Tab');
  await expect(cardOf(page, 'broken').getByRole('link')).toBeFocused();
  await cardOf(page, 'dialog').click({ position: { x: 100, y: 60 } });
  await expect(page).toHaveURL(`${url}dialog/`);
});

test('on a phone, pictures load as they come near, and follow the theme', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 500 });
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await page.goto(url);
  await picturesSettled(page);
  expect(fetched.filter((one) => one.includes('/examples/components/t'))).toEqual([]);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  expect(await sidewaysScroll(page)).toBe(0);

  await cardOf(page, 'toast').scrollIntoViewIfNeeded();
  const top = await page.evaluate(() => scrollY);
  await expectInPicture(page, 'toast', 'Boat saved');
  await expect(cardOf(page, 'actions').locator('iframe')).toHaveCount(0);
  await picturesSettled(page);
  expect(await page.evaluate(() => scrollY)).toBe(top);

  const picture = cardOf(page, 'toast').locator('.vt-picture');
  const lightEdge = await picture.evaluate((one) => getComputedStyle(one).outlineColor);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(frameOf(page, 'toast').locator('html')).toHaveClass('dark');
  await expectInPicture(page, 'toast', 'Boat saved');
  await expect(picture).toHaveCSS('background-color', 'rgb(16, 32, 48)');
  await expect(picture).not.toHaveCSS('outline-color', lightEdge);
});

test('autofocus takes no focus while its picture waits for scripts', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 2600 });
  await page.route('**/before-library*', async (route) => {
    const frame = route.request().frame();
    if (frame.url().includes('restless')) {
      await frame.locator('input').waitFor({ state: 'attached' });
      // The browser acts on the attribute as it paints.
      await page.screenshot();
    }
    await route.continue();
  });
  await page.goto(url);
  await expectInPicture(page, 'restless', 'Restless');
  expect(await page.evaluate(() => document.activeElement.localName)).toBe('body');
});

test('a bare page that is missing leaves a card with its initials', async ({ page }) => {
  await page.route('**/examples/components/actions/**', (route) =>
    route.fulfill({ status: 404, body: 'Not found' }),
  );
  await page.goto(url);
  const picture = cardOf(page, 'actions').locator('.vt-picture');
  await expect(picture).toHaveAttribute('data-state', 'none');
});

test('without JavaScript, cards are text, and no example is fetched', async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await page.goto(url);
  await expect(cardOf(page, 'chip').getByRole('link')).toBeVisible();
  await expect(cardOf(page, 'chip').locator('.vt-picture')).toBeHidden();
  expect(fetched.filter((one) => one.includes('/examples/'))).toEqual([]);
  await page.close();
});
