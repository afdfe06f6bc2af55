import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sampleSite } from '../../tests/support/sample-site.ts';
import { loadTags } from './load-tags.ts';
import { pageData } from './page-data.ts';

const files = {
  'index.md': '# Home\n\n![Plan](plan.svg)\n\n```js\nlet a;\n```',
  'plan.svg': '<svg/>',
  'chip/index.mdx': `# Chip

<Example name="playground" />

<Playground from="./chip.ts" name="Chip" html={{ isWide: '.wide' }} />

<PropTable from="./chip.ts" name="Chip" />

<TokenTable from="./chip.css" />

<SourceFile from="./chip.css" />

<KeyboardTable />`,
  'chip/chip.ts': 'export interface Chip { isWide?: boolean }',
  'chip/chip.css': ':root { --chip: red }',
  'chip/keyboard.yaml':
    '- { keys: Tab, does: Moves on., example: playground, expect: { focused: button } }',
  'chip/examples/playground.html': '<button>Chip</button>',
  'chip/examples/playground.tsx': 'export default () => <Chip />;',
};

async function dataOf(site, path) {
  const page = site.pages.get(path);
  return pageData(site, page, await loadTags(site, page, site.tools), site.tools);
}

test('a site is plain data, and preparing its pages changes none of it', async () => {
  const { tools, attachments, warnings, ...site } = sampleSite(files);
  expect(site.faults).toEqual([]);
  const copy = structuredClone(site);
  expect(copy).toStrictEqual(site);

  const chip = await dataOf({ ...site, tools }, 'chip');
  const home = await dataOf({ ...site, tools }, '');
  expect(site).toStrictEqual(copy);
  expect([attachments.size, warnings]).toEqual([2, []]);
  // From the copy, as a worker would get it, and in the other order.
  expect(await dataOf({ ...copy, tools }, '')).toEqual(home);
  expect(await dataOf({ ...copy, tools }, 'chip')).toEqual(chip);
});

test("a page's data is JSON, is complete before rendering, and follows each file that it shows", async () => {
  const site = sampleSite(files);
  const data = await dataOf(site, 'chip');
  expect(JSON.parse(JSON.stringify(data))).toEqual(data);
  expect(data.tags.map((tag) => [tag.computed, Boolean(tag.data)])).toEqual(
    Array(6).fill([[], true]),
  );

  const home = await dataOf(site, '');
  writeFileSync(`${site.content}/chip/chip.css`, ':root { --chip: blue }');
  expect(await dataOf(site, 'chip')).not.toEqual(data);
  expect(await dataOf(site, '')).toEqual(home);
});
