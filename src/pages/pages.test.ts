import { describe, expect, test } from 'vitest';
import { sampleSite } from '../../tests/support/sample-site.ts';
import { listedChildren, neighboursOf, sidebarFor } from './navigation.ts';

const titles = (site) => site.navigation.readingOrder.map((page) => page.title);

describe('titles', () => {
  test.each([
    ['---\ntitle: 1.10\n---', '1.10'],
    ['---\ntitle: Rule #2\n---', 'Rule #2'],
    ['---\ntitle: 2024-01-02\n---', '2024-01-02'],
    ['---\ntitle: "null"\n---', 'null'],
    ['---\ntitle: null\n---\n# From the heading', 'From the heading'],
    ['---\ntitle: >\n  Two\n  lines\nlayout: post\n---', 'Two lines'],
    ['---\n---\n# The `Button` *part*', 'The Button part'],
    ['```sh\n# not this\n```\n\nSetext\n======', 'Setext'],
    ['<h1 align="center">Centred &amp; bold</h1>', 'Centred & bold'],
    ['---\n\nA rule, then prose\n\n---\n', 'Release notes'],
    ['', 'Release notes'],
  ])('%j is called %j', (text, title) => {
    const site = sampleSite({ 'release-notes.md': text });
    expect(site.faults).toEqual([]);
    expect(site.pages.get('release-notes').title).toBe(title);
  });
});

test('addresses come from file names', () => {
  const names = [
    'C++.md',
    'C#.md',
    '100% done.MD',
    'Überblick.md',
    '入门.mdx',
    'v1.2.md',
    'a/README.md',
    'robots.txt.md',
  ];
  const site = sampleSite(
    Object.fromEntries(
      [...names, '.drafts/x.md', '_partial.mdx', 'notes.txt'].map((name) => [name, '']),
    ),
  );
  expect([...site.pages.keys()].sort()).toEqual(
    [
      '',
      'c-plus-plus',
      'c-sharp',
      '100-percent-done',
      'überblick',
      '入门',
      'v1.2',
      'a',
      'robots-txt',
    ].sort(),
  );
});

test('pages follow their order, then their file names, folder by folder', () => {
  const site = sampleSite({
    'z/index.md': '---\ntitle: First\norder: 1\n---',
    'z/step-10.md': '',
    'z/step-2.md': '',
    'z/welcome.md': '---\norder: 0\n---',
    'a/only.md': '',
  });
  expect(titles(site)).toEqual(['Harbour', 'First', 'Welcome', 'Step 2', 'Step 10', 'A', 'Only']);
  const { previous, next } = neighboursOf(site.navigation, site.pages.get('z/step-10'));
  expect([previous.title, next.title]).toEqual(['Step 2', 'A']);
});

test('a large site shows a window on the current folder, whose page lists the rest', () => {
  const files = Array.from({ length: 200 }, (_, index) => [`big/${index}.md`, '']);
  const site = sampleSite({
    ...Object.fromEntries(files),
    'big/index.md': 'Text',
    'other/a.md': '',
  });
  const [big, other] = sidebarFor(site.navigation, site.pages.get('big/150')).items;
  expect(big.items.map((item) => item.page.title)).toContain('150');
  expect([big.items.length, big.omitted, other.items.length]).toEqual([60, 140, 0]);
  expect(listedChildren(site.navigation, big.page)).toHaveLength(200);
});

describe('faults', () => {
  test.each([
    [{ 'a.md': '---\ntitle: A\norder: soon\n---' }, /^content\/a\.md:3: .*"order".*\n.*a number/],
    [{ 'a.md': '---\ntitle: A\n\nText' }, /^content\/a\.md:1: .*never closed/],
    [{ 'a.md': '---\ntitle: A\ntitle: B\n---' }, /^content\/a\.md:3: .*unique/],
    [{ 'a.md': '', 'A/index.mdx': '' }, /content\/a\.md:1: This file and content\/A\/index\.mdx/],
    [{ 'a.mdx': '---\ntitle: A\n---\n\nif a <3' }, /^content\/a\.mdx:5: .*\n.*backticks/],
    [{ 'a.mdx': 'One\n\nan { alone' }, /^content\/a\.mdx:3: .*brace.*\n.*backticks/],
    [{ 'a.mdx': 'One\n\n<!-- note -->' }, /^content\/a\.mdx:3: .*\n.*\{\/\* a comment/],
    [{ 'a.mdx': 'A List<String /> here' }, /^content\/a\.mdx:1: <String> is not a known/],
    [
      { 'a.mdx': 'One\n\nGET /users/{id}' },
      /^content\/a\.mdx:3: .*"id" is not defined.*\n.*backticks/,
    ],
    [{ 'a.mdx': 'Hello {{ file }}' }, /"file" is not defined/],
    [{ 'a.mdx': '<Callout title={user.name} />' }, /"user" is not defined/],
    [{ 'a.mdx': '<Example name="b" />', 'examples/b.html/c': '' }, /a\.mdx:1: .*cannot be read/],
    [{ 'a.mdx': '<Example nam="a" />' }, /has no attribute "nam"\.\n.*"name"/],
    [{ 'a.mdx': '<PropTable name="A" />' }, /needs a "from"/],
    [
      { 'a.mdx': '<Example name="b" />', 'examples/b.tsx': 'export const B = 1;' },
      /^content\/examples\/b\.tsx:1: .*no default export/,
    ],
    [
      {
        'a.mdx': '<Example name="b" />',
        'examples/b.html': '<p>\n<script type="module">\nlet = ;</script>',
      },
      /^content\/examples\/b\.html:3: .*syntax error/,
    ],
  ])('%j', (files, message) => {
    expect(sampleSite(files).faults.map((fault) => fault.message)).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test('a page over 5 MB is refused by name', () => {
    const [fault] = sampleSite({ 'dump.md': 'x'.repeat(5_000_001) }).faults;
    expect(fault.message).toMatch(
      /^content\/dump\.md:1: This page is 5\.1 MB, and the limit is 5 MB/,
    );
  });

  test('expressions can use what the page defines', () => {
    const text = `export const { sizes } = { sizes: [1] }

{sizes.map((size) => <b key={size}>{size}</b>)} {frontmatter.title} {Math.PI} {/* note */}

<p style={{ color: 'red' }} {...props}>{import.meta.env.BASE_URL} {typeof window} {undefined}</p>`;
    expect(sampleSite({ 'a.mdx': text }).faults).toEqual([]);
  });

  test('a component that the page imports or defines is not unknown', () => {
    const text =
      'import * as Ui from "./ui"\nexport const Mine = () => <b />\n\n<Ui.Chip /> <Mine />';
    expect(sampleSite({ 'a.mdx': text }).faults).toEqual([]);
  });
});

test('a banner heading on every page gives way to the file names', () => {
  const names = ['guides/index.md', 'guides/hooks.md', 'guides/set-up.md', 'index.md'];
  const site = sampleSite(Object.fromEntries(names.map((name) => [name, '# Acme'])));
  expect(titles(site)).toEqual(['Acme', 'Guides', 'Hooks', 'Set up']);
});
