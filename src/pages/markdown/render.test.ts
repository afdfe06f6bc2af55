import fc from 'fast-check';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { htmlOf, sampleSite } from '../../../tests/support/sample-site.ts';
import { renderCodeBlock } from '../code/code-block.ts';

const render = (text) => htmlOf(sampleSite({ 'a.md': text }), 'a');
const ids = (html) => [...html.matchAll(/ id="([^"]*)"/g)].map((match) => match[1]);

test('.md is plain Markdown, with punctuation as typed', async () => {
  expect(await render('{a} a < b host:port --vt-space "x" <!-- note -->')).toBe(
    '<p>{a} a &lt; b host:port --vt-space "x" <!-- note --></p>\n',
  );
});

test('headings get unique, composed ids, and the title is not repeated', async () => {
  const html = await render('# Use\n\n## Use\n\n## Use\n\n# Cafe\u0301\n\n## ???');
  expect(ids(html)).toEqual(['use-1', 'use-2', 'café', 'section']);
  expect(html).not.toContain('<h1');
});

test('a fence takes a title and marked lines, and its language in any case', async () => {
  const html = await render('```JS title="a {1} <b>.js" {2}\nlet a;\nlet b;\n```');
  expect(html).toContain('<div class="vt-code-title">a {1} &lt;b&gt;.js</div>');
  expect(html.match(/<mark>.*<\/mark>/g)).toEqual([
    '<mark><span class="vt-keyword">let</span> b;</mark>',
  ]);
});

test('an unknown language is shown plain, with a warning', async () => {
  const site = sampleSite({ 'a.md': '---\ntitle: A\n---\n\n```klingon\n<a>\n```' });
  expect(await htmlOf(site, 'a')).toContain('<code>&lt;a&gt;</code>');
  expect(site.warnings).toEqual([expect.stringMatching(/^content\/a\.md:5: .*"klingon"/)]);
});

test('highlighting never changes the text', async () => {
  const { tools, settings } = sampleSite({});
  const unit = fc.constantFrom(...'<>&"\'`/{}= \n\tab', '</code>', '&amp;', 'é');
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit, maxLength: 60 }),
      fc.constantFrom('html', 'tsx', 'text'),
      async (code, language) => {
        const block = parseDocument(
          await renderCodeBlock(code, { language, marked: [[2, 3]] }, tools.cache, settings.words),
        );
        expect(DomUtils.textContent(DomUtils.getElementsByTagName('code', block))).toBe(code);
      },
    ),
    { seed: 1 },
  );
});

test("GitHub's alerts become callouts, and other quotations stay", async () => {
  const html = await render(
    '> [!WARNING]\n> Mind [the gap](/a).\n>\n> | A |\n> |---|\n> | 1 |\n\n> [!OTHER]\n> Text',
  );
  expect(html).toMatch(
    /vt-callout-warning.*<svg.*Warning<\/p><div><p>Mind <a href="\/a\/">the gap.*vt-table.*<blockquote>\s*<p>\[!OTHER\]/s,
  );
});

test('a tag that is mentioned and never closed does not swallow the page', async () => {
  const html = await render('# A\n\nSet the <title> or a <script> tag.\n\n## Next');
  expect(html).toContain('Set the &lt;title&gt; or a &lt;script&gt; tag.');
  expect(ids(html)).toEqual(['next']);
});

test("an anchor that repeats a heading's id makes no duplicate", async () => {
  const html = await render(
    '# Top\n<a id="top"></a>\n\n## After\n<a id="after"></a>\n\n<a id="before"></a>\n\n## Before\n\n## <a id="in"></a>In\n\n## <a id="old"></a>New',
  );
  expect(ids(html)).toEqual(['after', 'before', 'before-1', 'in', 'new', 'old']);
});
