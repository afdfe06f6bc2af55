import { expect, test } from 'vitest';
import { fileWith, snippetOf } from '../../../../../tests/support/sample-story.ts';
import { rendersAlike } from '../../../../tags/demo/check-story.ts';
import { NoSnippet } from './no-snippet.ts';

test('a snippet has the declarations and imports that it needs, and no others', () => {
  const stories = `// In the order of the timetable.
const ports = ['Oban'];
const unused = 1;
type Port = string;

function List({ names }: { names: Port[] }) {
  return names.map((name) => <Chip key={name}>{name}</Chip>);
}

export const A = () => (
  <div>
    <List names={ports} />
  </div>
);
export const B = () => unused;`;
  expect(snippetOf(fileWith(stories))).toBe(`import { Chip } from './kit';

// In the order of the timetable.
const ports = ['Oban'];

type Port = string;

function List({ names }: { names: Port[] }) {
  return names.map((name) => <Chip key={name}>{name}</Chip>);
}

export default function Example() {
  return (
    <div>
      <List names={ports} />
    </div>
  );
}`);
});

test('version 4 of the format gives snippets too', () => {
  const code = `import preview from '#.storybook/preview';
import { Chip } from './kit';
const meta = preview.meta({ component: Chip, args: { a: 1 } });
export const B = meta.story({ args: { b: 2 } });
export const C = meta.story({ args: { ...B.composed.args, c: B.input.args.b } });
C.test('works', () => {});
export const A = C.extend({ args: { a: 4 } });`;
  expect(snippetOf(code)).toBe(`import { Chip } from './kit';

export default function Example() {
  return <Chip a={4} b={2} c={2} />;
}`);
});

test.each([
  [
    'uses a hook of Storybook',
    `export const A = { render: () => { const [args] = useArgs(); return <Chip {...args} />; } };`,
  ],
  ['reads its context', `export const A = { render: (_, { globals }) => globals.theme };`],
  ['has loaders', `export const A = { loaders: [() => ({})] };`],
  ['has an imported decorator', `export const A = { decorators: [shared] };`],
  [
    'has a decorator that changes its args',
    `export const A = { decorators: [(Story) => <Story args={{}} />] };`,
  ],
  ['is put together as it runs', `export const A = { ...shared };`],
  ['renders another story', `export const B = () => null;\nexport const A = () => <B />;`],
  ['is changed afterwards', `export const A = { args: {} };\nA.args.size = 1;`],
  ['is defined by itself', `const loop = { ...loop };\nexport const A = loop;`],
  ['comes from another file', `export { Chip as A } from './kit';`],
])('a story that %s has no snippet', (_, stories) => {
  expect(() => snippetOf(fileWith(stories))).toThrow(NoSnippet);
});

test('a snippet may differ from its story only where the story differs from itself', () => {
  const html = (id, text) => `<p id="${id}" class="a">${text}</p>`;
  expect(rendersAlike(html(1, 'a'), html(2, 'a'), '<p class="a" id="3"><!-- -->a</p>')).toBe(true);
  expect(rendersAlike(html(1, 'a'), html(2, 'a'), html(3, 'b'))).toBe(false);
  expect(rendersAlike(html(1, 'a'), html(1, 'a'), html(3, 'a'))).toBe(false);
  expect(rendersAlike(html(1, 'a'), html(1, 'a'), `${html(1, 'a')}<hr>`)).toBe(false);
});
