import { collectErrors } from '../support/page-checks.ts';
import { scratchSite } from '../support/scratch-site.ts';
import { search } from '../support/search.ts';
import { expect, test } from '../support/test.ts';

const hostile = '1px"/><style>main { display: none }</style>';
const ink = ($value) => JSON.stringify({ ink: { $type: 'color', $value } });
const files = {
  'tokens/base.json': JSON.stringify({
    link: { $value: '{ink}', $description: 'For <b>links</b>.', $deprecated: 'Use ink.' },
    space: { $description: 'Gaps.', small: { $value: '1.5rem' }, vast: { $value: '90rem' } },
    radius: { $value: '9999px' },
    poster: { $value: { fontFamily: hostile, fontSize: '90rem', fontWeight: 'bold' } },
    shadow: { $value: { color: '#0008', offsetX: 0, offsetY: '900px', blur: '90px' } },
    [hostile]: { $type: 'dimension', $value: hostile },
  }),
  'tokens/light.json': ink('#000000'),
  'tokens/dark.json': ink('#ffffff'),
  'content/index.mdx': `# Tokens

<TokenTable from="tokens/base.json" themes={{ Day: 'tokens/light.json', Night: 'tokens/dark.json' }} />`,
};

test('design tokens get a table, which no value can break', async ({ page }) => {
  await using site = scratchSite(files);
  await site.build();
  const errors = collectErrors(page);
  await page.goto(await site.serve());

  await expect(page.getByRole('columnheader')).toHaveText(['Token', 'Day', 'Night']);
  const link = page.locator('#token--link');
  await expect(link).toContainText(/For <b>links<\/b>\.\s*Deprecated: Use ink/);
  await expect(link.getByRole('cell').last()).toContainText(/#ffffff.*Alias of ink/);
  await link.getByRole('link', { name: 'ink', exact: true }).first().click();
  await expect(page.locator('tr:target')).toHaveId('token--ink');
  await expect(page.getByRole('cell', { name: hostile, exact: true })).toHaveCount(2);
  await expect(page.locator('main style, main [style]')).toHaveCount(0);
  expect(site.read('dist/index.md')).toContain(
    '| `link` | `#000000` (alias of `ink`) | `#ffffff` (alias of `ink`) |',
  );

  for (const width of [320, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    const bar = await page.locator('#token--space-small rect').first().boundingBox();
    expect(bar.width).toBe(24);
    for (const name of ['space-vast', 'radius', 'poster', 'shadow']) {
      const sample = await page.locator(`#token--${name} svg`).first().boundingBox();
      expect(Math.max(sample.width, sample.height)).toBeLessThanOrEqual(128);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
  await expect(page.locator('#token--poster')).toContainText('Too large to draw at full size');
  await expect((await search(page, 'space.vast')).first()).toContainText('Token');
  expect(errors).toEqual([]);
});
