import { accessibilityFaults, sidewaysScroll } from '../support/page-checks.ts';
import { search } from '../support/search.ts';
import { expect, test } from '../support/test.ts';

const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
const [light, dark] = ['rgb(255, 255, 255)', 'rgb(19, 20, 24)'];

test('the skip link is the first stop, and passes the navigation', async ({ page }) => {
  await page.goto('components/tabs/');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to content' })).toBeFocused();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('main').locator(':focus')).toHaveCount(1);
});

test('headings link to themselves, and "on this page" follows the reader', async ({ page }) => {
  await page.goto('components/tabs/');
  await page.getByRole('heading', { name: 'Variants', exact: true }).getByRole('link').click();
  await expect(page).toHaveURL(/#variants$/);
  const outline = page.getByRole('navigation', { name: 'On this page' });
  await expect(outline.locator('[aria-current]')).toHaveText(/Variants|Fixed-width/);
  await outline.getByRole('link', { name: 'Accessibility' }).click();
  await expect(page.getByRole('heading', { name: 'Accessibility' })).toBeInViewport();
  await page.getByRole('link', { name: 'View as Markdown' }).focus();
  await expect(outline.locator('[aria-current]')).not.toHaveText('Accessibility');
  await expect(outline.locator('[aria-current]')).toBeInViewport();
});

test('the theme follows the system until it is switched, with no flash', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('');
  expect(await background(page)).toBe(dark);
  await page.getByRole('button', { name: 'Dark theme', pressed: true }).click();
  expect(await background(page)).toBe(light);

  // With every script file blocked, only what runs before the first paint can apply the choice.
  await page.route('**/*.js', (route) => route.abort());
  await page.goto('components/tabs/');
  expect(await background(page)).toBe(light);
});

test('an unknown address gets the 404 page', async ({ page }) => {
  expect((await page.goto('no/such/page/')).status()).toBe(404);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Page not found');
  await page.getByRole('link', { name: 'home page' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('drift');
});

test('print leaves out the navigation, and shows every panel', async ({ page }) => {
  await page.goto('components/tabs/');
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await expect(page.getByRole('navigation')).toHaveCount(0);
  await expect(page.locator('#plan-pricing')).toBeVisible();
  expect(await background(page)).toBe(light);
});

test('at twice the text size on a phone, nothing is cut or broken', async ({ page }) => {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Page.setFontSizes', { fontSizes: { standard: 32 } });
  await page.setViewportSize({ width: 375, height: 800 });
  await page.goto('components/modal-dialog/');
  expect(await sidewaysScroll(page)).toBe(0);
  const codeTab = page.getByRole('tab', { name: 'React' }).first();
  await page.getByRole('button', { name: 'Copy', exact: true }).first().focus();
  await expect(codeTab).toBeInViewport({ ratio: 0.9 });

  await page.getByRole('button', { name: 'Review booking' }).click();
  const title = await page.getByRole('heading', { name: 'Your booking' }).boundingBox();
  const close = await page.getByRole('button', { name: 'Close' }).boundingBox();
  expect(close.y).toBeGreaterThanOrEqual(title.y + title.height);
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`on a phone, with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ viewport: { width: 360, height: 640 }, javaScriptEnabled });

    test('the menu opens, closes and leads on', async ({ page }) => {
      await page.goto('');
      const link = page.getByRole('link', { name: 'Tabs', exact: true });
      await expect(link).toBeHidden();
      await page.getByRole('button', { name: 'Menu' }).click();
      await expect(link).toBeVisible();
      await page.keyboard.press('Escape');
      await expect(link).toBeHidden();
      await page.getByRole('button', { name: 'Menu' }).click();
      await link.click();
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('Tabs');
    });

    test('"on this page" unfolds and leads to a section', async ({ page }) => {
      await page.goto('components/tabs/');
      const outline = page.getByRole('group').filter({ hasText: 'On this page' });
      await outline.getByText('On this page').press('Enter');
      await outline.getByRole('link', { name: 'Accessibility' }).press('Enter');
      await expect(page.getByRole('heading', { name: 'Accessibility' })).toBeInViewport();
    });
  });
}

test.describe('search', () => {
  test('loads on first use, and leads to a prop by keyboard @firefox', async ({ page }) => {
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto('manual/');
    expect(requests.filter((url) => /pagefind|search-results/.test(url))).toEqual([]);

    await page.keyboard.press('/');
    await page.keyboard.type('defaultSelectedTabId');
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(/components\/tabs\/#Tabs-defaultSelectedTabId$/);
    await expect(page.getByRole('row', { name: /^defaultSelectedTabId/ })).toBeInViewport();
  });

  test('the arrows choose, Escape closes, and focus returns', async ({ page }) => {
    await page.goto('manual/');
    const button = page.getByRole('button', { name: 'Search' });
    await button.focus();
    const results = await search(page, 'tabs');
    await expect(results.first()).toHaveAttribute('href', /components\/tabs\/$/);
    await page.keyboard.press('ArrowDown');
    await expect(results.nth(1)).toHaveAttribute('aria-selected', 'true');
    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('ArrowUp');
    await expect(results.last()).toHaveAttribute('aria-selected', 'true');
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await expect(button).toBeFocused();
  });

  test('Escape takes back an Enter that is still waiting for results', async ({ page }) => {
    const escaped = Promise.withResolvers();
    await page.route('**/pagefind/**', (route) => escaped.promise.then(() => route.continue()));
    await page.goto('manual/');
    await page.keyboard.press('/');
    await page.keyboard.type('popover');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Escape');
    // A click on a result would come in the same task as the results.
    await page.evaluate(() => addEventListener('click', () => (window.wasClicked = true)));
    escaped.resolve();
    await expect(page.locator('.vt-search-status')).toHaveText(/result/, { timeout: 30_000 });
    expect(await page.evaluate(() => [location.pathname, window.wasClicked])).toEqual([
      expect.stringMatching(/manual\/$/),
      undefined,
    ]);
  });

  test('says when it finds nothing, with the query as text', async ({ page }) => {
    await page.goto('manual/');
    await expect(await search(page, '<qqzzx>')).toHaveCount(0);
    await expect(page.getByRole('dialog').getByRole('status')).toHaveText(
      'No results for “<qqzzx>”.',
    );
  });
});
