import { textPages, pagePath } from '../bench/corpus.ts';
import { weighPage } from '../support/page-weight.ts';
import { scratchSite } from '../support/scratch-site.ts';
import { expect, test } from '../support/test.ts';

test('the Popover page fetches at most 50 kB and no React, and does not shift', async ({
  browser,
  site,
}) => {
  for (const viewport of [
    { width: 1280, height: 720 },
    { width: 375, height: 667 },
  ]) {
    const { bytes, hasReact, layoutShift } = await weighPage(
      browser,
      `${site.url}components/popover/`,
      viewport,
    );
    expect({ hasReact, layoutShift }).toEqual({ hasReact: false, layoutShift: 0 });
    expect(bytes).toBeLessThanOrEqual(50_000);
  }
});

test('a plain page of a site of 1,000 fetches at most 17 kB @slow', async ({ browser }) => {
  const pages = textPages(1000).map(([file, text]) => [`content/${file}`, text]);
  await using site = scratchSite(Object.fromEntries(pages), {
    config: { site: 'https://example.com' },
  });
  await site.build();
  const { bytes } = await weighPage(browser, `${await site.serve()}${pagePath(500)}/`);
  expect(bytes).toBeLessThanOrEqual(17_000);
});
