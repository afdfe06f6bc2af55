import { expect, test } from 'vitest';
import { manifestOf, sampleLibrary } from './sample-library.test-support.ts';

const field = (name, text, more) => ({ name, attribute: name, type: { text }, ...more });

const files = {
  'package.json': { name: 'kit', customElements: 'cem.json' },
  'cem.json': manifestOf(
    {
      name: 'Chip',
      tagName: 'kit-chip',
      members: [
        field('size', 'Size', { default: "'m'" }),
        field('tone', 'Tone'),
        field('shape', 'Shape'),
      ],
    },
    { name: 'Bell', tagName: 'kit-bell' },
  ),
  'src/chip.ts': `
    type Size = 's' | 'm';
    enum Tone { Calm = 'calm', Loud = 'loud' }
    interface Shape { sides: number }
    class Base extends HTMLElement { hasUpdated = false; connectedCallback() {} }
    export class Chip extends Base {
      size: Size = 'm';
      tone?: Tone;
      shape?: Shape;
      isDirty = false;
      /** Shows it. */ show() {}
      /** Its width. */ get width() { return 1; }
    }`,
  'src/index.ts': `
    import { Chip as Element } from './chip.ts';
    export class Bell extends HTMLElement {}
    type Props = Partial<Omit<Element, keyof HTMLElement>> & { onPick?(): void };
    export declare const Chip: (props: Props) => { props: {}; key: null };`,
};

test('a manifest and TypeScript work together', { timeout: 60_000 }, async () => {
  const { read } = sampleLibrary(files);

  expect((await read('kit', 'kit-chip')).attributes.map((one) => [one.type, one.control])).toEqual([
    ["'s' | 'm'", { kind: 'choice', options: ['s', 'm'] }],
    ["'calm' | 'loud'", { kind: 'choice', options: ['calm', 'loud'] }],
    ['Shape', undefined],
  ]);

  // The export wins over the class of its name, and takes only what can be set.
  const wrapper = await read('../src/index.ts', 'Chip');
  expect(wrapper.kind).toBe('component');
  expect(wrapper.props.map(({ name }) => name).sort()).toEqual(['onPick', 'shape', 'size', 'tone']);
  expect(wrapper.props.find(({ name }) => name === 'size').defaultValue).toBe("'m'");

  expect(await read('../src/index.ts', 'Bell')).toMatchObject({ name: 'kit-bell' });
  await expect(read('../src/index.ts', 'Gong')).rejects.toThrow(
    /no export named "Gong".*no element named "Gong".*kit-bell, kit-chip/s,
  );
});
