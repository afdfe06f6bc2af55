import { expect, test } from 'vitest';
import { sampleSite, seams } from '../../tests/support/sample-site.ts';
import { usedFrameworks } from './used-frameworks.ts';

test.each([
  ['import Chip from "./chip.tsx"', true],
  ['import Lab from "./Lab.astro"', true],
  ['import logo from "./logo.svg"', false],
  ['import Self from "./_part.mdx"\n\n<Part />', false],
  ['```js\nimport Chip from "./chip.tsx"\n```', false],
])('a page whose partial holds %j: %s', (partial, expected) => {
  const site = sampleSite({
    'a.mdx': 'import Part from "./_part.mdx"\n\n<Part />',
    '_part.mdx': partial,
  });
  expect(usedFrameworks(site, seams).length > 0).toBe(expected);
});
