import { expect, test } from 'vitest';
import { sampleSite } from '../../../../tests/support/sample-site.ts';

function versionsOf(page, files) {
  const all = { 'package.json': '{ "name": "kit", "exports": "./dist/index.js" }', ...files };
  const outside = Object.entries(all).map(([name, text]) => [`../${name}`, text]);
  const site = sampleSite({ 'index.mdx': page, ...Object.fromEntries(outside) });
  expect(site.faults).toEqual([]);
  return site.needs.get('').examples.map(({ title, versions }) => ({ title, ...versions[0] }));
}

const aliases = {
  'tsconfig.json': '{ "references": [{ "path": "./tsconfig.app.json" }] }',
  'tsconfig.app.json': '{ /* Ours */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
};
const basic = `import './basic.css';\n\nexport const TagBasic = () => <p />;`;
const demos = {
  'src/demos/basic.tsx': `${basic}\nexport const TagWide = () => <b />;`,
  'src/demos/basic.css': 'p {}',
};

test.each([
  ['a.stories.tsx', `export default {}; export { TagBasic as Basic } from '@/demos/basic';`],
  ['all.tsx', `import { TagBasic } from './src/demos/basic'; export { TagBasic as Basic };`],
])('a demo that %s passes on is shown with its own code and files', (name, code) => {
  expect(versionsOf(`<Examples from="${name}" />`, { ...aliases, ...demos, [name]: code })).toEqual(
    [
      expect.objectContaining({
        title: 'Basic',
        code: basic,
        ownFiles: [expect.objectContaining({ label: 'basic.css' })],
      }),
    ],
  );
});

test('an index, data and a schema among demos neither hide them nor pass for stories', () => {
  const versions = versionsOf('<Examples from="src/demos/*" />', {
    ...demos,
    'src/demos/index.tsx': `export * from './basic'; export { default as Form } from './form';`,
    'src/demos/form.tsx': `import './book'; const schema = z.string().meta({ title: 'Name' }); export default () => <p />;`,
    'src/demos/book.ts': `export default { title: 'Kidnapped' }; export const pages = [];`,
  });
  expect(versions.map(({ title }) => title)).toEqual(['Tag Basic', 'Tag Wide', 'Form']);
});

test('a snippet imports from the package what its story takes by an alias, as a type or by another name', () => {
  const [{ code }] = versionsOf('<Examples from="src/Tag.stories.tsx" />', {
    ...aliases,
    'src/index.ts': `export { default as Tag, type Tone } from '@/Tag';`,
    'src/Tag.tsx': 'export type Tone = string; export const Tag = () => <p />; export default Tag;',
    'src/Tag.stories.tsx': `import { Tag, type Tone } from '@/Tag';
      const tone: Tone = 'Zürich 🚢';
      export default { component: Tag }; export const Größe = { args: { tone, label: '港' } };`,
  });
  expect(code).toBe(`import { Tag, type Tone } from 'kit';

const tone: Tone = 'Zürich 🚢';

export default function Example() {
  return <Tag tone={tone} label="港" />;
}`);
});
