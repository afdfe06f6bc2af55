import { expect, it } from 'vitest';
import { ApiSources } from '../../api-sources.ts';
import { apiReaders } from '../../readers.ts';
import { sampleFolder } from '../sample.test-support.ts';

const script = (name, tags) => `
  import { attribute, emit } from '../helpers.js';
  import '../icon/icon.js';
  const KEY = '.kit';
  /**\n${tags.map((tag) => ` * ${tag}\n`).join('')} */
  export function ${name}(element) {
    element.getAttribute('data-get');
    element.hasAttribute('variant');
    element.dataset.byKey;
    const { byPattern } = element.dataset;
    attribute(element, 'data-helper');
    for (const side of ['top', 'left']) element.getAttribute(\`data-\${side}\`);
    element.getAttribute('data-error-' + element.id);
    element.closest('.found:not([data-selector]), .icon');
    element.classList.contains('tested');
    element.ariaHasPopup;
    emit(element, \`open\${KEY}\`);
    element.dispatchEvent(new (class extends Event { constructor() { super('sub'); } })());

    element.setAttribute('data-written', '');
    element.dataset.alsoWritten = '';
    element.classList.add('added');
    // element.getAttribute('data-in-a-comment');
  }`;
const css = `.styled { --gap: 0; --_own: 0; color: var(--hook, var(--token));
  &[data-styled='.not-a-class'] {} }`;

const used = [
  ...'data-get variant data-by-key data-by-pattern data-helper data-top data-left data-error-* data-selector aria-haspopup data-styled'
    .split(' ')
    .map((name) => `@attr ${name}`),
  ...['found', 'tested', 'styled'].map((name) => `@cssclass ${name}`),
  ...['@fires open.kit', '@fires sub', '@cssprop --gap', '@cssprop --hook'],
];
const invented = [
  '@attr data-in-a-comment',
  '@cssclass not-a-class',
  '@fires gone',
  '@cssprop --gone',
];
const tagsByName = {
  right: [...used, '@attr data-written', '@cssclass added'],
  stale: [...used, ...invented],
  bare: ['@cssprop --token'],
  untagged: [],
};

const { root, importer } = sampleFolder({
  'helpers.js': `
    export const attribute = (element, name) => element.getAttribute(name);
    export function emit(element, type) { element.dispatchEvent(new CustomEvent(type)); }`,
  'icon/icon.js': `/** @cssclass icon */
    export const icon = (element) => element.matches('.icon');`,
  'chip/chip.css': '/**\n * A chip.\n * @cssclass chip-old\n */\n.chip {}\n.chip-new {}',
  'count/count.js': `
    /** @attr data-max-length\n@attr data-other */
    export class count {
      static defaults = { maxLength: 1 };
      constructor(element) { Object.assign(this, element.dataset); }
    }`,
  ...Object.fromEntries(
    Object.entries(tagsByName).flatMap(([name, tags]) => [
      [`${name}/${name}.js`, script(name, tags)],
      [`${name}/${name}.css`, css],
    ]),
  ),
});
const sources = new ApiSources(apiReaders, root);

/** Each component is compared beside `icon`, whose class it may use. */
function driftOf(name, ending = 'js') {
  const requestFor = (one, end) => ({
    from: `./${one}/${one}.${end}`,
    name: one,
    show: 'all',
    importer,
  });
  return sources.drift([requestFor(name, ending), requestFor('icon', 'js')]);
}

const tagOf = {
  classes: '@cssclass',
  attributes: '@attr',
  events: '@fires',
  cssVariables: '@cssprop',
};
const asTags = (drifts) =>
  drifts.map(({ kind, list, name }) => `${kind} ${tagOf[list]} ${name}`).sort();

it('finds nothing where comments and code agree', async () => {
  expect(await driftOf('right')).toEqual([]);
});

it('finds all that the code reads or dispatches, and no comment documents', async () => {
  expect(asTags(await driftOf('bare'))).toEqual(used.map((tag) => `undocumented ${tag}`).sort());
});

it('finds all that a comment documents, and the code does not use', async () => {
  expect(asTags(await driftOf('stale'))).toEqual(invented.map((tag) => `unused ${tag}`).sort());
});

it('compares a stylesheet that has no script', async () => {
  expect(await driftOf('chip', 'css')).toMatchObject([
    { kind: 'undocumented', name: 'chip-new', place: { file: 'chip/chip.css', line: 6 } },
    { kind: 'unused', name: 'chip-old', place: { file: 'chip/chip.css', line: 3 } },
  ]);
});

it('takes an option to be read from its attribute, where the whole dataset is read', async () => {
  expect(asTags(await driftOf('count'))).toEqual(['unused @attr data-other']);
});

it('points at the call of a helper, and says which names the platform defines', async () => {
  const drifts = await driftOf('bare');
  expect(drifts.find(({ name }) => name === 'data-helper')).toMatchObject({
    place: { file: 'bare/bare.js', line: 13 },
    problem: 'bare uses the attribute "data-helper", which is not documented.',
  });
  expect(asTags(drifts.filter((one) => one.isStandard))).toEqual([
    'undocumented @attr aria-haspopup',
  ]);
});

it('passes over a component with no tags', async () => {
  expect(await driftOf('untagged')).toEqual([]);
});
