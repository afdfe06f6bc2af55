import { expect, test } from 'vitest';
import { fileWith, snippetOf } from '../../../../../tests/support/sample-story.ts';
import { rendersAlike } from '../../../../tags/demo/check-story.ts';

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
    `export const A = { render: () => { const [args] = useArgs(); return <Chip {...args} />; } };`,
    'uses useArgs',
  ],
  [`export const A = { render: (_, { globals }) => globals.theme };`, 'context'],
  [`export const A = { loaders: [() => ({})] };`, 'loaders'],
  [`export const A = { decorators: [shared] };`, 'written elsewhere'],
  [`export const A = { decorators: [(Story) => <Story args={{}} />] };`, 'changes what'],
  [`export const A = { ...shared };`, 'put together'],
  [`export const B = () => null;\nexport const A = () => <B />;`, 'uses B'],
  [`export const A = { args: {} };\nA.args.size = 1;`, 'uses A'],
  [`const loop = { ...loop };\nexport const A = loop;`, 'put together'],
  [`export { Chip as A } from './kit';`, 'another file'],
])('%j has no snippet', (stories, reason) => {
  expect(() => snippetOf(fileWith(stories))).toThrow(reason);
});

test('a snippet may differ from its story only where the story differs from itself', () => {
  const html = (id, text) => `<p id="${id}" class="a">${text}</p>`;
  expect(rendersAlike(html(1, 'a'), html(2, 'a'), '<p class="a" id="3"><!-- -->a</p>')).toBe(true);
  expect(rendersAlike(html(1, 'a'), html(2, 'a'), html(3, 'b'))).toBe(false);
  expect(rendersAlike(html(1, 'a'), html(1, 'a'), html(3, 'a'))).toBe(false);
  expect(rendersAlike(html(1, 'a'), html(1, 'a'), `${html(1, 'a')}<hr>`)).toBe(false);
});
