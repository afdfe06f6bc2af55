import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test, vi } from 'vitest';
import { readSample, sampleSite } from '../../../tests/support/sample-site.ts';
import { loadTags } from '../../site/load-tags.ts';
import { initSite } from '../scaffold/init-site.ts';
import { discover } from './discover.ts';

vi.setConfig({ testTimeout: 60_000 });

function project(files) {
  const all = { 'package.json': '{ "name": "kit", "exports": "./dist/index.js" }', ...files };
  const site = sampleSite(
    Object.fromEntries(Object.entries(all).map(([name, text]) => [`../${name}`, text])),
  );
  const content = `${site.root}/content`;
  mkdirSync(`${site.root}/node_modules`);
  for (const name of ['vue', 'svelte', '@vitejs', '@sveltejs'])
    symlinkSync(
      path.resolve('node_modules', name),
      `${site.root}/node_modules/${name}`,
      'junction',
    );
  return {
    root: site.root,
    pages: () =>
      Object.fromEntries(
        globSync('**', { cwd: content })
          .sort()
          .map((file) => [file, readFileSync(`${content}/${file}`, 'utf8')]),
      ),
    /** Resolves to the faults of the site as it is now. */
    async faults() {
      const now = readSample(site.settings);
      for (const page of now.pages.values()) await loadTags(now, page, now.tools);
      return now.faults.map(({ message }) => message);
    },
  };
}

const config = { 'astro.config.mjs': '' };
const component = (name) => `export const ${name} = (_: { size?: number }) => <p />;`;
const namesIn = (page) => [...page.matchAll(/<PropTable .* name="(.*)"/g)].map(([, name]) => name);
const demo = 'export default () => <p />;';

test('each component gets a page, with its description, demos, stories and parts', async () => {
  const kit = project({
    ...config,
    'src/index.ts': `export * from './ui/card'; export * from './ui/button'; export * from './ui/button-group';
      export * as Menu from './menu/parts'; export { MenuItem } from './menu/parts';
      export * from './tabs'; export { default as DatePicker } from './DatePicker';`,
    'src/ui/card.tsx': `import { createContext } from 'react';
      ${component('CardHeader')} ${component('Card')}
      export const CardContext = createContext(0); export const SIZES = [1]; export enum Tone { A }
      export const useCard = () => 1; export class Store {} export interface CardProps { a: 1 }
      /** @internal */
      ${component('Secret')}`,
    'src/ui/button.tsx': `/**
       * Starts an action: "save", say.
       *
       * # Usage
       * Wraps a <button>, and takes {props}. See [sizes](./sizes.md).
       *
       * export it from your index.
       */
      ${component('Button')}`,
    'src/ui/button-group.tsx': component('ButtonGroup'),
    'src/ui/button.stories.tsx': `import { Button as B } from './button'; export default { component: B }; export const Small = {};`,
    'src/menu/parts.tsx': `${component('Item')} ${component('Root')} export { Item as MenuItem };`,
    'src/tabs.tsx': `${component('List').slice(7)} ${component('Root').slice(7)} export const Tabs = Object.assign(Root, { List, Root });`,
    'src/DatePicker.tsx': 'export default function DatePicker() { return <p />; }',
    'docs/demos/tabs/basic.tsx': demo,
    'docs/demos/tabs/vertical.tsx': demo,
    'examples/date-picker-range.tsx': demo,
    'examples/dashboard.tsx': demo,
  });
  const said = await discover([], kit.root);
  const pages = kit.pages();
  const page = (name) => pages[`components/${name}/index.mdx`];
  expect(
    Object.entries(pages).map(([file, text]) => [file.split('/')[1], ...namesIn(text)]),
  ).toEqual([
    ['button-group', 'ButtonGroup'],
    ['button', 'Button'],
    ['card', 'Card', 'CardHeader'],
    ['date-picker'],
    ['menu', 'Menu.Root', 'Menu.Item'],
    ['tabs', 'Tabs', 'Tabs.List'],
  ]);
  expect(page('button')).toContain(`title: Button\ndescription: 'Starts an action: "save", say.'`);
  expect(page('button')).toContain('Wraps a `<button>`, and takes \\{props}. See sizes.');
  expect(page('button')).toContain('<Examples from="src/ui/button.stories.tsx" />');
  expect(page('tabs')).toContain('<Examples from="docs/demos/tabs/*.tsx" />');
  expect(page('date-picker')).toMatch(
    /title: Date picker.*from="examples\/date-picker-range.tsx"/s,
  );
  expect(said).toMatch(
    /No table for DatePicker.*No component for examples\/dashboard.tsx.*6 components, 3 with/s,
  );
  expect(await kit.faults()).toEqual([]);

  expect(await discover([], kit.root)).toContain('wrote 0 pages');
  expect(kit.pages()).toEqual(pages);
});

test('a component and its plural share a page only if they share a file', async () => {
  const kit = project({
    ...config,
    'src/index.ts': "export * from './tab'; export * from './icon'; export * from './icons';",
    'src/tab.tsx': ['Tab', 'TabList', 'Tabs'].map(component).join('\n'),
    'src/icon.tsx': component('Icon'),
    'src/icons.tsx': component('Icons'),
  });
  await discover([], kit.root);
  expect(Object.values(kit.pages()).map(namesIn)).toEqual([
    ['Icon'],
    ['Icons'],
    ['Tabs', 'Tab', 'TabList'],
  ]);
});

test('a component that has a page or a table already is left alone', async () => {
  const theirs = {
    'content/Components/Date Picker.md': 'Ours.',
    'content/actions.mdx': '<PropTable from="src/index.tsx" name="Button" />',
    'content/guidelines/link.md': 'On wording.',
  };
  const kit = project({
    ...config,
    ...theirs,
    'src/index.tsx': ['Button', 'DatePicker', 'Link'].map(component).join('\n'),
  });
  expect(await discover([], kit.root)).toMatch(
    /^Created content\/components\/link\/index.mdx\nFound 3/,
  );
});

test('an app with no entry, in Vue and Svelte, has its component files read', async () => {
  const kit = project({
    ...config,
    'src/components/date-picker.vue':
      '<!-- @component Picks a day. --><script setup lang="ts">defineProps<{ min?: string }>()</script>',
    'src/components/date-picker.demo.vue': '<template><p /></template>',
    'src/components/Toast.svelte':
      '<script lang="ts">let { text }: { text: string } = $props();</script>',
  });
  await discover([], kit.root);
  expect(kit.pages()).toEqual({
    'components/date-picker/index.mdx': expect.stringMatching(
      /Picks a day.*date-picker.demo.vue.*name="DatePicker"/s,
    ),
    'components/toast/index.mdx': expect.stringContaining(
      'from="src/components/Toast.svelte" name="Toast"',
    ),
  });
  expect(await kit.faults()).toEqual([]);
});

test('init gives a package of custom elements pages with playgrounds, and loads the elements', async () => {
  const element = (tagName, more) => ({
    kind: 'javascript-module',
    path: `src/${tagName}.js`,
    declarations: [
      {
        kind: 'class',
        name: tagName.replaceAll('-', ''),
        customElement: true,
        tagName,
        slots: [{ name: '' }],
        ...more,
      },
    ],
  });
  const modules = [
    element('hb-chip', {
      description: 'A label.',
      attributes: [{ name: 'wide', type: { text: 'boolean' } }],
    }),
    element('hb-menu', { slots: [{ name: '', description: 'Some `hb-menu-item` elements.' }] }),
    element('hb-menu-item'),
  ];
  const kit = project({
    'package.json': '{ "customElements": "elements.json", "devDependencies": { "vitrine": "1" } }',
    'elements.json': JSON.stringify({ schemaVersion: '1.0.0', modules }),
    ...Object.fromEntries(modules.map((one) => [one.path.replace(/js$/, 'ts'), ''])),
    'demo/sizes.html': '<hb-chip wide>Wide</hb-chip>',
  });
  expect(await initSite(kit.root)).toContain('Found 2 components, 1 with demos');
  expect(readFileSync(`${kit.root}/astro.config.mjs`, 'utf8')).toMatch(
    /scripts: \[\s+'.\/src\/hb-chip.ts',/,
  );
  expect(kit.pages()).toEqual({
    'index.md': expect.any(String),
    'components/chip/index.mdx': expect.stringMatching(
      /A label.*demo\/sizes.html.*<Playground.*<PropTable/s,
    ),
    'components/chip/examples/playground.html': '<hb-chip>Chip</hb-chip>\n',
    'components/menu/index.mdx': expect.stringMatching(
      /<Example name="basic".*"hb-menu".*"hb-menu-item"/s,
    ),
    'components/menu/examples/basic.html': expect.stringContaining('<hb-menu-item>Menu item<'),
  });
  expect(await kit.faults()).toEqual([]);
});

test('a site in a workspace finds the components and stories of a package beside it', async () => {
  const stories = (name) =>
    `import { ${name} } from './Card'; export default { component: ${name} }; export const Plain = {};`;
  const kit = project({
    'site/astro.config.mjs': '',
    'site/package.json': '{}',
    'site/content/demos/chip.jsx': demo,
    'ui/package.json': '{ "name": "ui", "main": "dist/index.js" }',
    'ui/src/index.js': `export * from './Card'; export { default as Chip } from './Chip';`,
    'ui/src/Card.js': `
      /** A box.\n\nSee the guide. */
      export const Card = ({ wide = false }) => <p />;
      /** Its top.\n\nSee the guide. */
      export const CardHeader = ({ level = 2 }) => <p />;
      const framed = (Inner) => (props) => <Inner {...props} />;
      export const Poster = framed(Card); export const Tile = framed(Card);`,
    'ui/src/Chip.js': `import { Component } from 'react';
      export default class Chip extends Component { render() { return <p />; } }`,
    'ui/src/Card.stories.js': stories('Card'),
    'ui/src/CardHeader.stories.js': stories('CardHeader'),
  });
  const said = await discover(['../ui'], `${kit.root}/site`);
  expect(said.match(/(?<=components\/)\w+/g).sort()).toEqual(['card', 'chip', 'poster', 'tile']);
  const page = (name) =>
    readFileSync(`${kit.root}/site/content/components/${name}/index.mdx`, 'utf8');
  expect(page('card')).toContain(
    '### Card Header\n\n<Examples from="../ui/src/CardHeader.stories.js" />',
  );
  expect(namesIn(page('card'))).toEqual(['Card', 'CardHeader']);
  expect(page('card').match(/Its top|See the guide/g)).toEqual(['See the guide', 'Its top']);
  expect(page('chip')).toContain('<Examples from="content/demos/chip.jsx" />');
});

test('with nothing to find, it says how to name a source', async () => {
  const kit = project({ ...config, 'src/index.ts': 'export const add = () => 1;' });
  await expect(discover([], kit.root)).rejects.toThrow(
    /No exported components.*\n.*vitrine discover src/,
  );
  await expect(discover(['not-installed'], kit.root)).rejects.toThrow(/found at "not-installed"/);
});
