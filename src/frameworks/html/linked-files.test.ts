import { expect, test } from 'vitest';
import { specifierOfUrl } from './linked-files.ts';

test.each([
  ['100%.css', './100%.css'],
  ['../100%25%20wide.css', '../100% wide.css'],
  ['C%23.js', './C#.js'],
  ['/lib/vitrine.js', '/lib/vitrine.js'],
])('%s is imported as %s', (url, specifier) => expect(specifierOfUrl(url)).toBe(specifier));
