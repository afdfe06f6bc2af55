import { expect } from '@playwright/test';
import { patternNames } from '../../../src/base/manifest/pattern-rows.ts';
import { rowsOf, test } from './bench.ts';

const says = (text) => expect.stringContaining(text);

const radios = (name, more = '') =>
  ['A', 'B', 'C']
    .map((label) => `<label><input type="radio" name="${name}" ${more}>${label}</label>`)
    .join('');
const options = '<option>Ash<option disabled>Beech<option>Cedar<option>Elm';

const ownElement = `<on-off tabindex="0">Reminders</on-off><script>
  customElements.define('on-off', class extends HTMLElement {
    #own = Object.assign(this.attachInternals(), { role: 'switch', ariaChecked: 'false' });
    connectedCallback() {
      this.onkeyup = ({ key }) => key === ' ' && (this.#own.ariaChecked = this.#own.ariaChecked !== 'true');
    }
  });
</script>`;

test('native elements pass @firefox', ({ bench }) =>
  bench.expectOutcomes([
    [
      {
        pattern: 'dialog',
        html: '<button onclick="box.showModal()">Book</button><dialog id="box"><input type="date"><button>Done</button></dialog>',
      },
      {
        next: 'supported',
        'wrap-next': 'browser',
        'wrap-previous': 'browser',
        close: 'returns',
      },
    ],
    [
      { pattern: 'disclosure', html: '<details open><summary>Fares</summary>£4</details>' },
      { open: 'passed' },
    ],
    [
      {
        pattern: 'accordion',
        html: '<details name="a"><summary>Fares</summary>£4</details>'.repeat(2),
      },
      { open: 'single' },
    ],
    [
      {
        pattern: 'checkbox',
        html: '<input type="checkbox" disabled><input type="checkbox" checked style="opacity: 0">',
      },
      { toggle: 'passed' },
    ],
    [
      {
        pattern: 'switch',
        html: '<form><input type="checkbox" role="switch"><button>Send</button></form>',
      },
      { 'toggle-with-enter': 'unsupported' },
    ],
    [
      { pattern: 'radio-group', html: radios('off', 'disabled') + radios('on') + radios('other') },
      { enter: 'supported', leave: 'passed', 'wrap-next': 'supported' },
    ],
    [
      { pattern: 'slider', dir: 'rtl', html: '<input type="range" value="99" step="3">' },
      { increase: 'ArrowLeft: passed, passed', maximum: 'passed', 'decrease-more': 'larger' },
    ],
    [
      { pattern: 'listbox', html: `<select size="4">${options}</select>` },
      { next: 'automatic', last: 'supported', select: 'automatic' },
    ],
  ]));

test('allowed variations pass, and are told apart', ({ bench }) =>
  bench.expectOutcomes([
    [
      { pattern: 'tabs', isVertical: true, isAutomatic: true, start: 3 },
      { enter: 'passed', next: 'ArrowDown: automatic', select: 'automatic' },
    ],
    [
      { pattern: 'tabs', dir: 'rtl', shadow: 'closed', hasEnds: false },
      { previous: 'ArrowRight: manual', last: 'unsupported' },
    ],
    [
      { pattern: 'tabs', disabled: [1, 3] },
      { next: 'manual', 'wrap-next': 'passed', last: 'supported' },
    ],
    [
      { pattern: 'tabs', disabled: [1, 3], visitsDisabled: true, isAutomatic: true },
      { next: 'automatic', 'wrap-previous': 'passed' },
    ],
    [
      { pattern: 'dialog', startsOpen: true, fadeTime: 300, shadow: 'open' },
      { open: 'supported', close: 'returns' },
    ],
    [
      { pattern: 'accordion', start: 0, isSingle: true, keepsOneOpen: true },
      { open: 'single', close: 'stays' },
    ],
    [
      { pattern: 'menu-button', startsOpen: true, wraps: true, hasEnds: false, disabled: [0] },
      { open: 'passed', first: 'unsupported', 'open-submenu': 'inapplicable' },
    ],
    [
      { pattern: 'listbox', isMultiple: true, shadow: 'open' },
      { select: 'toggles', extend: 'supported', 'select-all': 'supported' },
    ],
    [
      { pattern: 'listbox', selectKey: 'Enter', wraps: true },
      { select: 'enter', 'wrap-previous': 'wraps' },
    ],
    [
      { pattern: 'combobox', needsText: true },
      { open: 'typed', 'open-last': 'unsupported', accept: 'passed' },
    ],
    [
      { pattern: 'combobox', isSelectOnly: true },
      { last: 'supported', type: 'supported', accept: 'passed' },
    ],
    [
      { pattern: 'radio-group', dir: 'rtl', start: 2 },
      { check: 'checks', next: 'automatic, ArrowLeft: automatic' },
    ],
    [{ pattern: 'radio-group', dir: 'rtl', isUnmirrored: true }, { next: 'automatic' }],
    [
      { pattern: 'switch', start: true, keys: [' ', 'Enter'], isRedrawn: true },
      { 'toggle-with-enter': 'supported' },
    ],
    [
      { pattern: 'checkbox', html: '<button>Save</button><input type="checkbox" tabindex="2">' },
      { toggle: 'passed' },
    ],
    [{ pattern: 'switch', html: ownElement }, { toggle: 'passed' }],
    [{ pattern: 'tooltip', delay: 700 }, { dismiss: 'passed' }],
  ]));

test('a slow component is not taken for one without the behaviour', ({ bench }) =>
  bench.expectOutcomes(
    ['timer', 'request', 'frames'].map((slowBy) => [
      { pattern: 'tabs', isAutomatic: true, slowBy },
      { next: 'automatic', last: 'supported' },
    ]),
  ));

test('an optional key that does nothing is not waited for', async ({ bench }) => {
  const row = rowsOf('switch').at(-1);
  // Frames are counted, as seconds would depend on the machine.
  let page;
  const countFrames = (current) =>
    (page = current).evaluate(() => {
      const { nextFrame } = window.vitrineWork;
      window.frameCount = 0;
      window.vitrineWork.nextFrame = () => nextFrame().then(() => window.frameCount++);
    });
  expect((await bench.run({ pattern: 'switch' }, row, 'Enter', countFrames)).behaviour).toBe(
    'unsupported',
  );
  expect(await page.evaluate(() => window.frameCount)).toBeLessThan(15);
});

test('a key that does the wrong thing, or half of it, fails', ({ bench }) =>
  bench.expectOutcomes([
    [
      { pattern: 'tabs', wraps: false },
      { 'wrap-next': says('to wrap around to tab "Apple", but focus is on tab "Damson"') },
    ],
    [
      { pattern: 'tabs', isAutomatic: true, keepsPanel: true },
      { next: says('panel of tab "Banana" to be shown') },
    ],
    [
      { pattern: 'dialog', leaks: true },
      {
        'wrap-next': says('page behind is not inert'),
        'wrap-previous': says('focus is on button "Cancel booking"'),
      },
    ],
    [
      { pattern: 'dialog', dropsFocus: true },
      { close: says('focus to return to button "Cancel booking"') },
    ],
    [{ pattern: 'disclosure', keepsContent: true }, { open: says('only aria-expanded changed') }],
    [{ pattern: 'menu-button', hasEnds: false }, { last: says('as the arrow keys do not wrap') }],
    [{ pattern: 'radio-group', onlyMovesFocus: true }, { next: says('it is not checked') }],
    [{ pattern: 'checkbox', tabIndex: -1 }, { toggle: says('Tab to reach checkbox "Reminders"') }],
    [
      { pattern: 'slider', moves: { End: 3 } },
      { maximum: says('the value to be 20, but it was 6') },
    ],
    [{ pattern: 'tooltip', needsPointer: true }, { show: says('to show a tooltip') }],
  ]));

test('a slider’s key is pressed at the starting value, unless that has no room', ({ bench }) =>
  bench.forEach(
    [
      ['increase', 10, '10'],
      ['decrease', 10, '10'],
      ['increase-more', 10, '10'],
      ['increase', 20, '19'],
      ['decrease', 0, '1'],
    ],
    async ([name, start, wanted]) => {
      const row = rowsOf('slider').find(({ pattern }) => pattern.row === name);
      let value;
      const { problems } = await bench.run(
        { pattern: 'slider', start },
        row,
        row.keys[0],
        async (page) => {
          value = await page.getByRole('slider').getAttribute('aria-valuenow');
        },
      );
      expect({ problems, value }, `${name} from ${start}`).toEqual({ problems: [], value: wanted });
    },
  ));

test('a target chooses among several widgets', ({ bench }) => {
  const widget = {
    pattern: 'checkbox',
    html: '<span role="checkbox" tabindex="0">Dead</span><label><input type="checkbox">Live</label>',
  };
  return bench.expectOutcomes([
    [widget, { toggle: says('has no aria-checked') }],
    [widget, { toggle: 'passed' }, 'target: checkbox "Live"'],
    [widget, { toggle: says('Did you mean "Live"') }, 'target: checkbox "Life"'],
  ]);
});

test('a pattern whose roles are not in the example says which is missing', async ({ bench }) => {
  const widget = { html: '<button>Save</button>' };
  const roles = {
    tabs: 'tablist',
    disclosure: 'button',
    accordion: 'button',
    'menu-button': 'menu',
    'radio-group': 'radio',
  };
  for (const pattern of patternNames) {
    const [row] = rowsOf(pattern);
    expect(await bench.run(widget, row, row.keys[0])).toEqual({
      isPatternUnfit: true,
      problems: [says(`no element with the role "${roles[pattern] ?? pattern}"`)],
    });
  }
});
