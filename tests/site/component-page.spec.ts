import { exampleOn } from '../support/framed-demos.ts';
import { layoutShiftOf } from '../support/page-weight.ts';
import { expect, test } from '../support/test.ts';

const heading = (page, name) => page.getByRole('heading', { name, exact: true });
const framework = (page, name) =>
  page.getByRole('group', { name: 'Reference for' }).getByRole('button', { name });
const jump = (page, name) =>
  page.getByRole('navigation', { name: 'Parts of this page' }).getByRole('link', { name });
const hiddenLines = (code) => code.evaluate((pre) => pre.scrollHeight - pre.clientHeight);

/** Until the page has kept its place for ten frames. */
const scrollingEnded = (page) =>
  page.evaluate(async () => {
    for (let still = 0, last; still < 10; last = scrollY) {
      await new Promise(requestAnimationFrame);
      still = scrollY === last ? still + 1 : 0;
    }
  });

async function expectReference(page, label) {
  await expect(heading(page, 'React props')).toBeVisible({ visible: label !== 'HTML' });
  await expect(heading(page, 'HTML and JavaScript')).toBeVisible({ visible: label !== 'React' });
  await expect(heading(page, 'CSS variables')).toBeVisible();
}

test('a small control is in the middle of its canvas, and tabs keep their width', async ({
  page,
}) => {
  const boxesOf = async (path, selector) => {
    await page.goto(path);
    const canvas = exampleOn(page, 'basic').locator('.vt-canvas');
    await expect(canvas).not.toHaveCSS('background-color', 'rgb(255, 255, 255)');
    return Promise.all([canvas.boundingBox(), canvas.locator(selector).boundingBox()]);
  };
  const [canvas, button] = await boxesOf('components/popover/', '.button');
  expect(button.x + button.width / 2).toBeCloseTo(canvas.x + canvas.width / 2, 0);
  const [, tabs] = await boxesOf('components/tabs/', '.tabs');
  expect(tabs.width).toBeGreaterThan(canvas.width * 0.85);
});

test('long code unfolds and folds by keyboard, and short code has no control @firefox', async ({
  page,
}) => {
  await page.goto('components/tabs/');
  const example = exampleOn(page, 'overflow');
  const code = example.getByRole('tabpanel', { name: 'HTML' }).locator('pre');
  expect(await hiddenLines(code)).toBeGreaterThan(0);
  await example.getByRole('button', { name: 'Copy' }).focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  const less = example.getByRole('button', { name: 'Show less code', expanded: true });
  await expect(less).toBeFocused();
  expect(await hiddenLines(code)).toBe(0);

  await code.evaluate((pre) => pre.scrollIntoView({ block: 'end' }));
  await page.keyboard.press('Space');
  await expect(example.getByRole('button', { name: 'Show all code' })).toBeInViewport();
  await example.getByRole('button', { name: 'Edit' }).click();
  await expect(example.getByRole('button', { name: 'Show all code' })).toBeHidden();

  await page.goto('components/popover/');
  await expect(exampleOn(page, 'basic').getByRole('button', { name: /^Show/ })).toHaveCount(0);
});

test('the reference follows the code tabs, and they follow its switch @firefox', async ({
  page,
}) => {
  await page.goto('components/popover/');
  await expectReference(page, 'HTML');
  await exampleOn(page, 'basic').getByRole('tab', { name: 'React' }).click();
  await expectReference(page, 'React');

  await jump(page, 'Reference').press('Enter');
  await expect(heading(page, 'React props')).toBeInViewport();
  await page.keyboard.press('Tab');
  await expect(framework(page, 'HTML')).toBeFocused();
  await page.keyboard.press('Enter');
  await expectReference(page, 'HTML');
  await expect(framework(page, 'HTML')).toBeInViewport();
  await expect(exampleOn(page, 'basic').getByRole('tab', { selected: true })).toHaveText('HTML');
});

test('a link into the other reference shows it, and leaves the choice @firefox', async ({
  page,
}) => {
  await page.goto('components/popover/#Popover-expanded');
  await expect(page.locator('#Popover-expanded')).toBeInViewport();
  await expect(framework(page, 'React')).toHaveAttribute('aria-pressed', 'true');

  const entry = page.locator('.vt-outline').getByRole('link', { name: 'HTML and JavaScript' });
  // The second time, the URL does not change.
  for (let round = 0; round < 2; round++) {
    await entry.click();
    await expectReference(page, 'HTML');
    await expect(heading(page, 'HTML and JavaScript')).toBeInViewport();
    await framework(page, 'React').click();
    await expectReference(page, 'React');
  }
  await entry.click();
  await page.goto('components/tabs/');
  await expectReference(page, 'React');
});

test('Back and Forward lead to a row of the other reference @firefox', async ({ page }) => {
  const row = page.locator('#Popover-expanded');
  await page.goto('components/popover/#Popover-expanded');
  await expect(row).toBeInViewport();
  await page.locator('.vt-outline').getByRole('link', { name: 'HTML and JavaScript' }).click();
  await expectReference(page, 'HTML');
  await scrollingEnded(page);

  await page.goBack();
  await expectReference(page, 'React');
  await scrollingEnded(page);
  await expect(row).toBeInViewport();
  await page.goForward();
  await expectReference(page, 'HTML');
  await scrollingEnded(page);
  await expect(heading(page, 'HTML and JavaScript')).toBeInViewport();
});

for (const [stored, hash, id] of [
  ['React', '', 'popover'],
  ['React', '#css-variables', 'css-variables'],
  ['', '#Popover-expanded', 'Popover-expanded'],
]) {
  test(`nothing shifts with "${stored}" stored and "${hash}", though scripts are late`, async ({
    page,
  }) => {
    await page.addInitScript((label) => localStorage.setItem('vitrine-tabs', label), stored);
    const painted = Promise.withResolvers();
    await page.route('**/*.client.*.js', (route) => painted.promise.then(() => route.continue()));
    await page.goto(`components/popover/${hash}`, { waitUntil: 'commit' });
    await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint')[0]);
    // On a loaded machine, the page's wait for its scripts must not run out.
    await page.evaluate(() => {
      for (const animation of document.getAnimations()) animation.pause();
    });
    painted.resolve();
    await page.waitForLoadState('networkidle');
    await expectReference(page, 'React');
    await expect(page.locator('.vt-prose')).toHaveCSS('opacity', '1');
    await expect(page.locator(`#${id}`)).toBeInViewport();
    expect(await layoutShiftOf(page)).toBe(0);
  });
}

test('print has all the code and every reference', async ({ page }) => {
  await page.goto('components/tabs/');
  await page.emulateMedia({ media: 'print' });
  await expectReference(page, 'both');
  expect(await hiddenLines(exampleOn(page, 'overflow').locator('pre').first())).toBe(0);
  await expect(page.getByRole('button', { name: /^Show all|Markdown/ })).toHaveCount(0);
});

test.describe('on a phone without JavaScript', () => {
  test.use({ viewport: { width: 375, height: 667 }, javaScriptEnabled: false });

  test('the links lead to the parts, and everything shows', async ({ page }) => {
    await page.goto('components/tabs/');
    await expectReference(page, 'both');
    await expect(page.getByRole('button', { name: /^Show all|Markdown/ })).toHaveCount(0);
    expect(await hiddenLines(exampleOn(page, 'overflow').locator('pre').first())).toBe(0);
    for (const [link, name] of [
      ['Reference', 'React props'],
      ['Guidance', 'When to use'],
    ]) {
      await jump(page, link).click();
      await expect(heading(page, name)).toBeInViewport();
      await expect(jump(page, link)).toBeInViewport();
    }
  });
});
