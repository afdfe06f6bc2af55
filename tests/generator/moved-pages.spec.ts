import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { png, svg, turned } from '../support/sample-images.ts';
import { scratchSite } from '../support/scratch-site.ts';
import { expect, test } from '../support/test.ts';

const images = `
![wide](wide.png)

![photo](photo.jpg)

![drawing](drawing.svg)

<img alt="short" src="wide.png" height="20" />

<img alt="half" src="wide.png" width="50%" />

<img alt="styled" src="wide.png" style="height: 30px" />

<img alt="sized by a class" src="wide.png" class="low" />

> [!NOTE]
> ![in a callout](/static.png)

![day](day.png#gh-light-mode-only) ![night](night.png#gh-dark-mode-only)

<picture>
  <source media="(prefers-color-scheme: dark)" srcset="night.png" />
  <img alt="sky" src="day.png" />
</picture>

The end.`;

const files = {
  'content/index.md': '# Home\n\n[Soon](soon.md) and [moved](/old/#lamp-colour).',
  'content/soon.md': '---\ndraft: true\n---\n# Quince\n\n![](secret.png)',
  'content/aside.md': '---\nunlisted: true\n---\n# Medlar',
  'content/secret.png': png(1, 1),
  'content/old.mdx': '---\nslug: /new/place\n---\n## lamp.colour\n\n<Example name="lamp" />',
  'content/examples/lamp.html': '<p>A lamp</p>',
  'content/v1.2.md': '---\nslug: latest\n---\n# Latest',
  'content/plain.md': images,
  'content/rich.mdx': images,
  'content/wide.png': png(2000, 500),
  'content/drawing.svg': svg('viewBox="0 0 120 30"'),
  'content/day.png': png(40, 20, 255),
  'content/night.png': png(60, 20, 0),
  'static/static.png': png(1500, 100),
  'theme.css': '.low { max-height: 10px }',
};

let site, url, output;
test.describe.configure({ mode: 'default' });
test.beforeAll(async ({ browser }) => {
  const page = await browser.newPage({ viewport: { width: 80, height: 40 } });
  const photo = turned(await page.screenshot({ type: 'jpeg' }));
  await page.close();
  site = scratchSite(
    { ...files, 'content/photo.jpg': photo },
    {
      options: { links: 'warn', css: ['./theme.css'] },
      config: { site: 'https://example.com', base: '/ui' },
    },
  );
  output = await site.build();
  url = await site.serve();
});
test.afterAll(() => site?.[Symbol.asyncDispose]());

async function expectRedirects(page, base) {
  await page.goto(`${base}old/?a=1#lampcolour`, { waitUntil: 'commit' });
  await expect(page).toHaveURL(`${base}new/place/?a=1#lampcolour`);
  await page.goto(`${base}v1.2/`, { waitUntil: 'commit' });
  await expect(page).toHaveURL(`${base}latest/`);
  await page.goto(`${base}examples/old/lamp/html/`, { waitUntil: 'commit' });
  await expect(page.getByText('A lamp')).toBeVisible();
}

test('a build has no trace of a draft, and explains a link to one', () => {
  const built = globSync('**', { cwd: `${site.root}/dist` });
  expect(built.filter((file) => /soon|secret/.test(file))).toEqual([]);
  const mentions = built.filter((file) =>
    readFileSync(`${site.root}/dist/${file}`).includes('Quince'),
  );
  expect(mentions).toEqual([]);
  expect(site.read('dist/sitemap.xml')).not.toMatch(/soon|old/);
  expect(output.match(/content\/\S+:\d+: .*/g)).toEqual([
    'content/index.md:3: The link "soon.md" leads to a draft, which a build leaves out.',
  ]);
});

test('an unlisted page is named by no other file', () => {
  const built = globSync('**', { cwd: `${site.root}/dist` });
  const mentions = built.filter((file) => /Medlar|\/aside/.test(site.read(`dist/${file}`)));
  expect(mentions.sort()).toEqual(['aside.md', 'aside/index.html']);
  expect(site.read('dist/aside/index.html')).toContain('noindex');
  expect(site.read('dist/aside/index.html')).not.toContain('data-pagefind-body');
});

test("a file's URL redirects to its slug, with or without scripts", async ({ page, browser }) => {
  await expectRedirects(page, url);
  expect(site.read('dist/old.md')).toBe(site.read('dist/new/place.md'));
  expect(site.read('dist/index.md')).toContain('(https://example.com/ui/new/place/#lampcolour)');

  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(`${url}old/`, { waitUntil: 'commit' });
  await expect(plain).toHaveURL(`${url}new/place/`);
  await plain.close();
});

for (const name of ['plain', 'rich']) {
  test(`images in ${name} keep their shape, and their room while they load`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 2000 });
    const { promise: released, resolve: release } = Promise.withResolvers();
    const fetched = [];
    await page.route(/\.(png|jpg|svg)/, async (route) => {
      fetched.push(route.request().url());
      await released;
      await route.continue();
    });
    await page.goto(`${url}${name}/`, { waitUntil: 'domcontentloaded' });
    await expect(page.getByAltText('night')).toBeHidden();
    const before = await page.getByText('The end.').boundingBox();
    release();

    const shown = page.locator('main img:visible');
    await expect(shown).toHaveCount(10);
    for (const image of await shown.all()) {
      const { alt, ratio, natural, fit } = await image.evaluate(async (one) => {
        await one.decode();
        const { width, height } = one.getBoundingClientRect();
        const natural = one.naturalWidth / one.naturalHeight;
        return {
          alt: one.alt,
          ratio: width / height,
          natural,
          fit: getComputedStyle(one).objectFit,
        };
      });
      if (alt === 'sized by a class') expect(fit).toBe('contain');
      else expect(ratio / natural, alt).toBeCloseTo(1, 1);
    }
    expect(await page.getByAltText('photo').boundingBox()).toMatchObject({ width: 40, height: 80 });
    expect((await page.getByText('The end.').boundingBox()).y).toBeCloseTo(before.y, 0);
    expect(fetched.filter((one) => !one.includes('/_images/') || one.includes('night'))).toEqual(
      [],
    );
  });

  test(`images in ${name} follow the theme`, async ({ page }) => {
    const widths = () =>
      page
        .getByAltText(/^(day|night|sky)$/)
        .filter({ visible: true })
        .evaluateAll((all) => all.map(({ width }) => width));
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.goto(`${url}${name}/`);
    expect(await widths()).toEqual([60, 60]);
    await page.evaluate(() => (document.documentElement.dataset.theme = 'light'));
    expect(await widths()).toEqual([40, 40]);
    await page.emulateMedia({ colorScheme: 'light' });
    await page.evaluate(() => (document.documentElement.dataset.theme = 'dark'));
    expect(await widths()).toEqual([60, 60]);
  });
}

test('the dev server shows the draft and its image, and redirects too', async ({ page }) => {
  const dev = await site.dev();
  await page.goto(`${dev.url}soon/`);
  await expect(page.getByRole('heading', { name: 'Quince' })).toBeVisible();
  await expect(page.locator('main img')).toHaveJSProperty('naturalWidth', 1);
  await expectRedirects(page, dev.url);

  const rich = async () => (await page.request.get(`${dev.url}rich/`)).text();
  expect(await rich()).toContain('width="2000"');
  site.write({ 'content/wide.png': png(1234, 500) });
  await expect.poll(rich).toContain('width="1234"');
});
