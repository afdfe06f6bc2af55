import { scratchSite } from '../support/scratch-site.ts';
import { expect, test } from '../support/test.ts';

test('a build reports every faulty page, with line and remedy and no stack trace', async () => {
  await using site = scratchSite({
    'content/a.mdx': '---\ntitle: A\n---\n\n<Example name="basik" />',
    'content/examples/basic.html': '<p>Hello</p>',
    'content/b.mdx': '# B\n\nText\n\n<Calout>Mind the gap</Calout>',
    'content/c.md': '---\ntitle: C\ndescription: Forms: a guide\n---\n',
  });
  const { status, output } = await site.tryBuild();
  expect(status).toBe(1);
  expect(output).toMatch(
    /content\/a\.mdx:5: There is no example named "basik"\.\n.*Did you mean "basic"/,
  );
  expect(output).toMatch(/content\/b\.mdx:5: <Calout> is not a known component\.\n.*"Callout"/);
  expect(output).toMatch(/content\/c\.md:3: The frontmatter is not valid YAML.*\n.*quote/);
  expect(output).not.toMatch(/^\s+at |node_modules/m);
});

test('broken links, anchors, images and ids come in one report, or as warnings', async () => {
  const files = {
    LICENSE: '',
    'content/guide.md':
      '# Guide\n\n## Set-up\n\n[a](gide.md)\n\n[b](#set-ip) and [fine](#set-up)\n\n![c](lost.png)\n\n[d][ref]\n\n[ref]: ../LICENSE',
    'content/demo.mdx':
      '# Demo\n\n<Example name="a" />\n\n<Example name="b" />\n\n<Card title="Gone" href="/gone/" />\n\n![Plan](Plann.svg)',
    'content/plan.svg': '',
    'content/examples/a.html': '<a id="pay" href="/only-for-show">Pay</a>',
    'content/examples/b.html': '<p>\n<b id="pay">Pay</b></p>',
  };
  const expected = [
    /guide\.md:5: The link "gide\.md".*\n.*Did you mean "guide\.md"/,
    /guide\.md:7: The link "#set-ip".*\n.*Did you mean "set-up"/,
    /guide\.md:9: The image "lost\.png"/,
    /guide\.md:13: The link "\.\.\/LICENSE".*\n.*editLink/,
    /demo\.mdx:7: The link "\/gone\/"/,
    /demo\.mdx:9: The image "Plann\.svg".*\n.*Did you mean "plan\.svg"/,
    /b\.html:2: The id "pay".*also at content\/examples\/a\.html:1/,
  ];
  for (const [links, expectedStatus] of [
    ['error', 1],
    ['warn', 0],
  ]) {
    await using site = scratchSite(files, { options: { links }, config: { base: '/ui' } });
    const { status, output } = await site.tryBuild();
    for (const message of expected) expect(output).toMatch(message);
    expect(output.match(/content\/\S+:\d+: /g)).toHaveLength(expected.length);
    expect(status).toBe(expectedStatus);
  }
});

test('faults that show only while pages are rendered are reported together, once each', async () => {
  await using site = scratchSite({
    'content/a.mdx': '# A\n\n<PropTable from="../chip.ts" name="Chipp" />',
    'content/window.mdx': 'import Part from "./_part.mdx"\n\n<Part />',
    'content/b.mdx': '{frontmatter.author.name}',
    'content/_part.mdx': 'Text\n\n<Example name="a" />',
    'chip.ts': 'export interface Chip { label: string }',
  });
  const { status, output } = await site.tryBuild();
  expect(status).toBe(1);
  expect(output).toMatch(/content\/a\.mdx:3: .*"Chipp".*\n.*Did you mean "Chip"/);
  expect(output).toMatch(/content\/_part\.mdx:3: .*content\/window\.mdx/);
  expect(output.match(/content\/\S+:\d+: /g)).toHaveLength(2);
  expect(output).toContain('content/b.mdx: An expression in braces failed');
  expect(output).not.toContain('Hint');
  expect(output).not.toMatch(/^\s+at |node_modules/m);
});

test('an import that leads to nothing is reported with its line', async () => {
  await using site = scratchSite({
    'content/a.mdx': '<Example name="a" />',
    'content/examples/a.tsx': '\nimport Chip from "./chipp";\nexport default () => <Chip />;',
    'content/examples/chip.ts': '',
  });
  const { status, output } = await site.tryBuild();
  expect(status).toBe(1);
  expect(output).toMatch(/content\/examples\/a\.tsx:2: The import "\.\/chipp".*\n.*"chip"\?/);
  expect(output).not.toMatch(/^\s+at |node_modules/m);
});

for (const [kind, styles, files, message] of [
  [
    'is broken',
    './a.css',
    { 'a.css': '.a { color: red }\n\n.b {' },
    /a\.css:3: This stylesheet cannot be read: Unclosed block/,
  ],
  ['has no compiler', './a.styl', { 'a.styl': '' }, /a\.styl: No compiler.*\n.*Add stylus/],
  [
    'needs Tailwind',
    './a.css',
    { 'a.css': '@tailwind utilities;' },
    /a\.css: .*Tailwind.*\n.*@tailwindcss\/vite/,
  ],
  [
    'is in no package',
    'kit/a.css',
    {},
    /astro\.config\.mjs:\d+: The examples need "kit\/a\.css".*\n.*Install/,
  ],
]) {
  test(`a stylesheet that ${kind} is reported with its file and a remedy`, async () => {
    await using site = scratchSite(
      { 'content/a.mdx': '<Example name="a" />', 'content/examples/a.html': '<p>A</p>', ...files },
      { options: { examples: { styles: [styles], vitrine: false, edit: false } } },
    );
    const { status, output } = await site.tryBuild();
    expect(output).toMatch(message);
    expect(output).not.toMatch(/^\s+at |node_modules/m);
    expect(status).toBe(1);
  });
}
