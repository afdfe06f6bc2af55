import { describe, expect, test } from 'vitest';
import { formats, pageIn } from '../../../tests/support/rendered-page.ts';

describe.each(formats)('in .%s', (format) => {
  const read = (text) => pageIn({ [`a.${format}`]: text });

  test.each([
    '## Tides {#sea}',
    '## Tides{#sea}',
    '## Tides { #sea }',
    '## Tides {: #sea }',
    '## Tides {#sea} ##',
    '## Tides {/* #sea */}',
    '## Tides <!-- #sea -->',
    'Tides {#sea}\n---',
  ])('%j has that id', async (heading) => {
    const page = await read(`# A\n\n## Sea\n\n${heading}`);
    expect(page.values('id')).toEqual(['sea-1', 'sea']);
    expect(page.texts('#sea')).toEqual(['Tides']);
    expect(page.twin).toContain('Tides {#sea}');
  });

  test("the title's id is kept, and is no part of the title", async () => {
    const page = await read('# Tides {#top-of-tides}\n\n## `a {#b}`');
    expect(page.title).toBe('Tides');
    expect(page.values('id')).toEqual(['top-of-tides', 'a-b']);
  });

  test.each([
    ['**注意：**熱いです。', 'strong', '注意：'],
    ['これは**「重要」**です。', 'strong', '「重要」'],
    ['**注意：**熱い**です**', 'strong', '注意：,です'],
    ['请看*《书》*和~~“旧”~~的', 'em, del', '《书》,“旧”'],
    ['**스크립트(script)**는', 'strong', '스크립트(script)'],
    ['使用**`code`**吧', 'strong', 'code'],
    ['**注意：**abc `は**「`', 'strong, code', '注意：,は**「'],
    ['は\\*\\*「重要」\\*\\*で a**(b)**c', 'strong', ''],
  ])('%s has its emphasis', async (text, selector, expected) => {
    const page = await read(text);
    expect(page.texts(selector).join()).toBe(expected);
    expect(page.twin).toContain(text);
  });

  test('an attribute list gives its id and sizes, and the rest is reported', async () => {
    const page = await read('[Go](/x){ .button #go } ![Sea](/s.png){ width="30" }');
    expect(page.text).toBe('Go');
    expect([page.values('id'), page.values('width')]).toEqual([['go'], ['30']]);
    expect(page.warnings).toEqual([expect.stringContaining('attribute lists')]);
  });
});

test('an export inside an element is declared', async () => {
  const page = await pageIn({
    'a.mdx': '<div>\n\nexport const size = 4;\n\nIt is {size}.\n\n</div>',
  });
  expect(page.text).toBe('It is 4.');
});

test("Vue's scripts and components are reported, and their text is kept", async () => {
  const page = await pageIn({
    'a.md':
      '<script setup>\nimport A from "./A.vue"\n</script>\n\n# Tides <Badge text="new" />\n\n## Use <Badge>2.0</Badge>\n\n<Team :size="1">\n<template #title>Crew</template>\n</Team>\n\n[[toc]]',
  });
  expect(page.title).toBe('Tides');
  expect(page.values('id')).toEqual(['use']);
  expect(page.text).toBe('new Use 2.0 Crew');
  expect(page.warnings.map((one) => one.split(': ')[0])).toEqual([
    'content/a.md:1',
    'content/a.md:9',
    'content/a.md:13',
  ]);
});

test("MkDocs's definitions and Markdown in HTML are read", async () => {
  const page = await pageIn({
    'a.md':
      '`depth`\n\n:   In metres.\n\n    !!! note\n        Low tide\n\n<div class="grid" markdown>\n*Calm*\n</div>',
  });
  expect(page.texts('dt, dd > p, dd .vt-callout > div, .grid em')).toEqual([
    'depth',
    'In metres.',
    'Low tide',
    'Calm',
  ]);
});

test.each(formats)(
  'in .%s, a ">" on a line of its own ends a tag, and starts no quotation',
  async (format) => {
    const text = `import Tide from '@theme/Tide';\n\n<Tide\n  port="Oban"\n>\n  High water\n</Tide>\n\n> Quoted`;
    const { html } = await pageIn({ [`a.${format}`]: text });
    expect(html).toMatch(/^\s*<p>High water<\/p>\s*<blockquote>\s*<p>Quoted/);
  },
);
