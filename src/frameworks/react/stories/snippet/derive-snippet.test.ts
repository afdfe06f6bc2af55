import { createElement } from 'react';
import * as React from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import { renderToString } from 'react-dom/server';
import { transform } from 'sucrase';
import { expect, test } from 'vitest';
import { fileWith, snippetOf } from '../../../../../tests/support/sample-story.ts';
import { composeStory } from '../compose-story.ts';

const Tone = React.createContext('plain');
const Chip = ({ children, ...rest }) =>
  createElement(
    'b',
    {
      title: JSON.stringify([
        React.use(Tone),
        Object.entries(rest)
          .sort()
          .map(([key, value]) => [
            key,
            React.isValidElement(value) || typeof value === 'function' ? typeof value : value,
          ]),
      ]),
    },
    children,
  );
const modules = {
  react: React,
  'react/jsx-runtime': jsxRuntime,
  './kit': { Chip, Tone, shared: { size: 1, children: 'Shared' } },
  'storybook/test': { fn: (does) => does ?? (() => {}) },
};

function run(code) {
  const options = {
    transforms: ['typescript', 'jsx', 'imports'],
    jsxRuntime: 'automatic',
    production: true,
  };
  const exports = {};
  new Function('require', 'exports', transform(code, options).code)(
    (name) => modules[name],
    exports,
  );
  return exports;
}

test.each([
  [
    'args over the meta’s',
    `export const A = { args: { size: 2, on: true, children: 'Go' } };`,
    `args: { size: 1, tone: 'x' }`,
    '<Chip size={2} tone="x" on>Go</Chip>',
  ],
  [
    'text that JSX would read',
    `export const A = { args: { label: 'a "b" &amp;', children: ' {c} <d>' } };`,
    '',
    `{' {c} <d>'}`,
  ],
  [
    'a spy and an action',
    `export const A = { args: { onClick: fn(), onBlur() { return 1; } } };`,
    `argTypes: { onFocus: { action: 'focus' } }`,
    'onClick={() => {}}',
  ],
  [
    'another story',
    `export const B = { args: { size: 3, a: 1 } };\nexport const A = { ...B, args: { ...B.args, a: 2, b: B.args.size } };`,
    '',
    '<Chip size={3} a={2} b={3} />',
  ],
  [
    'imported args',
    `export const A = { args: { size: 5, children: 'Lost', ...shared, a: 1 } };`,
    '',
    '{...shared}',
  ],
  [
    'a mapping and conditions',
    `export const A = { args: { icon: 'star', a: 1, b: 2 } };`,
    `argTypes: { icon: { mapping: { star: <i /> } }, a: { if: { arg: 'b', eq: 3 } }, b: { if: { arg: 'a' } } }`,
    '<Chip icon={<i />} b={2} />',
  ],
  [
    'a render function',
    `export const A = { args: { size: 2, a: 1, children: 'No' }, render: (args) => <Chip size={1} {...args} a={3}>Own {args.size}</Chip> };`,
    '',
    '<Chip size={2} a={3}>Own {2}</Chip>',
  ],
  [
    'the meta’s render function',
    `export const A = { args: { label: 'Hi', size: 2 } };`,
    `render: ({ label, absent, ...rest }) => <p title={absent}>{label}<Chip {...rest} /></p>`,
    '<p>Hi<Chip size={2} /></p>',
  ],
  [
    'args that are worked with',
    `export const A = { args: { count: 2 }, render: ({ count = 1 }: Props) => <p>{'x'.repeat(count)}</p> };`,
    '',
    'const { count = 1 } = args',
  ],
  [
    'an object beside state',
    `export const A = { args: { list: [1] }, render: function Render(args) { const [n] = useState(1); return <Chip {...args} n={n} />; } };`,
    '',
    'const args = {\n  list: [1],\n};',
  ],
  [
    'a shadowed constant',
    `const size = 1;\nexport const A = { args: { size }, render: (args) => [7].map((size) => <Chip key={size} {...args} />) };`,
    '',
    'const size = 1;',
  ],
  [
    'an object under a decorator with state',
    `export const A = { args: { list: [1] }, decorators: [(Story) => { useState(0); return <Story />; }] };`,
    '',
    '<Chip {...args} />',
  ],
  [
    'a spy in its JSX',
    `export const A = () => <Chip onClick={fn()} />;`,
    '',
    '<Chip onClick={() => {}} />',
  ],
  [
    'a spy that it calls',
    `export const A = { args: { log: fn() }, render: (args) => <Chip onClick={() => args.log(1)} /> };`,
    '',
    'log: (..._: unknown[]) => {},',
  ],
  [
    'an action that imported args may replace',
    `export const A = { args: { ...shared } };`,
    `argTypes: { onClick: { action: 'click' } }`,
    '<Chip onClick={() => {}} {...shared} />',
  ],
  [
    'args that are added to',
    `const base = { a: 1 };\nbase.onClick = () => 2;\nexport const A = { args: base };`,
    '',
    'onClick={() => 2}',
  ],
  [
    'text on lines of its own',
    `export const A = { args: { a: '£', b: '5' }, render: ({ a, b }) => <p>\n{a}\n{b}\n</p> };`,
    '',
    `{'£'}`,
  ],
  [
    'a bound template',
    `const Template = (args) => <Chip {...args} />;\nexport const A = Template.bind({});\nA.args = { size: 4 };`,
    '',
    '<Chip size={4} />',
  ],
  [
    'a function, with a string of lines',
    'export function A() {\n    return <pre>{`a\n      b`}</pre>;\n}',
    '',
    '`a\n      b`',
  ],
  [
    'decorators, innermost first',
    `export const A = { decorators: [(Story) => <i><Story /></i>, (story) => <u>{story()}</u>] };`,
    `decorators: [(Story, _) => <p><Story /></p>]`,
    '<p><u><i><Chip /></i></u></p>',
  ],
  [
    'a hook that needs its decorator',
    `export const A = { render: () => <p>{use(Tone)}</p>, decorators: [(Story) => { const [tone] = useState('loud'); return <Tone value={tone}><Story /></Tone>; }] };`,
    '',
    '<Content />',
  ],
])('the snippet of a story with %s renders as the story does', async (_, stories, meta, part) => {
  const code = fileWith(stories, meta);
  const snippet = snippetOf(code);
  expect(snippet).toContain(part);
  expect(snippet).not.toMatch(/storybook|meta/);

  const { A: story, default: composedMeta } = run(code);
  const { Story } = await composeStory({ name: 'A', story, meta: composedMeta, viewGlobals: {} });
  const [html, other] = [Story, run(snippet).default].map((one) =>
    renderToString(createElement(one)),
  );
  expect(html).toContain('<');
  expect(other.replaceAll('<!-- -->', '')).toBe(html.replaceAll('<!-- -->', ''));
});
