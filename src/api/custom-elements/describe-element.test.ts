import { expect, test } from 'vitest';
import { manifestOf, sampleLibrary } from './sample-library.test-support.ts';
import { controlOf, typeOf } from './type-text.ts';

const field = (name, more) => ({ kind: 'field', name, description: 'Said.', ...more });
const method = (name, more) => field(name, { kind: 'method', ...more });
const bare = { description: undefined };
const names = (members) => members.map(({ name }) => name);

function readChip(chip, { others = [], files, omit } = {}) {
  const manifest = manifestOf({ name: 'Chip', tagName: 'kit-chip', ...chip }, ...others);
  return sampleLibrary({ 'a.json': manifest, ...files }).read('a.json', 'kit-chip', omit);
}

test('only public members are listed', async () => {
  const { props, methods, attributes } = await readChip({
    members: [
      field('items'),
      field('count', bare),
      field('a', { privacy: 'private', attribute: 'a' }),
      field('b', { privacy: 'protected' }),
      field('c', { static: true }),
      field('d', { description: 'Ours.\n@internal' }),
      field('#e'),
      field('_value', { attribute: 'value' }),
      field('box', { ...bare, type: { text: 'HTMLDivElement' } }),
      field('dirty', { ...bare, inheritedFrom: { name: 'Base' } }),
      method('connectedCallback'),
      method('render'),
      method('handleClick', bare),
      method('checkValidity', { ...bare, inheritedFrom: { name: 'Base' } }),
      method('show'),
    ],
    attributes: [{ name: 'a', fieldName: 'a' }],
  });
  expect(names(props)).toEqual(['items', 'count']);
  expect(names(methods)).toEqual(['checkValidity', 'show']);
  expect(attributes).toEqual([expect.not.objectContaining({ property: '_value' })]);
});

test('a library that describes everything else keeps an undescribed member to itself', async () => {
  const { props } = await readChip({
    attributes: Array.from({ length: 50 }, (_, at) => ({ name: `a${at}`, description: 'Said.' })),
    members: [field('isOpen', bare), field('meant', { ...bare, privacy: 'public' })],
  });
  expect(names(props)).toEqual(['meant']);
});

test('each kind of entry becomes a row', async () => {
  const parameters = [
    { name: 'to', type: { text: 'number' }, optional: true },
    { name: 'rest', rest: true },
  ];
  expect(
    await readChip({
      summary: 'Shows {@link Tag} text.',
      deprecated: 'Use a tag.',
      members: [
        field('helpText', { type: { text: 'string | undefined' }, default: "''", reflects: true }),
        field('size', { readonly: true, deprecated: true }),
        method('scroll', { parameters, return: { type: { text: 'void' } } }),
      ],
      attributes: [{ name: 'help-text', fieldName: 'helpText' }],
      events: [{ name: 'kit-pick', type: { text: 'CustomEvent' } }, { type: { text: 'Event' } }],
      slots: [{ description: 'The label.' }, { name: 'icon' }],
      cssParts: [{ name: 'base', description: 'Deprecated. Use `box`.' }],
      cssProperties: [{ name: '--gap', syntax: '<length>', default: 0 }, { name: '--_own' }],
      cssStates: [{ name: 'open', summary: 'While open.' }],
    }),
  ).toMatchObject({
    description: 'Shows `Tag` text.',
    deprecated: 'Use a tag.',
    attributes: [{ type: 'string', description: 'Said.', property: 'helpText', reflects: true }],
    props: [{ attribute: 'help-text' }, { isReadonly: true, deprecated: '' }],
    methods: [{ type: 'scroll(to?: number, ...rest): void' }],
    events: [{ name: 'kit-pick', type: 'CustomEvent' }],
    slots: [{ name: '' }, { name: 'icon' }],
    cssParts: [{ description: '', deprecated: 'Use `box`.' }],
    cssVariables: [{ type: '<length>', defaultValue: '0' }],
    cssStates: [{ description: 'While open.' }],
  });
});

const family = {
  chip: {
    superclass: { name: 'Base', module: '/src/base.ts' },
    mixins: [
      { name: 'Sized', package: 'core/mixins.js' },
      { name: 'Lost', package: 'gone' },
    ],
    members: [field('tone', { ...bare, default: "'loud'" }), method('reset', bare)],
  },
  others: [
    {
      name: 'Base',
      // A loop, as two classes of one name can make.
      superclass: { name: 'Chip' },
      members: [field('tone', { attribute: 'tone' }), method('reset', { privacy: 'protected' })],
      events: [{ name: 'change' }],
    },
  ],
  files: {
    'node_modules/core/package.json': { name: 'core', customElements: 'a.json' },
    'node_modules/core/a.json': manifestOf({
      name: 'Sized',
      kind: 'mixin',
      superclass: { name: 'LitElement', package: 'lit' },
      members: [field('size', { attribute: 'size' })],
    }),
  },
};

test('superclasses and mixins add their members, across packages', async () => {
  expect(await readChip(family.chip, family)).toMatchObject({
    attributes: [{ name: 'tone', defaultValue: "'loud'", description: 'Said.' }, { name: 'size' }],
    methods: [],
    events: [{ name: 'change' }],
    inherited: { kind: 'unknownBases', names: ['Lost'] },
  });
});

test('omit takes members and classes, and refuses a name that is neither', async () => {
  const api = await readChip(family.chip, { ...family, omit: 'Sized Lost change' });
  expect([api.attributes, api.props, api.events].map(names)).toEqual([['tone'], ['tone'], []]);
  expect(api.inherited).toBeUndefined();
  await expect(readChip(family.chip, { ...family, omit: 'tune' })).rejects.toThrow('mean "tone"');
});

test.each([
  ['| \'a|b\'\n | "c" | undefined', '', { kind: 'choice', options: ['a|b', 'c'] }],
  ['1 | 2 | null', '', { kind: 'choice', options: [1, 2] }],
  ["'a' | (string & {})", '', { kind: 'choice', options: ['a'] }],
  ["number | 'any'", '', { kind: 'text' }],
  ['Boolean', '', { kind: 'boolean' }],
  ['', 'false', { kind: 'boolean' }],
  ['', '3', { kind: 'number' }],
  ['Size', '', { kind: 'text' }],
  ['Options', '{}', undefined],
  ["Array<'a' | 'b'>", '', undefined],
  ["(a: string) => 'a' | string", '', undefined],
])('an attribute of type %j, default %j, gets its control', (text, value, control) => {
  expect(controlOf(typeOf({ type: { text } }), value)).toEqual(control);
});

test('a type that a plugin has written out is used', () => {
  expect(typeOf({ type: { text: 'Size' }, parsedType: { text: "'s' | 'm'" } })).toBe("'s' | 'm'");
});
