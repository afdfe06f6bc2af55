import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSample, sampleSite } from '../../tests/support/sample-site.ts';
import { resolveLink } from './links/resolve-link.ts';
import {
  emptyPages,
  sidebarOf,
  withFrontmatter as page,
} from '../../tests/support/sample-pages.ts';

test('a draft is in the dev server only, and takes its faults and its empty folder with it', () => {
  const files = {
    'soon/a.mdx': `${page('draft: true')}\n<Unknown />`,
    'half/index.md': page('Draft: yes', 'title: Secret'),
    'half/done.md': page('draft: false'),
  };
  const site = sampleSite(files, '/', { navigation: { order: ['soon', 'soon/a.mdx'] } });
  expect([sidebarOf(site), site.faults]).toEqual(['Half (Done)', []]);
  expect([...site.pages.keys()].sort()).toEqual(['', 'half', 'half/done']);
  expect(sidebarOf(readSample({ ...site.settings, isDev: true }))).toBe('Soon (A), Secret (Done)');
});

test.each([
  ['guide/a.md', 'start', 'guide/start'],
  ['guide/a.md', '/Get Started/', 'get-started'],
  ['guide/a.md', 'learn/start', 'learn/start'],
  ['guide/a.md', '../start', 'start'],
  ['guide/a.md', '/', ''],
  ['guide/a.md', '1.10', 'guide/1.10'],
  ['guide/a.md', '~', 'guide/a'],
  ['guide/index.md', 'start', 'guide/start'],
  ['index.md', '/start', 'start'],
])('%s with the slug %s is at /%s', (file, slug, path) => {
  const site = sampleSite({ [file]: page(`slug: ${slug}`) });
  expect([site.pages.get(path).source.name, site.faults]).toEqual([`content/${file}`, []]);
});

test("a slug is read as the folder's own tool reads it", () => {
  const docusaurus = sampleSite({ 'a/b.md': page('slug: c/d'), '../docusaurus.config.ts': '' });
  const starlight = sampleSite({ '../src/content/docs/a/b.md': page('slug: c') }, '/', {
    content: 'src/content/docs',
  });
  expect([docusaurus.pages.has('a/c/d'), starlight.pages.has('c')]).toEqual([true, true]);
});

test('a moved page keeps its place in the sidebar, and links by file and by either URL lead to it', () => {
  const site = sampleSite(
    {
      ...emptyPages('g/a.md g/c.md'),
      'g/b.md': page('slug: /zoo/new'),
      'g/index.md': page('slug: /guide'),
    },
    '/ui/',
  );
  expect(sidebarOf(site)).toBe('G (A, B, C)');
  for (const link of [
    'b.md',
    'b',
    '../b/',
    '/g/b/',
    '/ui/g/b',
    '/zoo/new',
    '/ui/zoo/new/',
    '../zoo/new',
  ])
    expect(resolveLink(site, `${site.content}/g/a.md`, `${link}#x`), link).toBe('/ui/zoo/new/#x');
});

test.each([
  [
    { 'a.md': page('title: A', 'slug: b'), 'b.md': '' },
    /^content\/a\.md:3: .*content\/b\.md.*\n.*slug/,
  ],
  [{ 'a.md': page('slug: /x'), 'b.md': page('slug: /X/') }, /both have the URL \/x/],
  [{ 'a.md': page('slug: /'), 'index.md': '' }, /both have the URL \/\./],
  [{ 'a.md': page('slug: ../../x') }, /^content\/a\.md:2: .*not a path in this site/],
  [{ 'a.md': page('slug: https://example.com/a') }, /not a path in this site/],
])('%j is refused', (files, message) => {
  expect(sampleSite(files).faults.map((fault) => fault.message)).toEqual([
    expect.stringMatching(message),
  ]);
});

test('whatever the slugs are, each page is in the sidebar once', () => {
  const names = ['index.md', 'a/index.md', 'a/b/index.md', 'a/b/c.md', 'd/e.md', 'd/f/g.md'];
  const slugs = fc.shuffledSubarray(
    ['/', '/a', '/a/b', '/a/b/c', '/d', '/d/f', '/x', '/x/y', '~', 'null'],
    { minLength: 6, maxLength: 6 },
  );
  fc.assert(
    fc.property(slugs, (chosen) => {
      const site = sampleSite(
        Object.fromEntries(names.map((name, index) => [name, page(`slug: ${chosen[index]}`)])),
      );
      const shown = site.navigation.readingOrder.slice(0, site.navigation.positions.size);
      if (site.faults.length === 0) expect(shown.filter(({ source }) => source)).toHaveLength(6);
    }),
    { seed: 1, numRuns: 60 },
  );
});
