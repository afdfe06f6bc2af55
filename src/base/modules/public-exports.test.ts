import { expect, test } from 'vitest';
import { sampleSite } from '../../../tests/support/sample-site.ts';
import { missingExports } from './public-exports.ts';

test.each([
  [`export * from './tag'; export default 1;`, ['Gone']],
  [`export * from './tag';`, ['Gone', 'default']],
  [`export * from './tag'; export * from 'other-kit';`, []],
  ['module.exports = require("./tag");', []],
])('%s is sure to lack %j', (code, missing) => {
  const { root } = sampleSite({
    'index.md': '# Kit',
    '../index.js': code,
    '../tag.js': 'export const Tag = () => <p />;',
  });
  expect(missingExports(`${root}/index.js`, ['Tag', 'Gone', 'default'])).toEqual(missing);
});
