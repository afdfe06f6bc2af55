import { describe, expect, test } from 'vitest';
import { sampleSite } from '../../../tests/support/sample-site.ts';
import { faultsIn, formats, pageIn } from '../../../tests/support/rendered-page.ts';

const files = {
  'code/tide.js':
    'one();\nfunction f() {\n  // #region rise\n  two();\n  // #endregion\n}\n// --8<-- [start:fall]\nthree();\n// --8<-- [end:fall]\n',
  'parts/text.md':
    '---\ntitle: Text\n---\n\n## First\n\nSee [b](./b.md) {x} <br>\n\n## Second {#two}\n\n:::tip\nInside\n:::\n',
  'parts/b.md': 'Bee',
};

describe.each(formats)('in .%s', (format) => {
  const read = (text, more) => pageIn({ ...files, [`a.${format}`]: text, ...more });

  test.each([
    ['<<< @/code/tide.js#rise', 'two();'],
    ['- Item\n\n  <<< ./code/tide.js#rise{1 ts:line-numbers} [Rise]', 'two();'],
    ['```js\n<!--@include: ./code/tide.js{,1}-->\n```', 'one();'],
    ['```js\n--8<-- "content/code/tide.js:fall"\n```', 'three();'],
    ['=== "A"\n    ```js\n    --8<-- "code/tide.js:1:1,4:4"\n    ```', 'one();\n  two();'],
  ])('%j lists a part of a file', async (text, code) => {
    const page = await read(text);
    expect(page.code).toEqual([code]);
    expect(page.twin).toContain(code.split('\n')[0]);
  });

  test.each([
    '<!--@include: ./parts/text.md-->',
    '--8<-- "parts/text.md"',
    '--8<--\nparts/text.md\n; none.md\n--8<--',
  ])('%j is as if the text were in the page', async (include) => {
    const page = await read(`# A\n\n## First\n\n${include}`);
    expect(page.values('id')).toEqual(['first', 'first-1', 'two']);
    expect(page.values('href', 'p a')).toEqual(['/parts/b/']);
    expect(page.text).toMatch(/^First ?First ?See b \{x\} ?Second ?Tip ?Inside$/);
    expect(page.twin).toMatch(
      /\[b\]\(\/parts\/b\/\).*## Second \{#two\}\n\n\*\*Tip\*\*\n\nInside/s,
    );
  });

  test('an include takes the section under a heading, and can stand in a sentence', async () => {
    const page = await read(
      'A <!-- @include: ./parts/b.md --> flew.\n\n<!--@include: ./parts/text.md#two-->',
    );
    expect(page.text).toMatch(/^A Bee flew\. ?Tip ?Inside$/);
  });

  test('code that shows the syntax stays as typed', async () => {
    const shown = '<!--@include: ./parts/b.md-->\n--8<-- "none.md"';
    const page = await read(`\`<!--@include: ./none.md-->\`\n\n\`\`\`md\n${shown}\n\`\`\``);
    expect(page.code).toEqual([shown]);
    expect(page.warnings).toEqual([]);
  });

  test.each(formats)('a .%s partial is as if it were written in the page', async (end) => {
    const page = await read(
      `import Part from './parts/_part.${end}';\n\n# A\n\n## Use\n\nOwn[^1] [x].\n\n<Part who="Ada" />\n\n<Part who="Bo" />\n\n[^1]: Own note.\n\n[x]: /own`,
      {
        [`parts/_part.${end}`]:
          '## Use\n\nHello, {props.who}[^1] [x].\n\n[^1]: Shared note.\n\n[x]: b.md',
      },
    );
    expect(page.values('id', 'h2[id^=use]')).toEqual(['use', 'use-1', 'use-2']);
    expect(new Set(page.values('id')).size).toBe(page.values('id').length);
    expect(page.texts('[data-footnotes] li').map((text) => text.split('.')[0])).toEqual([
      'Own note',
      'Shared note',
      'Shared note',
    ]);
    expect(page.values('href', 'p > a:not([data-footnote-backref])')).toEqual([
      '/own',
      '/parts/b/',
      '/parts/b/',
    ]);
    expect(page.twin).toMatch(/Hello, Ada.*Shared note.*Hello, Bo/s);
    expect(page.twin).not.toContain('import');
  });
});

test("a partial's expressions get its own props, frontmatter and children", async () => {
  const page = await pageIn({
    'a.mdx': "import P from './_p.mdx';\n\nexport const n = 2;\n\n<P n={n + 1}>\n  *Child*\n</P>",
    '_p.mdx':
      '---\nunit: m\n---\n\n<b title={props.n}>{props.n * 2} {frontmatter.unit}</b>\n\n{props.children}',
  });
  expect(page.texts('b[title="3"], em')).toEqual(['6 m', 'Child']);
});

test('a partial in a sentence adds no paragraph', async () => {
  const page = await pageIn({
    'a.mdx': "import V from './_v.mdx';\n\nVersion <V /> is out.",
    '_v.mdx': '**2**\n',
  });
  expect(page.texts('p')).toEqual(['Version 2 is out.']);
});

test('indented code and autolinks in a .md partial mean the same in an MDX page', async () => {
  const page = await pageIn({
    'a.mdx': "import P from './_p.md';\n\n<P />",
    '_p.md': '<https://example.com> List<T> <!-- no -->\n\n    a {b}\n\nimport duty',
  });
  expect(page.code).toEqual(['a {b}']);
  expect(page.texts('p')).toEqual(['https://example.com List<T>', 'import duty']);
});

test("MkDocs's base_path and auto_append are followed", async () => {
  const page = await pageIn({
    '../mkdocs.yml':
      'x: !!python/name:a.b\nmarkdown_extensions:\n  - toc\n  - pymdownx.snippets:\n      base_path: [parts]\n      auto_append: [links.md]',
    '../parts/links.md': '[sea]: https://example.com/',
    '../parts/hello.md': 'Hello, [sea].',
    'a.md': '!!! note "At [sea]"\n    --8<-- "hello.md"',
  });
  expect(page.texts('.vt-block-title a')).toEqual(['sea']);
  expect(page.html).toContain('Hello, <a href="https://example.com/">sea</a>.');
});

test.each([
  [
    '<<< ./code/tid.js',
    /a\.md:3: There is no file "\.\/code\/tid\.js".*\n.*Did you mean "tide\.js"/,
  ],
  ['```js\n--8<-- "none.js"\n```', /a\.md:4: There is no file "none\.js"/],
  ['--8<-- "../../../outside.md"', /a\.md:3: .*\n.*cannot lead out/],
  ['<<< ./code/tide.js#rose', /a\.md:3: .*no part called "rose".*\n.*"rise"/],
  ['<!--@include: ./parts/b.md{4,5}-->', /a\.md:3: There is nothing from line 4/],
  ['<!--@include: ./loop.txt-->', /loop\.txt:2: .*a\.md → content\/loop\.txt → content\/a\.md/],
])('%j is a fault with its place', (text, message) => {
  const faults = faultsIn({
    ...files,
    'a.md': `# A\n\n${text}`,
    'loop.txt': 'A\n<!--@include: ./a.md-->',
  });
  expect(faults).toEqual([expect.stringMatching(message)]);
});

test('a fault in a partial is reported in the partial', () => {
  expect(
    faultsIn({
      'a.mdx': "import P from './_p.mdx';\n\n<P />\n\n{late}",
      '_p.mdx': '---\na: 1\n---\n\n{lost}',
    }),
  ).toEqual([
    expect.stringMatching(/^content\/_p\.mdx:5: /),
    expect.stringMatching(/^content\/a\.mdx:5: /),
  ]);
});

test('a .md partial is not listed, and can be imported as Astro names it', async () => {
  const files = {
    'a.mdx': "# A\nimport { Content } from './_p.md';\n\n<Content />",
    '_p.md': '[A](a.mdx)',
  };
  expect((await pageIn(files)).values('href')).toEqual(['/a/']);
  expect(sampleSite(files).pages.get('_p').hidden).toBe(true);
});
