// The headings of the released manual are held by tests/release/links.spec.ts.
import { globSync, readFileSync } from 'node:fs';
import { commands } from '../../src/cli/commands.ts';
import { parseDocument } from 'htmlparser2';
import { selectOne } from 'css-select';
import { search } from '../support/search.ts';
import { expect, test } from '../support/test.ts';

const groups = [
  'Start',
  'Write',
  'Add examples',
  'Document an API',
  'Verify',
  'Publish',
  'Reference',
];

/** Other sites may link to any of these, so a name is never removed. */
const pages = `add-a-guideline architecture check commands complete-tables configuration
  custom-elements demos existing-docs from-storybook getting-started history hosting keyboard-tables
  languages limits performance playgrounds stories svelte theming token-tables use-the-components
  vanilla verify vue writing your-components`.split(/\s+/);

const linksIn = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/\((content\/manual\/[^)#]+)(?:#(.+?))?\)/g)].map(
    ([, source, anchor]) => ({ source, anchor }),
  );
const sources = globSync('content/manual/[!_]*.{md,mdx}')
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => !file.endsWith('/index.md'));

test('the sidebar, the index and its twin put every page under a task', async ({ page }) => {
  await page.goto('manual/');
  await expect(page.getByRole('main').getByRole('heading', { level: 2 })).toHaveText(groups);
  const sidebar = page.locator('li:has(> a[aria-current="page"])');
  await expect(sidebar.locator('.vt-group > span')).toHaveText(groups);
  await expect(sidebar.locator('.vt-group a')).toHaveCount(sources.length);
  const twin = await (await page.request.get('manual.md')).text();
  expect(twin.match(/(?<=^## ).*/gm)).toEqual(groups);
});

test('every page keeps its URL and its twin', async ({ request }) => {
  for (const url of pages.flatMap((name) => [`manual/${name}/`, `manual/${name}.md`]))
    expect.soft((await request.get(url)).status(), url).toBe(200);
});

test('the README lists every page, and its links lead to headings that exist', async ({
  request,
}) => {
  expect(linksIn('README.md').map(({ source }) => source)).toEqual(expect.arrayContaining(sources));
  for (const { source, anchor } of ['README.md', 'CONTRIBUTING.md'].flatMap(linksIn)) {
    expect(sources).toContain(source);
    if (!anchor) continue;
    const response = await request.get(source.replace(/^content\/(.*)\.mdx?$/, '$1/'));
    const heading = selectOne(`[id="${anchor}"]`, parseDocument(await response.text()));
    expect(heading, `${source}#${anchor}`).not.toBeNull();
  }
});

test('the tables that come from the code are in the twins and in search', async ({ page }) => {
  const twinOf = async (name) => (await page.request.get(`manual/${name}.md`)).text();
  const twin = await twinOf('commands');
  for (const [name, { options = {} }] of Object.entries(commands)) {
    expect(twin).toContain(`| \`vitrine ${name}`);
    for (const option of Object.keys(options)) expect(twin).toContain(`| \`--${option}`);
  }
  expect(await twinOf('configuration')).toContain('| `contentSecurityPolicy` |');
  expect(await twinOf('keyboard-tables')).toContain('| `slider` | `increase`: ArrowRight');

  await page.goto('manual/');
  for (const [query, url] of [
    ['verify --force', 'manual/commands/'],
    ['socialImage', 'manual/configuration/#VitrineOptions-socialImage'],
  ]) {
    const results = await search(page, query);
    await expect(results.and(page.locator(`[href*="${url}"]`)).first()).toBeVisible();
  }
});
