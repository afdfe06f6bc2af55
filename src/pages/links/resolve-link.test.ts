import { expect, test } from 'vitest';
import { sampleSite } from '../../../tests/support/sample-site.ts';
import { resolveLink } from './resolve-link.ts';

const files = {
  'README.md': '',
  'guide/README.md': '',
  'guide/Getting Started.md': '',
  'guide/C#.md': '',
  'guide/100%.md': '',
  'guide/Cafe\u0301.mdx': '',
  'guide/img/A plan.png': '',
  '../.env': '',
};

test.each([
  ['Getting%20Started.md#set-up', '/docs/guide/getting-started/#set-up'],
  ['./Getting Started', '/docs/guide/getting-started/'],
  ['C#.md#types', '/docs/guide/c-sharp/#types'],
  ['C%23.md', '/docs/guide/c-sharp/'],
  ['100%.md', '/docs/guide/100-percent/'],
  ['Café.mdx#e\u0301', '/docs/guide/caf%C3%A9/#%C3%A9'],
  ['../README.md', '/docs/'],
  ['.', '/docs/guide/'],
  ['/guide/README.md', '/docs/guide/'],
  ['/guide?a=1', '/docs/guide/?a=1'],
  ['/docs/guide/', '/docs/guide/'],
  ['/lib/vitrine.js', '/docs/lib/vitrine.js'],
  ['img/A%20plan.png', expect.stringMatching(/^\/docs\/_files\/\w+\/a-plan\.png$/)],
  ['../../.env', '../../.env'],
  ['missing.md', 'missing.md'],
  ['mailto:a@example.com', 'mailto:a@example.com'],
  ['//example.com/a.md', '//example.com/a.md'],
])('%s', (written, address) => {
  const site = sampleSite(files, '/docs/');
  expect(resolveLink(site, `${site.content}/guide/README.md`, written)).toEqual(address);
});

const attached = (name) => expect.stringMatching(new RegExp(`^/ui/_files/\\w+/${name}$`));

test("other tools' links lead where they did", () => {
  const site = sampleSite(
    {
      '01-learn/02-start.md': '',
      '01-learn/named.md': '---\nid: alias\n---',
      '01-learn/_category_.json': '{ "label": "Learn it", "link": { "type": "generated-index" } }',
      'img/beside.png': '',
      'public/vitepress.png': '',
      '../static/img/docusaurus.png': '',
      '../static/terms.pdf': '',
      '../public/astro.png': '',
      '../src/assets/starlight.png': '',
      '../docusaurus.config.js': '',
      '../.env': '',
    },
    '/ui/',
  );
  const links = {
    '/docs/learn/start#a': '/ui/01-learn/02-start/#a',
    '/project/docs/learn/alias': '/ui/01-learn/named/',
    '/docs/category/learn-it': '/ui/01-learn/',
    '/docs': '/ui/',
    './alias': '/ui/01-learn/named/',
    'named.html': '/ui/01-learn/named/',
    '01-learn/named.md': '/ui/01-learn/named/',
    '@site/content/01-learn/named.md': '/ui/01-learn/named/',
    '../../img/beside.png': attached('beside.png'),
    '/vitepress.png': attached('vitepress.png'),
    '/img/docusaurus.png': attached('docusaurus.png'),
    '@site/static/img/docusaurus.png': attached('docusaurus.png'),
    'pathname:///terms.pdf': attached('terms.pdf'),
    '~/assets/starlight.png': attached('starlight.png'),
    '/astro.png': '/ui/astro.png',
    '@site/.env': '@site/.env',
    '/../.env': '/ui/../.env',
    '/blog/2020/learn/start': '/ui/blog/2020/learn/start',
  };
  const from = `${site.content}/01-learn/02-start.md`;
  const resolved = Object.keys(links).map((link) => [link, resolveLink(site, from, link)]);
  expect(Object.fromEntries(resolved)).toEqual(links);
});

test('an anchor that differs from one heading only in punctuation leads to it', () => {
  const headings = [
    'lamp.colour',
    'Café',
    'Q & A',
    'Again',
    'Again',
    '1. Begin',
    'a.b-c',
    'a-b.c',
    'x.y',
  ];
  const site = sampleSite({
    'a.md': `${headings.map((text) => `## ${text}\n`).join('')}\n<p id="x-y"></p>\n\n\`\`\`\n## in.code\n\`\`\``,
    'b.md': '',
  });
  const anchors = {
    'lamp-colour': 'lampcolour',
    'lamp.colour': 'lampcolour',
    cafe: 'caf%C3%A9',
    'q-a': 'q--a',
    again_1: 'again-1',
    '_1-begin': '1-begin',
    'a-b-c': 'a-b-c',
    'x-y': 'x-y',
    'in-code': 'in-code',
  };
  for (const [typed, id] of Object.entries(anchors)) {
    expect(resolveLink(site, `${site.content}/a.md`, `#${typed}`)).toBe(`#${id}`);
    expect(resolveLink(site, `${site.content}/b.md`, `a.md?b#${typed}`)).toBe(`/a/?b#${id}`);
  }
});
