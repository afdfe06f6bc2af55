import { collectErrors } from '../support/page-checks.ts';
import { scratchSite } from '../support/scratch-site.ts';
import { expect, test } from '../support/test.ts';

test.describe.configure({ mode: 'default' });

const prose = `<h3>Title</h3><p>Text, <a href="#x">link</a>, <code>code</code>, <kbd>K</kbd> and <strong>more</strong></p>
<ul><li>Item</li></ul><blockquote>Quote</blockquote><hr><table><tr><th>A</th><td>1</td></tr></table>
<pre>pre</pre><button type="button">Go</button><input aria-label="Name"><details><summary>More</summary></details>`;

let site, url, output;

test.beforeAll(async () => {
  site = scratchSite(
    {
      'content/C# 100%/index.mdx': `# Demos

<Example name="prose" />

<Example name="script" />

<Example name="element" />

<Example name="global" frame />

<Example name="browser only" />

<div class="gap" style="height: 200rem" />

<Example name="late" />
`,
      'content/C# 100%/examples/prose.html': prose,
      'content/C# 100%/examples/script.html': `<output id="runs"></output><img src="dot.svg" alt="Dot">
<script type="module">import { word } from './word.ts'; runs.append(word);</script>`,
      'content/C# 100%/examples/element.html':
        '<x-tide></x-tide><script type="module" src="./tide.js"></script>',
      'content/C# 100%/examples/tide.js': `customElements.define('x-tide', class extends HTMLElement {});
document.querySelector('x-tide').append('Ebb');`,
      'content/C# 100%/examples/word.ts': 'export const word: string = "ran";',
      'content/C# 100%/examples/dot.svg':
        '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
      'content/C# 100%/examples/script.tsx': Buffer.from(
        '\uFEFFexport default () => <p>Café</p>;\r\n',
        'utf16le',
      ),
      'content/C# 100%/examples/global.tsx': `import './global.css';
export default () => <details><summary>Open</summary><p className="tall">Tall</p></details>;`,
      'content/C# 100%/examples/global.css':
        'h1, summary { color: rgb(200, 0, 0) } .tall { height: 500px }',
      'content/C# 100%/examples/browser only.tsx':
        'export default () => <p>Width {globalThis.document.documentElement.clientWidth}</p>;',
      'content/C# 100%/examples/late.tsx': `import { useId, useState } from 'react';
export default function Late() {
  const [on, setOn] = useState(false);
  return <button type="button" id={useId()} onClick={() => setOn(true)}>{on ? 'On' : 'Off'}</button>;
}`,
    },
    { config: { base: '/some/base' } },
  );
  output = await site.build();
  url = await site.serve();
});
test.afterAll(() => site[Symbol.asyncDispose]());

const path = 'c-sharp-100-percent';
const example = (page, name) => page.locator(`[data-example="${name}"]`);

test('a demo has the same computed styles on its page as alone', async ({ page }) => {
  const styles = (demo) =>
    demo.evaluate((root) => {
      root.style.width = '400px';
      return [...root.querySelectorAll('*')].flatMap((element) => {
        const style = getComputedStyle(element);
        return [...style]
          .filter((name) => !name.startsWith('--'))
          .map((name) => `${element.tagName} ${name}: ${style.getPropertyValue(name)}`);
      });
    });
  await page.goto(`${url}examples/${path}/prose/html/`);
  const alone = await styles(page.locator('.vt-demo'));
  await page.goto(`${url}${path}/`);
  expect(await styles(example(page, 'prose').locator('.vt-demo'))).toEqual(alone);
});

test('an HTML example runs its script once for each showing, and finds its files', async ({
  page,
}) => {
  const errors = collectErrors(page);
  await page.goto(`${url}${path}/`);
  const block = example(page, 'script');
  await expect(block.locator('output')).toHaveText('ran');
  await expect(block.getByRole('img', { name: 'Dot' })).toHaveJSProperty('naturalWidth', 7);
  await block.getByRole('tab', { name: 'React' }).click();
  await expect(block.locator('.vt-demo')).toHaveText('Café');
  await block.getByRole('tab', { name: 'HTML' }).click();
  await expect(block.locator('output')).toHaveText('ran');
  expect(errors).toEqual([]);
});

test('Reset runs a linked script again, even one that defines a custom element', async ({
  page,
}) => {
  await page.goto(`${url}${path}/`);
  const block = example(page, 'element');
  await expect(block.locator('[data-ready] x-tide')).toHaveText('Ebb');
  await block.getByRole('button', { name: 'Reset' }).click();
  await expect(block.locator('[data-ready] x-tide')).toHaveText('Ebb');
});

test('a frame keeps its styles in, fits its content and follows the theme', async ({ page }) => {
  await page.goto(`${url}${path}/`);
  const iframe = example(page, 'global').locator('iframe');
  const summary = iframe.contentFrame().getByText('Open');
  const height = async () => (await iframe.boundingBox()).height;
  await iframe.scrollIntoViewIfNeeded();
  await expect(summary).toHaveCSS('color', 'rgb(200, 0, 0)');
  await expect(page.getByRole('heading', { level: 1 })).not.toHaveCSS('color', 'rgb(200, 0, 0)');

  await expect.poll(height).toBeLessThan(200);
  await summary.click();
  await expect.poll(height).toBeGreaterThan(500);
  await summary.click();
  await expect.poll(height).toBeLessThan(200);

  await page.getByRole('button', { name: 'Dark theme' }).click();
  await expect(summary).toHaveCSS('color-scheme', 'dark');
});

test('a React-only example is served as HTML, and hydrates when it comes into view', async ({
  page,
}) => {
  const errors = collectErrors(page);
  await page.goto(`${url}${path}/`);
  const demo = example(page, 'late').locator('.vt-demo');
  await expect(demo).toHaveText('Off');
  await expect(demo).not.toHaveAttribute('data-ready');
  await demo.scrollIntoViewIfNeeded();
  await expect(demo).toHaveAttribute('data-ready');
  await demo.getByRole('button').click();
  await expect(demo).toHaveText('On');
  expect(errors).toEqual([]);
});

test('an example that needs a browser still runs, after a warning', async ({ page }) => {
  expect(output).toContain('browser only.tsx: This example needs a browser');
  await page.goto(`${url}examples/${path}/browser-only/react/`);
  await expect(page.getByText('Width 1280')).toBeVisible();
});
