import { repository, scratchSite } from '../support/scratch-site.ts';
import { start } from '../support/start.ts';
import { expect, test } from '../support/test.ts';

const chip = (props, defaults) => `
  export interface Props { ${props} }
  export const Chip = ({ ${defaults} }: Props) => <span>{size}</span>;`;

test('a library is released, changed and compared, and its pages show the history', async ({
  page,
}) => {
  test.slow();
  await using site = scratchSite({
    'content/index.mdx': '# Changes\n\n<Changes />',
    'content/chip.mdx': '# Chip\n\n<PropTable from="../src/chip.tsx" name="Chip" />',
    'src/chip.tsx': chip(`size?: 's' | 'm'; loud?: boolean`, `size = 'm'`),
  });
  const vitrine = (...args) =>
    start(process.execPath, [`${repository}/src/cli/main.ts`, ...args], { cwd: site.root })
      .finished;
  const failure = (text) => ({ status: 1, output: expect.stringContaining(text) });

  expect(await vitrine('diff')).toMatchObject(failure('vitrine release VERSION'));
  expect(await vitrine('release', '../1.0')).toMatchObject(failure('is not a version'));
  expect(await vitrine('release', '1.0')).toMatchObject({ status: 0 });
  const first = site.read('api/1.0.json');

  site.write({
    'src/chip.tsx': chip(
      `size?: 'm' | 's';\n/** @deprecated Use <b>tone</b>. */\nloud?: boolean; tone?: string`,
      `size = 's'`,
    ),
  });
  const breaking = await vitrine('diff');
  expect(breaking).toMatchObject(
    failure(
      "### 1 breaking change\n\n- `size` (Prop of Chip): The default changed from `'m'` to `'s'`.",
    ),
  );
  expect(await vitrine('release', '1.0')).toMatchObject(failure('api/1.0.json already exists'));
  expect(site.read('api/1.0.json')).toBe(first);
  await vitrine('release', '1.2');
  expect(await vitrine('diff')).toMatchObject({ status: 0, output: 'No API changes since 1.2.\n' });
  expect(await vitrine('diff', '1.0', '1.2')).toMatchObject(failure('from 1.0 to 1.2'));

  await site.build();
  const url = await site.serve();
  await page.goto(`${url}chip/`);
  await expect(page.getByRole('rowheader')).toHaveText([
    'size',
    'loud Deprecated in 1.2',
    'tone Since 1.2',
  ]);
  await page.goto(url);
  await expect(page.getByRole('heading', { level: 2, name: '1.2' })).toBeVisible();
  await expect(page.getByRole('table', { name: 'Changes in 1.2' }).getByRole('row')).toHaveText([
    /Name/,
    /size\s+Breaking\s*Prop of Chip\s*The default changed/,
    /loud.*Deprecated. Use <b>tone<\/b>./s,
    /tone.*Added./s,
  ]);

  const server = await site.dev();
  await page.goto(`${server.url}chip/`);
  await expect(page.getByText('Since 1.2')).toBeVisible();
  site.write({ 'api/1.1.json': site.read('api/1.2.json') });
  await expect(page.getByText('Since 1.1')).toBeVisible({ timeout: 30_000 });
});
