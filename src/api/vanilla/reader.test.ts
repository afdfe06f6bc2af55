import { describe, expect, it } from 'vitest';
import { ApiSources } from '../api-sources.ts';
import { apiReaders } from '../readers.ts';
import { sampleFolder } from './sample.test-support.ts';
import { mayShareRows } from '../shown-lists.ts';

const { root, importer } = sampleFolder({
  'menu.ts': `
    declare global { interface HTMLElementEventMap { 'menu-pick': CustomEvent<Picked> } }
    interface Picked { index: number }
    /**
     * @cssclass menu - The list.
     * @attr data-state {@internal}
     * @fires menu-pick - Fires on a choice.
     */
    export const menu = async (element: HTMLElement, { loop = true }: { loop?: boolean } = {}) => {
      /** Opens it. */
      function open(index?: number): void {}
      if (!element) return undefined;
      return {
        open,
        /** @deprecated Press Escape. */
        close: (...reasons: string[]) => true,
        /** @internal */
        debug() {},
        size: 3,
      };
    };`,
  'dialog.js': `
    /** @attr data-theme - Inherited. */
    class Base {
      static find(element) {}
      dispose() {}
      _tidy() {}
    }
    const Default = { backdrop: true, offset: [0, 6] };
    export default class Dialog extends Base {
      static get Default() { return Default; }
      constructor(element, config) { super(); }
      /**
       * Shows it.
       * @param {HTMLElement} [from]
       * @fires Dialog#shown - After it shows.
       */
      show(from) {}
      /** @private */
      measure() {}
      #own() {}
    }`,
  'wrong.js': `/**\n * @attr {string\n */\nexport const wrong = () => ({ stop() {} });
    /**\n * @attr a\n * @attr a\n */\nexport function twice() {}`,
  'node_modules/kit/package.json': '{ "name": "kit", "exports": "./all.mjs" }',
  'node_modules/kit/all.mjs': "export { Count } from './count.mjs';",
  'node_modules/kit/count.mjs': `
    class Count {
      /**
       * @param {Element} element
       * @param {CountConfig} [config]
       */
      constructor(element, config) {}
      /** Counts again. */
      update() {}
      strippedOfItsComment() {}
    }
    /**
     * @typedef {object} CountConfig
     * @property {'length' | 'words'} [type] - What is counted.
     */
    Count.defaults = Object.freeze({ type: 'length' });
    export { Count };`,
  'kit.css': `@import url(badge.css);
    /** Cards */

    /** Holds one subject. */
    .info-card {
      --info-card-gap: 1rem; /** The space inside. */
      /** Dims it. */
      &[aria-disabled='true']:not([hidden]) { opacity: 0.5 }
    }
    /* An ordinary comment. */
    .info-card-plain {}
    @media (width > 30em) {
      /**
       * Sets it sideways.
       * @deprecated Use a grid.
       */
      .info-card.info-card--wide > h2 {}
    }`,
  'badge.css': `/**\n * A status.\n * @cssclass pill - A round one.\n */\n.badge {}
    /** Greys it. */\n.badge[aria-disabled] {}`,
  'vague.css': '.a {}\n/** Which? */\n.a > .a-title {}',
  'broken.css': '/** A. */\n.a {\n  color red;\n}',
});
const sources = new ApiSources(apiReaders, root);
const read = (from, name, show, omit) => sources.read({ from, name, show, omit, importer });
const names = (rows) => rows.map(({ name }) => name);
const types = (rows) => rows.map(({ type }) => type);

describe('a script', () => {
  it('gives the tags of a function, and the methods of what it returns', async () => {
    const api = await read('./menu.ts', 'menu', 'all');
    expect(api.props).toMatchObject([{ name: 'loop', type: 'boolean', defaultValue: 'true' }]);
    expect(names(api.classes)).toEqual(['menu']);
    expect(api.attributes).toBeUndefined();
    expect(types(api.events)).toEqual(['CustomEvent<{ index: number }>']);
    expect(api.methods).toMatchObject([
      { name: 'open', type: 'open(index?: number): void', description: 'Opens it.' },
      { name: 'close', type: 'close(...reasons: string[]): boolean', deprecated: 'Press Escape.' },
    ]);
  });

  it('gives only its options without `show`, whatever tags it has', async () => {
    const { props } = await read('./menu.ts', 'menu', 'options');
    expect(await read('./menu.ts', 'menu')).toEqual({ name: 'menu', kind: 'options', props });
  });

  it('gives the tables that `show` names, less what `omit` names', async () => {
    const api = await read('./menu.ts', 'menu', 'methods, classes', 'close');
    expect([api.props, api.events, names(api.methods)]).toEqual([[], undefined, ['open']]);
  });

  it('gives the public members of a JavaScript class and of its base', async () => {
    const api = await read('./dialog.js', 'Dialog', 'all');
    expect(types(api.methods)).toEqual([
      'show(from?: HTMLElement): void',
      'dispose(): void',
      'static find(element): void',
    ]);
    expect([names(api.attributes), names(api.events)]).toEqual([['data-theme'], ['shown']]);
    expect(api.props).toMatchObject([
      { name: 'backdrop', defaultValue: 'true' },
      { name: 'offset', defaultValue: '[0, 6]' },
    ]);
  });

  it("follows the imports of a package's JavaScript", async () => {
    const api = await read('kit', 'Count', 'all');
    expect(api.props).toMatchObject([{ type: "'length' | 'words'", defaultValue: "'length'" }]);
    expect(names(api.methods)).toEqual(['update']);
  });

  it('gives its methods in spite of a malformed tag', async () => {
    expect(names((await read('./wrong.js', 'wrong', 'methods')).methods)).toEqual(['stop']);
  });
});

describe('a stylesheet', () => {
  it('gives what its doc comments stand before', async () => {
    const api = await read('./kit.css', 'info-card');
    expect(api.classes).toMatchObject([
      { name: 'info-card', description: 'Holds one subject.' },
      { name: 'info-card--wide', description: 'Sets it sideways.', deprecated: 'Use a grid.' },
    ]);
    expect(api.attributes).toMatchObject([{ name: 'aria-disabled', description: 'Dims it.' }]);
    expect(api.cssVariables).toMatchObject([{ name: '--info-card-gap', defaultValue: '1rem' }]);
  });

  it('keeps its components apart, and follows imports', async () => {
    const api = await read('./kit.css', '.badge');
    expect(names(api.classes)).toEqual(['badge', 'pill']);
    expect(api.attributes).toMatchObject([{ name: 'aria-disabled', description: 'Greys it.' }]);
  });
});

it.each([
  [['./wrong.js', 'wrong', 'all'], 'wrong.js:2: This @attr tag has a "{" that is never closed.'],
  [
    ['./wrong.js', 'twice', 'all'],
    'wrong.js:7: The attribute "a" is already documented at wrong.js:6',
  ],
  [['./menu.ts', 'menu', 'method'], 'Did you mean "methods"?'],
  [['./menu.ts', 'menu', ''], 'Choose from: all, options'],
  [['./menu.ts', 'menu', 'variables'], 'has no documented variables'],
  [['./menu.ts', 'menu', 'all', 'opne'], 'Did you mean "open"?'],
  [['./menu.ts', 'my-menu', 'events'], 'For a custom element, leave `show` out.'],
  [['./kit.css', 'bagde'], 'Did you mean "badge"?'],
  [
    ['./vague.css', 'a'],
    'vague.css:2: This comment could describe any of these classes: a, a-title',
  ],
  [['./broken.css', 'a'], 'broken.css:3: This is not valid CSS'],
  [['./missing.css', 'a'], 'was not found'],
  [['./kit.scss', 'a'], 'is not plain CSS'],
])('explains what is wrong with %j', async (request, message) => {
  await expect(read(...request)).rejects.toThrow(message);
});

it('lets the tables of one component share the start of their ids', () => {
  expect(mayShareRows({ show: 'classes attributes' }, {})).toBe(false);
  expect(mayShareRows({ show: 'options methods' }, {})).toBe(true);
  expect(mayShareRows({ show: 'events' }, { from: './a.css' })).toBe(true);
  expect(mayShareRows({}, {})).toBe(true);
});
