import { readFileSync } from 'node:fs';
import { loopbackServer } from '../support/loopback-server.ts';
import { collectWarnings, openBarePage, openReactFixture } from '../support/react-fixture.ts';
import { dist, expect, test } from '../support/test.ts';
import {
  expectSelected,
  hiddenFields,
  loadTabs,
  months,
  names,
  openTabs,
  tab,
  tabsHtml,
} from './tabs-fixture.ts';

const fields = `id role matches contains classList dataset focus hidden ariaLabel children style
  querySelector scrollIntoView dispatchEvent checkVisibility`.split(/\s+/);

for (const kind of ['buttons', 'react']) {
  test(`${kind}: a panel can be a form with fields of any name @firefox`, async ({ page }) => {
    const { warnings } = await openTabs(page, kind, { fields }, { hash: '#Spa' });
    await expectSelected(page, 'Spa');
    await tab(page, 'Spa').press('ArrowRight');
    await expectSelected(page, 'Travel');
    await page.getByLabel('Travel note').focus();
    await page.evaluate(() => (location.hash = 'Dining-text'));
    await expectSelected(page, 'Dining');
    await expect(tab(page, 'Dining')).toHaveAttribute('aria-controls', 'Dining');
    expect(warnings).toEqual([]);
  });

  test(`${kind}: tabs work in a shadow root${kind === 'buttons' ? ' @firefox' : ''}`, async ({
    page,
  }) => {
    const options = { head: '<a href="#Travel-text">Directions</a>', hash: '#Spa-text' };
    if (kind === 'react') {
      const fixture = new URL('fixtures/tabs-shadow.tsx', import.meta.url);
      await openReactFixture(page, fixture, { ...options, props: { names } });
    } else {
      const content = `<link rel="stylesheet" href="/lib/vitrine.css">${tabsHtml({ names })}`;
      await openBarePage(
        page,
        `<div id="host"><template shadowrootmode="open">${content}</template></div>`,
        options,
      );
      await loadTabs(page);
      await page.locator('.tabs').evaluate((set) => void window.tabs(set));
    }
    await expectSelected(page, 'Spa');
    // The second time, the URL already has the fragment.
    for (let time = 0; time < 2; time++) {
      await page.getByRole('link').click();
      await expectSelected(page, 'Travel');
      await tab(page, 'Dining').click();
      await page.keyboard.press('ArrowLeft');
      await expectSelected(page, 'Rooms');
    }
    await page.locator('#Rooms').evaluate((panel) => {
      panel.setAttribute('aria-labelledby', 'Rooms-text');
      panel.querySelector('input').focus();
    });
    await tab(page, 'Dining').evaluate((header) => header.click());
    await expect(page.locator('#Dining')).toBeFocused();
    await expect(page.locator('#Rooms')).toHaveAttribute('aria-labelledby', 'Rooms-text');
  });
}

test('the set, or what holds its panels, can be a form', async ({ page }) => {
  const warnings = collectWarnings(page);
  await openBarePage(page, tabsHtml({ names }));
  await loadTabs(page);
  for (const part of ['.tabs', '.tabs-contents']) {
    await page.evaluate(
      ([part, html, inputs]) => {
        const main = document.querySelector('main');
        main.innerHTML = html;
        const element = main.querySelector(part);
        element.outerHTML = `<form class="${element.className}">${element.innerHTML}${inputs}</form>`;
      },
      [part, tabsHtml({ names }), hiddenFields(fields)],
    );
    await tab(page, 'Rooms').press('End');
    await expectSelected(page, 'Travel');
  }
  expect(warnings).toEqual([]);
});

test('radio tabs show what their form submits, after a reset and after Back @firefox', async ({
  page,
}) => {
  const html = `<!doctype html><title>Stay</title><link rel="stylesheet" href="/lib/tabs.css">
    <script type="module" src="/lib/tabs.js"></script><a href="/away">Away</a>
    <form>${tabsHtml({ names, selected: 'Dining' }, true)}<button type="reset">Reset</button></form>
    <script>addEventListener('unload', () => {}) // Keeps the page out of the back/forward cache.</script>`;
  const types = { '/lib/tabs.css': 'text/css', '/lib/tabs.js': 'text/javascript' };
  const server = await loopbackServer(({ url }) =>
    types[url]
      ? { headers: { 'content-type': types[url] }, body: readFileSync(dist + url) }
      : { body: url === '/' ? html : '<h1>Elsewhere</h1>' },
  );
  const expectBoth = async (name) => {
    await expectSelected(page, name);
    expect(await page.evaluate(() => new FormData(document.forms[0]).get('Rooms'))).toBe(
      `#${name}`,
    );
  };
  try {
    await page.goto(server.url);
    await tab(page, 'Spa').click();
    await page.getByRole('link').click();
    await page.getByRole('heading').waitFor();
    await page.goBack();
    await tab(page, 'Spa').waitFor();
    await expectBoth('Spa');
    await page.getByRole('button', { name: 'Reset' }).click();
    await expectBoth('Dining');
  } finally {
    await server.close();
  }
});

test('a restored snapshot keeps the choice, whatever the fragment', async ({ page }) => {
  await openTabs(page, 'radios', { selected: 'Rooms' }, { hash: '#Dining' });
  await expectSelected(page, 'Dining');
  await tab(page, 'Spa').click();
  await page.locator('main').evaluate((main) => main.setHTMLUnsafe(main.getHTML()));
  await expectSelected(page, 'Spa');
  await expect(page.locator('#Spa-radio')).toBeChecked();
  await tab(page, 'Spa').press('End');
  await expectSelected(page, 'Travel');
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });
  test('a zoomed row scrolls to the selected tab, and takes a tap', async ({ page }) => {
    const head = '<style>main { width: 18rem; zoom: 0.6 }</style>';
    await openTabs(page, 'buttons', { names: months }, { head });
    await tab(page, 'February').tap();
    await expectSelected(page, 'February');
    await page.evaluate(() => window.tabs(document.querySelector('.tabs')).select('August'));
    await expect(tab(page, 'August')).toBeInViewport({ ratio: 0.95 });
  });
});
