import { writeFileSync } from 'node:fs';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { png, svg } from '../../../tests/support/sample-images.ts';
import { htmlOf, sampleSite } from '../../../tests/support/sample-site.ts';

const files = {
  'a.png': png(80, 40),
  'b, c.png': png(20, 60),
  'damaged.png': 'not an image',
  'box.svg': svg('viewBox="0,0,48,24"'),
  'units.svg': svg('width="1in" viewBox="0 0 4 1"'),
  'fluid.svg': svg('width="100%" viewBox="0 0 4 1"'),
  'none.svg': svg(''),
  '../public/p.png': png(10, 5),
};

const tagsIn = async (site, name = 'img') =>
  DomUtils.getElementsByTagName(name, parseDocument(await htmlOf(site, ''))).map(
    ({ attribs }) => attribs,
  );

test('an image gets the sides that its author has not set', async () => {
  const cases = [
    ['![](a.png)', '80', '40'],
    ['![](<b, c.png>)', '20', '60'],
    ['![](/p.png)', '10', '5'],
    ['![](box.svg)', '48', '24'],
    ['![](units.svg)', '96', '24'],
    ['![](fluid.svg)', '4', '1', 'inline-size:100%'],
    ['<img src="a.png" width="20">', '20', '10'],
    ['<img src="a.png" height="20">', '40', '20'],
    ['<img src="a.png" width="5" height="5">', '5', '5'],
    ['<img src="a.png" width="50%">', '50%', undefined, 'aspect-ratio:auto 80/40'],
    [
      '<img src="a.png" style="height: 2em">',
      undefined,
      undefined,
      'aspect-ratio:auto 80/40;height: 2em',
    ],
    ['![](none.svg)'],
    ['![](damaged.png)'],
    ['![](missing.png)'],
    ['![](https://example.com/a.png)'],
  ];
  const images = await tagsIn(
    sampleSite({ ...files, 'index.md': cases.map(([text]) => text).join('\n\n') }),
  );
  expect(
    images.map(({ width, height, style, loading }) => ({ width, height, style, loading })),
  ).toEqual(cases.map(([, width, height, style]) => ({ width, height, style, loading: 'lazy' })));
});

test('the file that is fetched is named by its content, and the lasting URL is published too', async () => {
  const site = sampleSite({ ...files, 'index.md': '<img src="a.png" loading="eager">' }, '/ui/');
  const [before] = await tagsIn(site);
  expect(before).toMatchObject({
    srcset: expect.stringMatching(/^\/ui\/_images\/a\.\w{10}\.png$/),
    loading: 'eager',
  });
  expect([...site.attachments.keys()]).toEqual(
    [before.srcset, before.src].map((url) => url.slice(4)),
  );

  writeFileSync(`${site.content}/a.png`, png(800, 100));
  const [after] = await tagsIn(site);
  expect(after).toMatchObject({ src: before.src, width: '800' });
  expect(after.srcset).not.toBe(before.srcset);
});

test("each of an author's own sources gets its name and size", async () => {
  const text =
    '<picture><source media="(width < 30em)" srcset="box.svg"><img src="a.png" srcset="a.png 1x, /p.png 2x"></picture>';
  const site = sampleSite({ ...files, 'index.md': text });
  expect(await tagsIn(site, 'source')).toMatchObject([{ width: '48', height: '24' }]);
  expect((await tagsIn(site))[0].srcset).toMatch(
    /^\/_images\/a\.\w+\.png 1x, \/_images\/p\.\w+\.png 2x$/,
  );
});

test.each([
  '![](a.png#gh-light-mode-only) ![](box.svg#gh-dark-mode-only)',
  '![](a.png#only-light) ![](box.svg#only-dark)',
  '<img src="a.png" class="light-only"> <img src="box.svg" class="wide dark-only">',
  '<img src="a.png" class="dark:sl-hidden"> <img src="box.svg" class="light:sl-hidden">',
  '<picture>\n<source media="(prefers-color-scheme: dark)" srcset="box.svg">\n<img src="a.png" alt="A">\n</picture>',
])('%s is an image for each theme', async (text) => {
  expect(await tagsIn(sampleSite({ ...files, 'index.md': text }))).toMatchObject([
    { 'data-only': 'light', width: '80' },
    { 'data-only': 'dark', width: '48' },
  ]);
});
