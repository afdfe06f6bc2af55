import { demoOf, exampleOn } from '../support/framed-demos.ts';
import { collectErrors } from '../support/page-checks.ts';
import { scratchSite } from '../support/scratch-site.ts';
import { expect, test } from '../support/test.ts';
import { library } from './story-library.ts';

test.describe.configure({ mode: 'default' });

const options = { examples: { frame: true, vitrine: false } };
let site, url, output;

test.beforeAll(async () => {
  site = scratchSite(library, { options });
  output = await site.build();
  url = await site.serve();
});
test.afterAll(() => site[Symbol.asyncDispose]());

const codeOf = (page, name) => exampleOn(page, name).getByRole('tabpanel').locator('code').first();

/** From `staticDirs`, and imported as a Vite app and as an Astro site would use it. */
async function expectFlags(page) {
  const flags = (await demoOf(page, 'WithFlag')).getByRole('img');
  for (const at of [0, 1, 2]) await expect(flags.nth(at)).toHaveJSProperty('naturalWidth', 9);
}

test('demos run where they are, each under a heading, with their own files as tabs', async ({
  page,
}) => {
  const errors = collectErrors(page);
  await page.goto(url);
  const outline = page.getByRole('navigation', { name: 'On this page' }).getByRole('link');
  await expect(outline).toHaveText(['Examples', 'Counter', 'Loud Chip', 'Calm Chip', 'Keyboard']);
  await expect(page.locator('h3#loud-chip + p strong')).toHaveText('urgent');

  const counter = await demoOf(page, 'counter');
  await counter.getByRole('button').press('Enter');
  await expect(counter.getByRole('button')).toHaveText('Seats: 1');
  await expect(counter.getByRole('button').locator('..')).toHaveCSS('padding', '13px');
  const tabs = exampleOn(page, 'counter').getByRole('tab');
  await expect(tabs).toHaveText(['React', 'index.module.css']);
  const tools = await exampleOn(page, 'counter')
    .locator('.vt-example-tools > *')
    .first()
    .boundingBox();
  expect(tools.y + tools.height).toBeLessThanOrEqual((await tabs.first().boundingBox()).y);
  await tabs.last().click();
  await expect(codeOf(page, 'counter')).toHaveText('.row { padding: 13px }');
  await page.reload();
  await expect(tabs.first()).toHaveAttribute('aria-selected', 'true');

  await expect(codeOf(page, 'LoudChip')).toContainText("const word = 'Loud'");
  await expect(codeOf(page, 'LoudChip')).not.toContainText('CalmChip');
  await demoOf(page, 'LoudChip');
  await exampleOn(page, 'LoudChip').getByRole('button', { name: 'Edit' }).click();
  await expect(page.frameLocator('.vt-editor-frame').getByRole('button')).toHaveText('Loud');
  expect(errors).toEqual([]);

  expect(site.read('dist/index.md')).toMatch(
    /### Counter\n\n```tsx.*`index.module.css`\n\n```css.*### Loud Chip/s,
  );
});

test('a story runs inside its preview, and shows a snippet for an app', async ({ page }) => {
  await page.goto(`${url}stories/`);
  const loud = await demoOf(page, 'Loud');
  await expect(loud.getByRole('button', { name: 'Ferry' })).toHaveCSS('border-width', '5px');
  await expect(loud.locator('#portals')).toBeAttached();
  expect(await codeOf(page, 'Loud').textContent()).toBe(
    `import { Chip } from '@harbour/ui';\n\nexport default function Example() {\n  return <Chip tone="loud">Ferry</Chip>;\n}`,
  );
  await expect(exampleOn(page, 'Loud')).toContainText('needs the providers in preview.tsx');
  await exampleOn(page, 'Loud').getByRole('button', { name: 'Dark example' }).click();
  await expect(loud.locator('section')).toHaveAttribute('data-mode', 'dark');

  await expectFlags(page);
  await expect((await demoOf(page, 'Accented')).getByRole('paragraph')).toHaveText('Sète');
});

test('a story with no snippet that renders the same shows its source, and says so', async ({
  page,
}) => {
  await page.goto(`${url}stories/`);
  for (const [name, text] of [
    ['Loaded', 'Oban'],
    ['Renamed', 'From the preview'],
  ]) {
    await expect((await demoOf(page, name)).getByRole('button')).toHaveText(text);
    await expect(exampleOn(page, name)).toContainText('This is the source of the story.');
    await expect(codeOf(page, name)).toContainText(`export const ${name} =`);
    await expect(codeOf(page, name)).not.toContainText('Throws');
  }
  expect(site.read('dist/stories.md').match(/This is the source/g)).toHaveLength(5);
});

test('a story that cannot run is reported by name, and the others stay', async ({ page }) => {
  expect(output.match(/\[WARN\]/g)).toHaveLength(4);
  expect(output).toMatch(/Old\.stories\.tsx:3: The story Removed failed.*"Pill"/);
  expect(output).toMatch(/Chip\.stories\.tsx:8: The story Throws failed.*No tide table/);
  expect(output).toMatch(/Missing\.stories\.tsx:3: The story Lost failed.*"not-installed"/);
  expect(output).toMatch(/Unreadable\.stories\.tsx:2: .*syntax error/);

  await page.goto(`${url}stories/`);
  await expect((await demoOf(page, 'Throws')).getByText('No tide table')).toBeVisible();
  await expect((await demoOf(page, 'Lost')).getByText('not-installed')).toBeVisible();
  await expect(page.getByText('Unreadable.stories.tsx cannot be shown')).toBeVisible();
});

test('a playground controls a story', async ({ page }) => {
  await page.goto(`${url}play/`);
  const playground = page.locator('.vt-playground');
  await playground.scrollIntoViewIfNeeded();
  const chip = playground.frameLocator('iframe').locator('section .chip');
  await expect(chip).toHaveCSS('border-width', '5px');
  await playground.getByLabel('tone').selectOption('calm');
  await expect(chip).toHaveCSS('border-width', '3px');
  await expect(playground.getByRole('tabpanel')).toContainText('<Chip>Ferry</Chip>');
});

test('the dev server follows stories that are changed and added', async ({ page }) => {
  test.slow();
  await using own = scratchSite(library, { options });
  const dev = await own.dev();
  const twin = await page.request.get(`${dev.url}stories.md`);
  expect(await twin.text()).toContain('<Chip tone="loud">Ferry</Chip>');

  await page.goto(`${dev.url}stories/`);
  await expect((await demoOf(page, 'Loud')).getByRole('button')).toHaveText('Ferry');
  await expectFlags(page);
  const file = 'src/chip/Chip.stories.tsx';
  own.write({ [file]: `${library[file].replace('Ferry', 'Barge')}\nexport const Newest = {};` });
  await expect(page.getByRole('heading', { name: 'Newest' })).toBeAttached({ timeout: 30_000 });
  await expect((await demoOf(page, 'Newest')).getByRole('button')).toHaveText('Barge');
  await expect(codeOf(page, 'Newest')).toContainText('<Chip>Barge</Chip>');
});
