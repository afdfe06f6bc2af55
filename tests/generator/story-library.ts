/** A package with demos and stories beside its components, and no Storybook installed. */
export const library = {
  'package.json': '{ "name": "@harbour/ui", "type": "module", "exports": "./dist/index.js" }',
  'src/index.ts': `export { Chip } from './chip/Chip';`,
  'src/chip/Chip.tsx': `
    export interface ChipProps { tone?: 'calm' | 'loud'; children?: React.ReactNode; onClick?: () => void }
    export const Chip = ({ tone = 'calm', ...rest }: ChipProps) => <button className={'chip ' + tone} {...rest} />;`,
  'src/chip/demos/counter/index.tsx': `import { useState } from 'react';
import { Chip } from '../../Chip';
import styles from './index.module.css';

export default function Counter() {
  const [count, setCount] = useState(0);
  return <div className={styles.row}><Chip onClick={() => setCount(count + 1)}>Seats: {count}</Chip></div>;
}`,
  'src/chip/demos/counter/index.module.css': '.row { padding: 13px }',
  'src/chip/demos/tones.tsx': `import { Chip } from '../Chip';

const word = 'Loud';

/** For what is **urgent**. */
export const LoudChip = () => <Chip tone="loud">{word}</Chip>;

export function CalmChip() {
  return <Chip>Calm</Chip>;
}`,
  'src/chip/Chip.stories.tsx': `import type { Meta } from '@storybook/react-vite';
import { Chip } from './Chip';

export default { component: Chip, args: { children: 'Ferry' } } satisfies Meta;

export const Loud = { args: { tone: 'loud' } };

export const Throws = { render: () => { throw new Error('No tide table'); } };

export const Loaded = {
  loaders: [async () => ({ port: 'Oban' })],
  render: (_, { loaded }) => <Chip>{loaded.port}</Chip>,
};

export const Renamed = { parameters: { label: 'From the preview' } };

export const WithFlag = () =>
  ['/flags/flag.svg', flag, flag.src].map((src, key) => <img key={key} src={src} alt="Flag" width="20" />);

import flag from '../../assets/flag.svg';`,
  'src/chip/Missing.stories.tsx': `import { Gone } from 'not-installed';
export default { title: 'Missing' };
export const Lost = () => <Gone />;`,
  'src/chip/Old.stories.tsx': `import { Pill } from './Chip';
export default { title: 'Old' };
export const Removed = () => <Pill />;`,
  // Written for Babel, and saved by Notepad.
  'src/chip/Plain.stories.js': Buffer.from(
    `\ufeffexport default { title: 'Plain' };\r\nexport const Accented = () => <p>Sète</p>;\r\n`,
    'utf16le',
  ),
  'src/chip/Unreadable.stories.tsx': 'export default {};\nexport const A = () => <p>;',
  '.storybook/main.ts': `export default { staticDirs: [{ from: '../assets', to: '/flags' }] };`,
  '.storybook/preview-body.html': '<div id="portals"></div>',
  '.storybook/preview.css': '.chip { border: 3px solid } .chip.loud { border-width: 5px }',
  '.storybook/preview.tsx': `import './preview.css';
export default {
  globalTypes: { mode: { toolbar: { items: ['light', { value: 'dark' }] } } },
  decorators: [
    (Story, { globals, parameters: { label }, args }) => (
      <section data-mode={globals.mode}><Story args={label ? { children: label } : args} /></section>
    ),
  ],
};`,
  'assets/flag.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  'content/index.mdx': `# Demos

## Examples

<Examples from="../src/chip/demos/**/*.tsx" />

## Keyboard

<KeyboardTable />

[The loud one](#loud-chip)`,
  'content/keyboard.yaml': `- { keys: Tab, does: Moves to the chip., example: LoudChip, expect: { focused: button } }`,
  'content/stories/index.mdx': `# Stories

<Examples from="src/**/*.stories.*" />`,
  'content/play/index.mdx': `# Play

<Example from="src/chip/Chip.stories.tsx" name="Loud" />

<Playground example="Loud" from="src/index.ts" name="Chip" />`,
};
