import { expect, test } from 'vitest';
import { sampleSite } from '../../tests/support/sample-site.ts';
import { loadTags } from './load-tags.ts';
import { recordSite } from './record-site.ts';

const siteWith = (...tags) =>
  sampleSite({
    'index.mdx': tags.map((attributes) => `<KeyboardTable ${attributes} />`).join('\n\n'),
    'keyboard.yaml': '- pattern: switch\n  example: lamp\n- pattern: slider\n  example: price\n',
    'examples/lamp.html': '<b>Lamp</b>',
    'examples/price.html': '<b>Price</b>',
  });
const recordOf = async (site) => (await recordSite(site, site.tools)).keyboard;

test('tables for each example are recorded as the whole table is', async () => {
  const whole = await recordOf(siteWith(''));
  expect(await recordOf(siteWith('example="lamp"', 'example="price"'))).toEqual(whole);
  expect(await recordOf(siteWith('', 'example="price"'))).toEqual(whole);
});

test('record={false} keeps a table out of the record', async () => {
  const [{ rows }] = await recordOf(siteWith('example="lamp"', 'example="price" record={false}'));
  expect(new Set(rows.map(({ pattern }) => pattern.split('/')[0]))).toEqual(new Set(['switch']));
});

test('an example with no rows is a fault', async () => {
  const site = siteWith('example="prize"');
  await expect(loadTags(site, site.pages.get(''), site.tools)).rejects.toThrow(
    /index.mdx:1: .*no rows for the example "prize".*Did you mean "price"/s,
  );
});
