import { expect, test } from 'vitest';
import { checkSample } from '../../../../tests/support/checked-sample.ts';

const attribute = (name, text, more) => ({ name, type: { text }, description: 'Set.', ...more });
const element = (name, tagName, more) => ({
  kind: 'class',
  name,
  tagName,
  customElement: Boolean(tagName),
  ...more,
});
const manifest = JSON.stringify({
  schemaVersion: '1.0.0',
  modules: [
    {
      kind: 'javascript-module',
      path: 'index.js',
      declarations: [
        element('Base', undefined, {
          superclass: { name: 'LitElement', package: 'lit' },
          attributes: [attribute('disabled', 'boolean')],
        }),
        element('Chip', 'hb-chip', {
          superclass: { name: 'Base', module: 'index.js' },
          members: [
            { kind: 'field', name: 'items', type: { text: 'Item[]' }, description: 'All.' },
          ],
          attributes: [
            attribute('size', "'small' | 'large' | undefined"),
            attribute('count', 'number'),
            attribute('step', "number | 'any'"),
            attribute('tone', "'calm' | (string & {})"),
            attribute('maxLength', 'number'),
            attribute('pill', 'boolean', { deprecated: 'Use CSS.' }),
          ],
        }),
        element('Tag', 'hb-tag', { deprecated: true }),
        element('Field', 'hb-field', {
          superclass: { name: 'FormElement', package: 'forms' },
          attributes: [attribute('rows', 'number')],
        }),
      ],
    },
  ],
});
const installed = {
  'package.json': '{ "dependencies": { "harbour": "1" } }',
  'node_modules/harbour/package.json': '{ "name": "harbour", "customElements": "cem.json" }',
  'node_modules/harbour/cem.json': manifest,
};

test('attributes and tags that the manifest rules out are errors', async () => {
  const { lines, passed } = await checkSample({
    ...installed,
    'content/examples/a.html': [
      '<hb-chip sise="small" items="a"',
      '  size=huge count="many" step="some"></hb-chip>',
      '<template><hb-chp></hb-chp></template>',
      '<hb-field rows="x" hint="a"></hb-field><hb-tag></hb-tag><hb-chip pill></hb-chip>',
    ].join('\n'),
  });
  expect(passed).toBe(false);
  expect(lines).toEqual([
    'a.html:4:20: warning: The attribute "hint" of <hb-field> cannot be checked, as no manifest describes its base class, FormElement.',
    'a.html:4:40: warning: <hb-tag> is deprecated.',
    'a.html:4:66: warning: The attribute "pill" of <hb-chip> is deprecated. Use CSS.',
    'a.html:1:10: error: <hb-chip> has no attribute "sise". Did you mean "size"?',
    'a.html:1:23: error: <hb-chip> has no attribute "items". "items" is a property, which only a script can set.',
    'a.html:2:3: error: The attribute "size" of <hb-chip> cannot be "huge". It takes "small" or "large".',
    'a.html:2:13: error: The attribute "count" of <hb-chip> cannot be "many". It takes a number.',
    'a.html:2:26: error: The attribute "step" of <hb-chip> cannot be "some". It takes "any" or a number.',
    'a.html:3:11: error: The manifest has no element <hb-chp>. Did you mean "hb-chip"?',
    'a.html:4:11: error: The attribute "rows" of <hb-field> cannot be "x". It takes a number.',
    '',
    'Checked 1 example file, 1 only in part. Found 7 errors and 3 warnings.',
  ]);
});

test('all that a browser or the library accepts is no error', async () => {
  const { lines, passed } = await checkSample({
    ...installed,
    'content/examples/a.html': `
      <HB-CHIP SIZE='l&#97;rge' count="-1.5e2" step="any" tone="own" maxlength="3" disabled
        id="a" slot="b" part="c" aria-label="d" data-e onclick="f()" @click="g" x-show="h"></HB-CHIP>
      <other-thing any></other-thing> <hb-own></hb-own>
      <!-- <hb-gone> --> <textarea><hb-gone></textarea>
      <!-- vitrine-check-ignore: the parent reads it -->
      <hb-chip
        closes></hb-chip>
      <script>customElements.define('hb-own', class extends HTMLElement {});</script>`,
  });
  expect([passed, lines]).toEqual([
    true,
    ['Checked 1 example file. Found 0 errors and 0 warnings.'],
  ]);
});

test('a manifest that has not been built is named, and its elements do not count as checked', async () => {
  const { lines, passed } = await checkSample({
    'package.json': '{ "customElements": "dist/cem.json" }',
    'content/examples/a.html': '<hb-chip></hb-chip>',
  });
  expect(passed).toBe(true);
  expect(lines.join('\n')).toMatch(
    /cannot be checked.*dist\/cem.json, which does not exist.*only in part/s,
  );
});
