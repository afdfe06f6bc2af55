import { expect, test } from 'vitest';
import { sampleSite } from '../../../tests/support/sample-site.ts';

function editorOf(sheet) {
  return sampleSite({
    'chip/index.mdx': '<Example name="plain" />',
    'chip/examples/plain.html': `<style>@import '${sheet}';</style><p>Paid</p>`,
    'chip/examples/chip.css': 'p { order: 1 }',
  }).editor;
}

test('an example that imports a stylesheet can be edited, unless that is in a package', () => {
  expect(editorOf('chip.css')).toBeDefined();
  expect(editorOf('nouislider/dist/nouislider.css')).toBeUndefined();
});
