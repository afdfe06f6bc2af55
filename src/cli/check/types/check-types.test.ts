import { expect, test, vi } from 'vitest';
import { checkSample } from '../../../../tests/support/checked-sample.ts';

vi.setConfig({ testTimeout: 120_000 });

const library = {
  'src/index.tsx': `
    export interface ButtonProps {
      size?: 'small' | 'large';
      label: string;
      style?: { color?: string };
      /** @deprecated Use \`size\`. */
      big?: boolean;
    }
    export const Button = (props: ButtonProps) => <p>{props.label}</p>;
    export const Menu = { Item: Button };
    export {
      /** @deprecated Use Button. */
      Button as OldButton,
    };
    export const start = (element: HTMLInputElement, options: { delay?: number }) => options;
    export const faultOfTheLibrary: number = 'text';`,
};
const example = (markup, imports = 'Button', from = '../../src') =>
  `import { ${imports} } from '${from}';\nexport default () => ${markup};`;

test('errors in examples, demos, stories, wrappers and scripts fail it, and nothing else does', async () => {
  const { lines, errors, passed } = await checkSample(
    {
      ...library,
      'content/index.mdx': [
        ...['size', 'old', 'helped', 'script', 'loose', 'plain'].map(
          (name) => `<Example name="${name}" />`,
        ),
        '<Example name="poor" bad="It has no label." />',
        '<Example from="demos/Pair.tsx" name="Good" />',
        '<Example from="demos/Pair.tsx" name="Poor" bad="It has no label." />',
        '<Examples from="src/Button.stories.tsx" />',
      ].join('\n\n'),
      'content/examples/size.tsx': example('<Button label="Pay" size="huge" />'),
      'content/examples/old.tsx': example('<OldButton label="Pay" big />', 'OldButton'),
      'content/examples/poor.tsx': example('<Button />'),
      'content/examples/helped.tsx': example('<p>{total}</p>', 'total', './total'),
      'content/examples/total.ts': "export const total: number = '3';",
      'content/examples/plain.html': '<p>Text</p>',
      'content/examples/script.html': [
        '<input>',
        '<script type="module">',
        "  import { start, stop } from '../../src';",
        "  import { tabs } from '/lib/vitrine.js';",
        "  start(document.querySelector('#name'), { dealy: 3 });",
        "  document.querySelector('#name').value = tabs.name;",
        '</script>',
      ].join('\n'),
      'content/examples/loose.jsx': [
        "import { useState } from 'react'; import { Button, Menu } from '../../src';",
        'const Row = ({ first, second }) => first;',
        "export default () => { const [size] = useState('small'); const rest = { size, label: 'A' };",
        '  return <><Button label="A" size={size} style={{ "--gap": 1 }} /><Button {...rest} /><Row first={window.own} />',
        '<Button label="A" size="huge" />',
        '<Button label="A" colour={size} />',
        '<Button size="small" />',
        '<Menu.Iten /></>; };',
      ].join('\n'),
      'demos/Pair.tsx': [
        "import { Button } from '../src';",
        'export const Good = () => <Button label={1} />;',
        'export const Poor = () => <Button />;',
      ].join('\n'),
      'src/Button.stories.tsx': [
        "import type { Meta } from '@storybook/react'; import { Button } from './index';",
        'export default { component: Button } satisfies Meta<typeof Button>;',
        'export const Wide = { render: (args) => <Button label="A" wide /> };',
      ].join('\n'),
      'wrapper.tsx': 'export default ({ children }) => <p clas="a">{children}</p>;',
    },
    { options: { examples: { wrapper: './wrapper.tsx' } } },
  );
  expect(passed).toBe(false);
  expect(errors).toEqual([
    ...['5:19', '6:19', '7:2', '8:7'].map((place) => `loose.jsx:${place}`),
    'script.html:3:19',
    'script.html:5:44',
    'size.tsx:2:42',
    'total.ts:1:14',
    'demos/Pair.tsx:2:35',
    'src/Button.stories.tsx:3:59',
    'wrapper.tsx:1:37',
  ]);
  expect(lines.filter((line) => / warning: /.test(line))).toEqual([
    'old.tsx:2:23: warning: <OldButton> is deprecated. Use Button.',
    'old.tsx:2:45: warning: The prop "big" of <OldButton> is deprecated. Use `size`.',
    expect.stringMatching(/^poor.tsx:2:23: warning: In a bad example: Property 'label' is missing/),
    expect.stringMatching(/^demos\/Pair.tsx:3:28: warning: In a bad example/),
    expect.stringMatching(
      /"@storybook\/react" is not installed.*Run "\w+ \w+ -D @storybook\/react"/,
    ),
    expect.stringMatching(/^src\/index.tsx: warning: No page documents 2 exports \(Button, Menu/),
  ]);
  expect(lines).toContainEqual(
    expect.stringMatching(/^size.tsx:2:42: error: Type '"huge"' is not assignable/),
  );
  expect(lines.at(-1)).toBe(
    'Checked 10 example files, 1 only in part. Skipped 1 with only plain HTML. Found 11 errors and 6 warnings.',
  );
});

test('what Vite allows is no error, and each file is as strict as its own tsconfig', async () => {
  const implicit = 'export default function Example(props) { return <p>{props.text}</p>; }';
  const { lines, errors } = await checkSample(
    {
      'tsconfig.json':
        '{ "files": [], "references": [{ "path": "./node.json" }, { "path": "./app.json" }] }',
      'node.json': '{ "include": ["vite.config.ts"] }',
      'app.json': JSON.stringify({
        compilerOptions: {
          strict: true,
          noUnusedLocals: true,
          target: 'es5',
          jsx: 'react',
          paths: { '@/*': ['./src/*'] },
        },
        include: ['src'],
      }),
      'src/globals.d.ts': 'declare const BRAND: string;',
      'src/theme.ts': "export {};\ndeclare module './tones' { interface Tones { brand: true } }",
      'src/tones.ts':
        'export interface Tones { calm: true }\nexport const tone = (name: keyof Tones) => name;',
      'src/old.js': `import { forwardRef } from 'react';
        export const Card = ({ title, icon = null }) => <p />;
        export default forwardRef((props, ref) => <p />);
        /** @param {{ level: 1 | 2 }} props */
        export function Title({ level }) { return <p />; }`,
      'node_modules/untyped/package.json': '{ "main": "index.js" }',
      'node_modules/untyped/index.js': 'exports.Chip = () => null;',
      'lax/tsconfig.json': '{ "compilerOptions": { "strict": false } }',
      'lax/Demo.tsx': implicit,
      'content/index.mdx': [
        ...['vite', 'untyped', 'strict'].map((name) => `<Example name="${name}" />`),
        '<Example from="lax/Demo.tsx" />',
      ].join('\n\n'),
      'content/examples/strict.tsx': implicit,
      'content/examples/data.json': '{ "count": 1 }',
      'content/examples/vite.tsx': `
        import React from 'react'; import './a.css'; import styles, { row } from './a.module.css';
        import logo from './logo.png'; import Icon from './icon.svg?react'; import text from './a.txt?raw';
        import data from './data.json'; import made from 'virtual:made'; import { tone } from '@/tones';
        import { Tabs } from 'vitrine/react'; import 'vitrine/tabs.css';
        export default () => <Tabs className={styles.a + row + tone('brand')}>
          <img src={logo} width={logo.width} /><Icon />{text.trim()}{data.count}{made}
          {import.meta.env.BASE_URL}{process.env.NODE_ENV}{BRAND}{__VERSION__}{[1].findLast(Boolean)}
        </Tabs>;`,
      'content/examples/untyped.tsx': [
        "import Field, { Card, Title, Gone } from '@/old'; import { Chip } from 'untyped';",
        'export default () => <><Card icon={<i />} /><Field wide /><Chip onPick={(value) => value} />',
        '<Title level={3} /></>;',
      ].join('\n'),
    },
    { settings: { defined: ['__VERSION__'] } },
  );
  expect(errors).toEqual(['strict.tsx:1:33', 'untyped.tsx:1:30', 'untyped.tsx:3:8']);
  expect(lines.filter((line) => /has exports with no types/.test(line))).toHaveLength(2);
});
