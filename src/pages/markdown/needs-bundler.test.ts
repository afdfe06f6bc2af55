import { expect, test } from 'vitest';
import { sampleSite } from '../../../tests/support/sample-site.ts';

const needsBundler = (text) => sampleSite({ 'a.mdx': text }).pages.get('a').source.needsBundler;

test.each([
  '<Callout title="Tides">High at six.</Callout>',
  '{/* Ask about the tides. */}',
  "A brace: {'{'}",
  '<p style={{ order: 1 }} hidden={false}>Tides</p>',
])('a page with no code of its own needs no bundler: %s', (text) => {
  expect(needsBundler(text)).toBe(false);
});

test.each([
  "import './tides.css';",
  'export const hour = 6;',
  '{import.meta.env.BASE_URL}',
  '{/* The hour: */ frontmatter.hour}',
  '<p title={frontmatter.hour}>Tides</p>',
  '<p {...props}>Tides</p>',
  "<style>{'p > a { order: 1 }'}</style>",
])('a page with code needs it: %s', (text) => {
  expect(needsBundler(text)).toBe(true);
});
