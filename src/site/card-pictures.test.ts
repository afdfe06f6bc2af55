import { expect, test } from 'vitest';
import { sampleSite } from '../../tests/support/sample-site.ts';
import { pageData } from './page-data.ts';

const examples = `<Example name="poor" bad="It has no label." />

<Example name="basic" />

<Example name="withIcon" />`;

function siteWith(frontmatter, more = {}, name = 'chip') {
  const files = {
    [`parts/${name}/index.mdx`]: `---\ntitle: Part\n${frontmatter}\n---\n\n${examples}\n`,
    ...Object.fromEntries(
      ['poor', 'basic', 'withIcon'].map((one) => [
        `parts/${name}/examples/${one}.html`,
        '<b>A</b>',
      ]),
    ),
    ...more,
  };
  return sampleSite(files, '/ui/');
}
const dataOf = (site, path) => pageData(site, site.pages.get(path), [], site.tools);
const pictureIn = async (site) => (await dataOf(site, 'parts')).layout.children[0].picture;
const loadsPictures = async (site, path) =>
  (await dataOf(site, path)).links.scripts.some(({ src }) => src === 'cards.client.ts');

test('a card shows the first example that is not a bad one, and only its list loads the script', async () => {
  const site = siteWith('');
  expect(await pictureIn(site)).toEqual({ url: '/ui/examples/parts/chip/basic/html/' });
  expect(await loadsPictures(site, 'parts')).toBe(true);
  expect(await loadsPictures(site, 'parts/chip')).toBe(false);
});

test.each(['withIcon', 'WithIcon', '"With icon"'])(
  'picture: %s chooses that example',
  async (name) => {
    const site = siteWith(`picture: ${name}`);
    expect((await pictureIn(site)).url).toMatch(/with-?icon/);
    await dataOf(site, 'parts/chip');
    expect(site.warnings).toEqual([]);
  },
);

test('picture: false turns off one card, or all those of a folder', async () => {
  const off = { 'parts/index.md': '---\npicture: false\n---\n' };
  for (const site of [siteWith('picture: false'), siteWith('', off)]) {
    expect(await pictureIn(site)).toBeUndefined();
    expect(await loadsPictures(site, 'parts')).toBe(false);
  }
});

test('a wrong name is a warning, and the first example is shown', async () => {
  const site = siteWith('picture: basik');
  expect((await pictureIn(site)).url).toContain('/basic/');
  await dataOf(site, 'parts/chip');
  expect(site.warnings).toEqual([
    expect.stringMatching(/chip\/index.mdx:3: .*Did you mean "basic"/s),
  ]);
});

test.each([
  ['hover-card', 'hover'],
  ['context-menu', 'context'],
  ['alert-dialog', 'press'],
  ['spreadsheet', undefined],
])('the overlay of a page called %s opens by: %s', async (name, gesture) => {
  expect((await pictureIn(siteWith('', {}, name))).gesture).toBe(gesture);
});
