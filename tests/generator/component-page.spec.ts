import { demoOf, exampleOn } from '../support/framed-demos.ts';
import { scratchSite } from '../support/scratch-site.ts';
import { expect, test } from '../support/test.ts';
import { badges } from './four-frameworks.ts';

const files = {
  'src/lib/Badge.vue': badges['src/lib/Badge.vue'],
  'src/lib/Badge.svelte': badges['src/lib/Badge.svelte'],
  'src/lib/Badge.tsx': 'export const Badge = ({ tone }: { tone?: string }) => <b>{tone}</b>;',
  'src/lib/badge.ts': 'export function badge(options: { tone?: string }) {}',
  'kit.css': '.row { display: flex; gap: 8px } .banner { background: #eee } .block { width: 100% }',
  'content/examples/small.html':
    '<div><div class="row"><button>Ja</button><button>Nein</button></div></div>',
  'content/examples/banner.html': '<div class="banner"><button>Ja</button></div>',
  'content/examples/block.html': '<button class="block">Ja</button>',
  'content/index.mdx': `# Abzeichen
${['small', 'banner', 'block'].map((name) => `\n<Example name="${name}" />\n`).join('')}
## Schnittstelle

### Eins

<PropTable from="../src/lib/Badge.tsx" name="Badge" />

### Zwei

<PropTable from="../src/lib/Badge.vue" name="Badge" />

### Drei

<PropTable from="../src/lib/Badge.svelte" name="Badge" />

### Vier

<PropTable from="../src/lib/badge.ts" name="badge" framework="html" />`,
};
const settings = {
  options: { lang: 'de', examples: { styles: ['./kit.css'] } },
  config: { base: '/docs' },
};

async function expectPageWorks(page, url) {
  await page.goto(url);
  await page.getByRole('link', { name: 'Referenz' }).click();
  const headings = page.getByRole('heading', { level: 3 });
  await expect(headings.filter({ visible: true })).toHaveText(['Vier']);
  for (const [name, heading] of Object.entries({ React: 'Eins', Vue: 'Zwei', Svelte: 'Drei' })) {
    await page.getByRole('button', { name }).click();
    await expect(headings.filter({ visible: true })).toHaveText([heading]);
  }
  await page.reload();
  await expect(headings.filter({ visible: true })).toHaveText(['Drei']);
  await page.getByRole('button', { name: 'Als Markdown kopieren' }).click();
  await expect(page.locator('.vt-announcer')).toHaveText('Kopiert');
}

test('a library’s page in German, under a base path', async ({ page }) => {
  await using site = scratchSite(files, settings);
  await site.build();
  await expectPageWorks(page, await site.serve());

  const boxOf = async (name, selector) => {
    const frame = await demoOf(page, name);
    const canvas = await exampleOn(page, name).locator('.vt-canvas').boundingBox();
    expect(await exampleOn(page, name).locator('.vt-frame').boundingBox()).toEqual(canvas);
    const { x, width } = await frame.locator(selector).boundingBox();
    return { start: (x - canvas.x) / canvas.width, width: width / canvas.width };
  };
  expect((await boxOf('small', 'text=Ja')).start).toBeGreaterThan(0.4);
  expect((await boxOf('banner', '.banner')).width).toBeGreaterThan(0.85);
  expect((await boxOf('block', '.block')).width).toBeGreaterThan(0.85);
});

test('the same page in the dev server', async ({ page }) => {
  const mdx = files['content/index.mdx'].replace(/<Example name="b.*/g, '');
  await using site = scratchSite({ ...files, 'content/index.mdx': mdx }, settings);
  await expectPageWorks(page, (await site.dev()).url);
});
