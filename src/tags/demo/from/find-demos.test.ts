import { expect, test } from 'vitest';
import { sampleSite } from '../../../../tests/support/sample-site.ts';

const demo = 'export default () => <p />;';

function read(page, files) {
  const outside = Object.entries(files).map(([name, text]) => [`../${name}`, text]);
  const site = sampleSite({
    'index.mdx': page,
    '../package.json': '{}',
    ...Object.fromEntries(outside),
  });
  const { examples } = site.needs.get('');
  return { ...site, examples, messages: site.faults.map(({ message }) => message) };
}

const titlesOf = ({ examples, messages }) => [
  ...messages,
  ...examples.map(({ name, title }) => `${name}: ${title}`),
];

test('demos are told apart by the part of their path that differs', () => {
  const files = {
    'app/(docs)/demos/hero/css/index.tsx': demo,
    'app/(docs)/demos/step-10/css/index.tsx': demo,
    'app/(docs)/demos/step-2/css/index.tsx': demo,
    'app/(docs)/demos/step-2/css/index.test.tsx': demo,
  };
  expect(titlesOf(read('<Examples from="app/(docs)/demos/**/*.tsx" />', files))).toEqual([
    'hero: Hero',
    'step-2: Step 2',
    'step-10: Step 10',
  ]);
});

test('files that differ in their ending are versions of one demo, and its name avoids the page’s own', () => {
  const { examples } = read('<Example from="../demos/basic" />\n\n<Example name="basic" />', {
    'demos/basic.tsx': demo,
    'demos/basic.html': '<p>',
    'content/examples/basic.html': '<b>',
  });
  expect(examples.map(({ versions }) => versions.map(({ path }) => path))).toEqual([
    ['examples/basic-2/html', 'examples/basic-2/react'],
    ['examples/basic/html'],
  ]);
});

test('only exports that can stand alone are listed', () => {
  const files = {
    'demos/all.tsx': `import { Row } from './row';
      export const data = [1];
      export const useThing = () => <p />;
      export const Cell = ({ text }) => <p>{text}</p>;
      export const Part = () => <p />;
      export type Shape = {};
      export const withIcon = () => <Part />;
      function Listed() { return <Row />; }
      export { Listed as Renamed };`,
    'demos/row.tsx': 'export const Row = () => <p />;',
  };
  const site = read('<Examples from="demos/*" />', files);
  expect(titlesOf(site)).toEqual(['withIcon: With Icon', 'Renamed: Renamed']);
  expect(site.examples[1].versions[0].code).toBe(
    `import { Row } from './row';\n\nfunction Listed() { return <Row />; }\n\nexport { Listed as Renamed };`,
  );
});

test('stories keep their names, order and descriptions, and hidden ones stay out', () => {
  const files = {
    'a.story.jsx': `export default { title: 'A', excludeStories: /Data$/, tags: ['!autodocs'] };
      export const Last = { name: 'Zürich <b>' };
      export const tableData = [];
      export const Test = { tags: ['!autodocs'] };
      export const Off = { parameters: { docs: { disable: true } } };
      export const Old = () => null;
      Old.storyName = 'Older';`,
    'b.stories.ts': 'export default {}; export const Last = {};',
  };
  expect(titlesOf(read('<Examples from="*.stor*" />', files))).toEqual([
    'a-Last: A: Zürich <b>',
    'Old: Older',
    'b-Last: B: Last',
  ]);
});

test('a demo’s own files are shown, and the library’s are not', () => {
  const { examples } = read(
    '<Example from="src/tag/Tag.demo.tsx" />\n\n<Example from="src/tag/demos/a/page.html" />',
    {
      'src/index.ts': `export * from './tag/List.js';`,
      'src/tag/Tag.tsx': '',
      'src/tag/List.tsx': 'export const List = 1;',
      'src/tag/Tag.demo.tsx': `import './Tag'; import './List'; import './data.js'; import './logo.png'; import '../theme.css'; ${demo}`,
      'src/tag/data.ts': `import './ports.json';`,
      'src/tag/ports.json': '[]',
      'src/tag/logo.png': '',
      'src/theme.css': '',
      'src/tag/demos/a/page.html':
        '<link rel="stylesheet" href="a b.css"><script type="module">import "../../Tag"</script>',
      'src/tag/demos/a/a b.css': '/* @import "page.html"; */ @import url(../shared.css);',
      'src/tag/demos/shared.css': '',
    },
  );
  expect(examples.map(({ versions }) => versions[0].ownFiles.map(({ label }) => label))).toEqual([
    ['data.ts', 'ports.json'],
    ['a b.css', '../shared.css'],
  ]);
});

test.each([
  [
    '<Example from="d/two.tsx" name="Frist" />',
    /has no export named "Frist".\n.*Did you mean "First".*It has: First, Second\./,
  ],
  ['<Example from="d/two.tsx" />', /has no default export.\n.*It has: First, Second\./],
  ['<Example from="d/a.stories.tsx" />', /Say which story.*\n.*It has: One\./],
  ['<Example from="d/tow.tsx" />', /There is no file.*\n.*Did you mean "two.tsx"/],
  ['<Examples from="d/*.jsx" />', /No file matches/],
  ['<Examples from="d/*.css" />', /names no demo or story file/],
  ['<Example from={file} />', /needs a "from"/],
  ['<Example />', /needs a "name"/],
])('%s is refused, with its line', (tag, message) => {
  const { messages } = read(`export const file = '';\n\n${tag}`, {
    'd/two.tsx': 'export const First = () => <p />; export const Second = () => <p />;',
    'd/a.stories.tsx': 'export default {}; export const One = {};',
    'd/a.css': '',
  });
  expect(messages).toEqual([expect.stringMatching(message)]);
  expect(messages[0]).toMatch(/^content\/index\.mdx:3: /);
});

test('stories for another framework are named as such', () => {
  const { warnings } = read('<Examples from="a.stories.ts" />', {
    'a.stories.ts': `import { html } from 'lit'; export default {}; export const A = () => html\`\`;`,
  });
  expect(warnings).toEqual([
    expect.stringMatching(/^a\.stories\.ts:1: .*"lit".*only stories for React/),
  ]);
});
