import { expect, test } from '../support/test.ts';

const button = (page) => page.getByRole('button', { name: 'Copy as Markdown' });
const announcer = (page) => page.locator('.vt-announcer');

/** Pastes into a field, which needs no permission in any browser. */
async function clipboardOf(page) {
  await page.evaluate(() => document.body.appendChild(document.createElement('textarea')).focus());
  await page.keyboard.press('ControlOrMeta+V');
  return page.locator('textarea').inputValue();
}

for (const [name, prepare] of [
  ['the Clipboard API @firefox', () => {}],
  ['no Clipboard API, as on plain HTTP', () => delete Navigator.prototype.clipboard],
]) {
  test(`Copy as Markdown copies the twin, with ${name}`, async ({ page, site }) => {
    await page.addInitScript(prepare);
    await page.goto('components/button/');
    await button(page).press('Enter');
    await expect(announcer(page)).toHaveText('Copied');
    const twin = await (await fetch(`${site.url}components/button.md`)).text();
    expect(await clipboardOf(page)).toBe(twin);
  });
}

test('the write starts before the twin has arrived, as Safari requires', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.clipboard.write = async () => void (window.writtenIn = window.event?.type);
  });
  await page.goto('');
  await button(page).click();
  expect(await page.evaluate(() => window.writtenIn)).toBe('click');
});

for (const [name, response] of [
  ['is missing', { status: 404, body: '' }],
  ['is answered with a page', { contentType: 'text/html', body: '<h1>Sign in</h1>' }],
]) {
  test(`it says so when the twin ${name}`, async ({ page }) => {
    await page.route('**/*.md', (route) => route.fulfill(response));
    await page.goto('components/button/');
    await button(page).click();
    await expect(announcer(page)).toHaveText('Not copied');
  });
}

test('the 404 page has no twin, and no button', async ({ page }) => {
  await page.goto('no/such/page/');
  await expect(button(page)).toHaveCount(0);
});
