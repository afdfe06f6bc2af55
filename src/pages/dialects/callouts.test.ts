import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sampleSite } from '../../../tests/support/sample-site.ts';
import { faultsIn, formats, pageIn } from '../../../tests/support/rendered-page.ts';

describe.each(formats)('in .%s', (format) => {
  const read = (text, options) => pageIn({ [`a.${format}`]: text, 'b.md': '' }, options);

  test.each([
    [':::note\nBody\n:::', 'note', 'Note'],
    ['::: tip\n\nBody\n\n:::', 'tip', 'Tip'],
    [':::caution Mind the *gap*\nBody\n:::', 'warning', 'Mind the gap'],
    [':::danger[Use `a<b>` or {c]\nBody\n:::', 'danger', 'Use a<b> or {c'],
    [':::info[1. Tides]{#tides .wide}\nBody\n:::', 'note', '1. Tides'],
    [':::note{title="Tides"}\nBody\n:::', 'note', 'Tides'],
    [':::WARNING  \n\tBody\n:::  ', 'warning', 'Warning'],
    ['::: tip\nBody:::', 'tip', 'Tip'],
    [':::tip Body :::', 'tip', 'Tip'],
    ['!!! bug\n    Body', 'danger', 'Bug'],
    ['!!! hint inline end "Say "when""\n\n\tBody', 'tip', 'Say "when"'],
    ['!!! note Left unquoted\n    Body', 'note', 'Left unquoted'],
    ['/// admonition | Tides\n    type: warning\n\nBody\n///', 'warning', 'Tides'],
    ['> [!TIP] Tides\n> Body', 'tip', 'Tides'],
  ])('%j is a callout', async (text, type, title) => {
    const page = await read(`Before\n${text}\n\nAfter`);
    expect(page.texts(`.vt-callout-${type}[role=note] > p.vt-block-title`)).toEqual([title]);
    expect(page.texts('.vt-callout > div')).toEqual(['Body']);
    expect(page.text.replaceAll(' ', '')).toBe(`Before${title}BodyAfter`.replaceAll(' ', ''));
    expect(page.twin).toMatch(/^# A\n\nBefore\n\n\*\*.+\*\*\n\nBody\n\nAfter\n$/);
    expect(page.warnings).toEqual([]);
  });

  test('a title can hold a link, be left out, and be in the language of the site', async () => {
    const page = await read(
      '!!! tip "See [b][x]"\n    A\n\n!!! tip ""\n    B\n\n:::danger\nC\n:::\n\n[x]: b.md',
      { lang: 'de' },
    );
    expect(page.texts('.vt-block-title')).toEqual(['See b', 'Gefahr']);
    expect(page.values('href')).toEqual(['/b/']);
    expect(page.twin).toContain('**Gefahr**');
  });

  test('details fold, and start open where that is asked for', async () => {
    const page = await read(
      '::: details\nA\n:::\n\n::: details More {open}\nB\n:::\n\n??? tip "Why"\n    C\n\n???+ note\n    D\n\n??? "Plain"\n    E',
    );
    expect(page.texts('details > summary')).toEqual(['Details', 'More', 'Why', 'Note', 'Plain']);
    expect(page.texts('details[open] > div')).toEqual(['B', 'D']);
  });

  test.each([
    '::::note\nA\n:::tip\nB\n:::\nC\n::::',
    ':::note\nA\n:::tip\nB\n:::\nC\n:::',
    '!!! note\n    A\n\n    !!! tip\n        B\n\n    C',
  ])('callouts nest: %j', async (text) => {
    const page = await read(`${text}\n\nD`);
    expect(page.texts('.vt-callout-note .vt-callout-tip > div')).toEqual(['B']);
    expect(page.texts('.vt-callout-note > div > p')).toEqual(['A', 'C']);
  });

  test('callouts stand in lists and quotations, and hold lists and code', async () => {
    const page = await read(
      '1. One\n\n   :::tip\n   - a\n     :::\n\n2. :::note\n   ```md\n   :::\n   ```\n   :::\n\n> !!! bug\n>     Quoted',
    );
    expect(page.texts('ol > li > .vt-callout > .vt-block-title')).toEqual(['Tip', 'Note']);
    expect(page.texts('.vt-callout li')).toEqual(['a']);
    expect(page.code).toEqual([':::']);
    expect(page.texts('blockquote .vt-callout > div')).toEqual(['Quoted']);
    expect(page.twin).toContain('2. **Note**\n\n   ```md');
  });

  test('text with colons, and all code, stays as typed', async () => {
    const prose = [
      'At 10:30:15 on db:5432, std::vector, a :::b and ::1.',
      '!!! What a day',
      '??? no idea',
      '=== 3',
      '`:::note` or `a {#b}`',
    ];
    const code = ':::note\n!!! tip\n    A\n=== "B"\n<<< ./none.js\n## C {#c}\n:::';
    const page = await read(`${prose.join('\n\n')}\n\n~~~text\n${code}\n~~~`);
    expect(page.texts('p')).toEqual(prose.map((one) => one.replaceAll('`', '')));
    expect(page.code).toEqual([code]);
    expect(page.warnings).toEqual([]);
  });

  test('what is not supported gets one warning for its kind, and keeps its text', async () => {
    const page = await read(
      '---\ntitle: A\n---\n\n:::recipe\nOne\n:::\n\n!!! pied-piper\n    Two\n\n::: harbour.tides\n\n:::tip\nThree',
    );
    expect(page.text).toMatch(/Recipe.*One.*Pied-piper.*Two.*::: harbour\.tides.*Three/);
    expect(page.warnings).toEqual([
      expect.stringMatching(/^content\/a\.mdx?:5: .*2 places.*: boxes of an unknown type/),
      expect.stringMatching(/^content\/a\.mdx?:12: .*API docs/),
      expect.stringMatching(/^content\/a\.mdx?:14: .*never closed/),
    ]);
  });

  test('a warning after a callout has the right line', async () => {
    const { warnings } = await read(':::note\nA\n:::\n\n!!! tip\n\n    ```klingon\n    a\n    ```');
    expect(warnings).toEqual([expect.stringMatching(/^content\/a\.mdx?:7: /)]);
  });
});

test('faults in MDX have the lines that they were written on', () => {
  const before = ':::note\nA\n:::\n\n';
  expect(
    faultsIn({ 'a.mdx': `${before}:::tip\n{lost}\n\n<Exmaple />\n:::`, 'b.mdx': `${before}a <1` }),
  ).toEqual([
    expect.stringMatching(/^content\/a\.mdx:6: .*"lost"/),
    expect.stringMatching(/^content\/a\.mdx:8: <Exmaple>/),
    expect.stringMatching(/^content\/b\.mdx:5: This is not valid MDX/),
  ]);
});

test('indented code, comments and <pre> stay as typed', async () => {
  const page = await pageIn({
    'a.md': '    :::note\n    A\n    :::\n\n<pre>\n!!! tip\n    B\n</pre>\n\n<!--\n:::tip\n-->',
  });
  expect(page.texts('pre')).toEqual([':::note A :::', '!!! tip B']);
  expect(page.texts('.vt-callout')).toEqual([]);
});

test('no mix of markers loses a word', () => {
  const marker = fc.constantFrom(
    ':::note',
    '::: code-group',
    '::::tip',
    ':::',
    '!!! note',
    '=== "T"',
    '/// tip',
    '///',
    '```',
    '',
    '<Tabs>',
    '</Tabs>',
    '<TabItem value="v">',
    '</TabItem>',
    'word',
    'word',
  );
  const line = fc.tuple(fc.constantFrom('', '', '  ', '    ', '- ', '> '), marker);
  const pages = fc.sample(fc.array(line, { maxLength: 12 }), { numRuns: 300, seed: 1 });
  const texts = pages.map((lines) => lines.map((parts) => parts.join('')).join('\n'));
  const site = sampleSite(Object.fromEntries(texts.map((text, index) => [`${index}.md`, text])));
  for (const [index, text] of texts.entries()) {
    expect(site.pages.get(`${index}`).source.body.match(/word/g), text).toEqual(
      text.match(/word/g),
    );
  }
});
