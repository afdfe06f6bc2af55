import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSample, sampleSite } from '../../tests/support/sample-site.ts';
import { writeFiles } from '../base/files/write-files.ts';
import { keyboardTwin } from '../base/manifest/keyboard-twin.ts';
import { compare } from '../history/compare.ts';
import { readHistory } from '../history/read-records.ts';
import { writeRecord } from '../history/write-record.ts';
import { markdownTwin } from '../output/twins/markdown-twin.ts';
import { verifyManifest } from '../output/verify-manifest.ts';
import { loadTags } from './load-tags.ts';
import { recordSite } from './record-site.ts';
import { warnOfSetUp } from './warn-of-set-up.ts';

const timeout = 60_000;

async function twinOf(site, path) {
  const page = site.pages.get(path);
  return markdownTwin(site, page, await loadTags(site, page, site.tools), site.tools);
}

test(
  'reordering a union in the source, or moving it to another file, is no change',
  { timeout },
  async () => {
    const sizes = fc.uniqueArray(fc.constantFrom(`'s'`, `'m'`, `'l'`, '1', 'null', 'Date'), {
      minLength: 2,
    });
    const cases = fc.sample(
      sizes.chain((all) =>
        fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
      ),
      { seed: 1, numRuns: 20 },
    );
    const declared = (at, members) =>
      `export type Size${at} = ${members.join(' | ')};
    export interface Item${at} { size: Size${at}; children?: Item${at}[] }`;
    const used = (at) =>
      `export interface Props${at} { size?: Size${at}; onPick(item: Item${at}): void }`;
    const recordOf = (from, files) => {
      const tables = cases.map((_, at) => `<PropTable from="${from}" name="Props${at}" />`);
      const site = sampleSite({ 'a.mdx': tables.join('\n\n'), ...files });
      return recordSite(site, site.tools);
    };
    const movedWith = (change) =>
      recordOf('./b.ts', {
        'b.ts': cases
          .map((_, at) => `import type { Size${at}, Item${at} } from './c.ts';\n${used(at)}`)
          .join('\n'),
        'c.ts': cases.map(([, members], at) => declared(at, change(members))).join('\n'),
      });

    const before = await recordOf('./a.ts', {
      'a.ts': cases.map(([members], at) => declared(at, members) + used(at)).join('\n'),
    });
    const { root } = sampleSite({});
    writeRecord(root, '1', before);
    expect(readHistory(root).records).toMatchObject([before]);
    expect(compare(before, await movedWith((members) => members))).toEqual([]);
    const narrowed = compare(before, await movedWith((members) => members.slice(1)));
    const broken = narrowed
      .flatMap(({ subject }) => subject.users ?? [subject])
      .map(({ component }) => component);
    expect(new Set(broken).size).toBe(cases.length);
    expect(narrowed.filter(({ isBreaking }) => isBreaking).length).toBeGreaterThanOrEqual(
      cases.length,
    );
  },
);

const page = `# Chip

<PropTable from="./chip.ts" name="Chip" />

<TokenTable from="./tokens.css" />

## History

<Changes />`;

/** Releases each version in turn, and reads the site as it then is. */
async function released(versions) {
  let site = sampleSite({ 'chip.mdx': page, 'changes.mdx': '<Changes />' });
  for (const [version, files] of versions) {
    writeFiles(site.content, Object.entries(files));
    site = readSample(site.settings);
    writeRecord(site.root, version, await recordSite(site, site.tools));
  }
  return readSample(site.settings);
}

test(
  'tables say when a row came and was deprecated, and <Changes /> what happened',
  { timeout },
  async () => {
    const chip = (rows) => ({ 'chip.ts': `export interface Chip { ${rows} }` });
    const site = await released([
      ['1.0', { ...chip('a?: 1 | 2; b?: string'), 'tokens.css': ':root { --gap: 1px }' }],
      [
        '1.2',
        {
          ...chip('a?: 1 | 2; b?: string; c?: number'),
          'tokens.css': ':root { --gap: 1px; --pad: 2px }',
          'other.mdx': '<PropTable from="./other.ts" name="Other" />',
          'other.ts': 'export interface Other { d?: 1 }',
        },
      ],
      ['1.10', chip('a?: 1;\n/** @deprecated Use `c`. */\nb?: string; c?: number')],
    ]);
    const twin = await twinOf(site, 'chip');
    expect(twin).toMatch(/^\| `a` [^A-Z]*$/m);
    expect(twin).toMatch(/^\| `b` .*\*\*Deprecated in 1\.10\.\*\* Use `c`\./m);
    expect(twin).toMatch(/^\| `c` .*Since 1\.2\./m);
    expect(twin).toMatch(/^\| `--pad` .*Since 1\.2\./m);
    expect(twin.split('## History\n\n')[1]).toBe(`### 1.10

- \`a\` (Property of Chip): The type was narrowed from \`1 | 2\` to \`1\`. **Breaking**
- \`b\` (Property of Chip): Deprecated. Use \`c\`.

### 1.2

- \`c\` (Property of Chip): Added.
- \`--pad\` (Token): Added.
`);
    expect((await twinOf(site, 'other')).match(/Since 1\.2/g)).toHaveLength(1);
    expect(await twinOf(site, 'changes')).toContain('- `Other`: Added.');

    const text = readFileSync(`${site.root}/api/1.0.json`, 'utf8');
    expect(text).toContain('\n        { "name": "a", "type": "1 | 2" },\n');
    expect(() => writeRecord(site.root, 'v1.0.0', {})).toThrow(/api\/1.0.json already exists/);
    expect(readFileSync(`${site.root}/api/1.0.json`, 'utf8')).toBe(text);
  },
);

const empty = {
  formatVersion: 1,
  version: '1',
  components: [],
  tokens: [],
  keyboard: [],
  types: [],
};

test.each([
  ['', /api\/1.0.json is empty/],
  ['{\n<<<<<<< HEAD\n}', /Line 2 of api\/1.0.json is not valid JSON/],
  ['null', /api\/1.0.json is damaged/],
  [
    JSON.stringify({ ...empty, tokens: [{ name: 'a', page: '' }] }),
    /"tokens\[0\].values" is missing/,
  ],
  [JSON.stringify({ formatVersion: 2 }), /api\/1.0.json has format version 2.*\n.*Upgrade/],
])('the record %j is named, and stops only <Changes />', async (text, message) => {
  const site = sampleSite({ 'a.mdx': '<Changes />', '../api/1.0.json': text });
  await expect(twinOf(site, 'a')).rejects.toThrow(message);
  warnOfSetUp(site, site.tools.reporter);
  expect([site.faults, site.warnings]).toEqual([[], [expect.stringMatching(message)]]);
});

test('records are in the order of their versions, however they were saved', () => {
  const versions = ['v0.9', '1.0.0-beta.2', '1.0.0-beta.10', '1.0.0', '1.2', '1.10.0', '2026.01'];
  const saved = Buffer.from(`\uFEFF${JSON.stringify(empty)}\r\n`, 'utf16le');
  const { root } = sampleSite({
    ...Object.fromEntries(versions.map((version) => [`../api/${version}.json`, saved])),
    '../api/openapi.json': '{}',
  });
  expect(readHistory(root).records.map(({ version }) => version)).toEqual(versions);
});

test('<Changes /> says when nothing is recorded, and refuses a name that no record has', async () => {
  expect(await twinOf(sampleSite({ 'a.mdx': '<Changes />' }), 'a')).toContain(
    'No release has been recorded yet.',
  );
  const site = sampleSite({
    'a.mdx': '<Changes name="Chp" />',
    '../api/1.json': JSON.stringify({
      ...empty,
      components: [{ name: 'Chip', kind: 'type', page: '' }],
    }),
  });
  await expect(twinOf(site, 'a')).rejects.toThrow(
    /a.mdx:1: No record has a component called "Chp".*\n.*Chip/,
  );
});

test("a pattern's rows are the same in any language, and skipping one removes it", async () => {
  const siteOf = (table, options) =>
    sampleSite(
      { 'a.mdx': '<KeyboardTable />', 'examples/basic.html': '<p></p>', 'keyboard.yaml': table },
      '/',
      options,
    );
  const recordOf = (site) => recordSite(site, site.tools);
  const menu = '- pattern: menu-button\n  example: basic\n';
  const whole = await recordOf(siteOf(menu));
  expect(compare(whole, await recordOf(siteOf(menu, { lang: 'fr' })))).toEqual([]);

  const skipping = await recordOf(siteOf(`${menu}  skip:\n    leave: Not yet.\n`));
  expect(compare(whole, skipping).at(-1)).toMatchObject({
    what: 'removed',
    subject: { name: 'Tab' },
  });
  const later = siteOf(menu);
  writeRecord(later.root, '1.0', skipping);
  writeRecord(later.root, '1.1', whole);
  const site = readSample(later.settings);
  const [{ data }] = await loadTags(site, site.pages.get('a'), site.tools);
  expect(data.rows.filter(({ since }) => since)).toMatchObject([
    { keys: expect.arrayContaining(['Tab']), since: '1.1' },
  ]);

  // `vitrine verify` finds the table in the twin by writing it again from the manifest.
  const { pages, words } = JSON.parse(
    JSON.stringify(verifyManifest(site, site.root, site.tools.tags)),
  );
  const table = keyboardTwin(pages[0].table.rows, words);
  expect(table).toMatch(/`Tab`.* Since 1\.1\. \|/);
  expect(await twinOf(site, 'a')).toContain(table);
});
