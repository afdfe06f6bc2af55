import { mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listElements } from './list-elements.ts';
import { manifestOf, sampleLibrary } from './sample-library.test-support.ts';

const chip = { name: 'Chip', tagName: 'kit-chip', attributes: [{ name: 'tone' }] };
const manifest = manifestOf(chip, { name: 'Bell', tagName: 'kit-bell' });

test.each([
  'harbour',
  '..',
  '../package.json',
  '../src/chip.js',
  '../out/cem.json',
  'out/cem.json',
  '@acme/kit',
  '@acme/kit/chip.js',
  '@acme/kit/manifest.json',
  'unnamed',
  'linked',
])('a manifest is found from "%s"', async (from) => {
  const { root, read } = sampleLibrary({
    'package.json': { name: 'harbour', customElements: './out/cem.json' },
    'out/cem.json': manifest,
    'src/chip.js': '',
    'docs/unnamed/index.md': '',
    'node_modules/@acme/kit/package.json': {
      name: '@acme/kit',
      customElements: 'dist/a.json',
      exports: { './manifest.json': './dist/a.json' },
    },
    'node_modules/@acme/kit/dist/a.json': manifest,
    'node_modules/unnamed/package.json': { name: 'unnamed' },
    'node_modules/unnamed/custom-elements.json': manifest,
    'packages/linked/package.json': { name: 'linked', customElements: 'a.json' },
    'packages/linked/a.json': manifest,
  });
  mkdirSync(`${root}/node_modules`, { recursive: true });
  symlinkSync(`${root}/packages/linked`, `${root}/node_modules/linked`, 'junction');
  expect((await read(from, 'kit-chip')).attributes).toMatchObject([{ name: 'tone' }]);
});

test.each([
  [manifest, 'kit-chop', /no element named "kit-chop".*mean "kit-chip".*kit-bell, kit-chip/s],
  [undefined, 'kit-chip', /package.json names the manifest cem.json, which does not.*Build/s],
  ['', 'kit-chip', /cem.json is empty.*Generate it again/s],
  ['{\n"modules": [\n1,\n]\n}', 'kit-chip', /Line 4 of cem.json is not valid JSON/],
  ['{\n"modules": []\n"a": 1 }', 'kit-chip', /Line 3 of cem.json is not valid JSON/],
  ['null', 'kit-chip', /not a Custom Elements Manifest: it has no list of "modules"/],
  [manifestOf({ ...chip, slots: 'x' }), 'kit-chip', /"slots" of Chip is not a list/],
  [{ compiler: {}, components: [] }, 'kit-chip', /Stencil.*docs-custom-elements-manifest/],
  [manifestOf({ name: 'Chip' }), 'kit-chip', /lists no elements.*@tagname/],
])('a bad manifest or name says what to do (%#)', async (content, name, message) => {
  const { read } = sampleLibrary({
    'package.json': { name: 'kit', customElements: 'cem.json' },
    ...(content !== undefined && { 'cem.json': content }),
  });
  await expect(read('kit', name)).rejects.toThrow(message);
});

test('a source with no manifest says what to do', async () => {
  const { read } = sampleLibrary({ 'package.json': { name: 'kit' } });
  await expect(read('kit', 'kit-chip')).rejects.toThrow(/has no Custom Elements.*cem analyze/s);
  await expect(read('kat', 'kit-chip')).rejects.toThrow('No package or file was found at "kat"');
  await expect(read('./a.json', 'kit-chip')).rejects.toThrow('no manifest at docs/a.json');
});

test('a class that is registered in another module is found by its tag', async () => {
  const declaration = { name: 'Chip', module: '/src/chip.ts' };
  const { modules } = manifestOf({ ...chip, tagName: undefined });
  const exports = [{ kind: 'custom-element-definition', name: 'kit-chip', declaration }];
  const { read } = sampleLibrary({ 'a.json': { modules: [...modules, { path: 'b', exports }] } });
  expect(await read('a.json', 'Chip')).toMatchObject({ name: 'kit-chip', kind: 'element' });
});

test("web-component-analyzer's own format is read", async () => {
  const open = { name: 'open', type: 'boolean', default: 'false' };
  const tag = { name: 'kit-chip', attributes: [open], properties: [open, { name: 'styles' }] };
  const { read } = sampleLibrary({ 'a.json': { version: 'experimental', tags: [tag] } });
  const { attributes, props } = await read('a.json', 'kit-chip');
  expect(attributes).toMatchObject([{ property: 'open', control: { kind: 'boolean' } }]);
  expect(props).toHaveLength(1);
});

test("a package's elements are listed, with their parents and parts", () => {
  const { root } = sampleLibrary({
    'package.json': { customElements: 'cem.json' },
    'src/tabs.js': '',
    'cem.json': manifestOf(
      {
        name: 'Tabs',
        tagName: 'kit-tabs',
        description: 'Switches panels.\n\nMore.',
        subcomponents: ['kit-tab'],
        dependencies: ['chip'],
        slots: [{ name: '', description: 'Takes `<kit-panel>` and well-known others.' }],
      },
      { name: 'Tab', tagName: 'kit-tab' },
      { name: 'Panel', tagName: 'kit-panel', parent: 'kit-tabs' },
      { name: 'Secret', tagName: 'kit-secret', privacy: 'private' },
      chip,
    ),
  });
  expect(listElements(root)).toMatchObject([
    {
      summary: 'Switches panels.',
      file: expect.stringMatching(/tabs\.js$/),
      parts: ['kit-tab', 'kit-panel'],
      slotted: ['kit-panel'],
    },
    { tagName: 'kit-tab', parent: 'kit-tabs' },
    { tagName: 'kit-panel', parent: 'kit-tabs' },
    { tagName: 'kit-chip', parent: undefined, file: undefined },
  ]);
  expect(listElements(`${root}/src`)).toBeUndefined();
});
