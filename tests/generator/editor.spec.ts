import { expect, test } from '@playwright/test';
import { createHash } from 'node:crypto';
import { themeScript } from '../../src/base/ui/theme-script.ts';
import { scratchSite } from '../support/scratch-site.ts';

const hash = createHash('sha256').update(themeScript).digest('base64');
const policy = `default-src 'self'; script-src 'self' blob: 'sha256-${hash}'; img-src 'self' data:`;

const html = `<style>/* @import "gone.css"; */ @import url(ebb.css); p { color: var(--ebb) }</style>
<p>Waiting</p>
<script type="module">
  import { word } from './word.js';
  document.querySelector('.vt-demo p').textContent = word;
</script>`;
const react = `import { useState } from 'react';
import { word } from './word.js';
import './tide.css';
export default function Tide() {
  const [count, setCount] = useState<number>(0);
  return <button className="tide" onClick={() => setCount(count + 1)}>{word} {count}</button>;
}`;
const files = {
  'content/index.mdx': '---\ntitle: Home\n---\n\n<Example name="tide" />',
  'content/odd.mdx': '---\ntitle: Odd\n---\n\n<Example name="odd" />',
  'content/examples/tide.html': html,
  'content/examples/tide.tsx': react,
  'content/examples/ebb.css': 'p { --ebb: rgb(1, 2, 3) }',
  'content/examples/tide.css': '.tide { color: rgb(4, 5, 6) }',
  'content/examples/word.js': 'export const word = "Ebb";',
  'content/examples/odd.html': '<script type="module">import "./waits.js";</script>',
  'content/examples/waits.js': `import word from 'virtual:word';
    const { later } = await import('./later.js');
    document.querySelector('.vt-demo').append(later + word + ENDING);`,
  'content/examples/later.js': 'export const later = "Odd, ";',
};

let site;
test.beforeAll(() => {
  const plugins = `[{
    name: 'word',
    resolveId: (id) => (id === 'virtual:word' ? id : undefined),
    load: (id) => (id === 'virtual:word' ? 'export default "from a "' : undefined),
  }]`;
  site = scratchSite(files, {
    config: { base: '/docs', vite: { define: { ENDING: '"plugin"' } } },
    plugins,
  });
});
test.afterAll(() => site[Symbol.asyncDispose]());

async function edit(page, url) {
  await page.goto(url);
  await page.getByRole('button', { name: 'Edit' }).click();
  const frame = page.frameLocator('.vt-editor-frame');
  await expect(frame.getByText('Ebb')).toHaveCSS('color', 'rgb(1, 2, 3)', { timeout: 15_000 });
  await page.getByRole('tab', { name: 'React' }).click();
  await frame.getByRole('button', { name: 'Ebb 0' }).click();
  await expect(frame.getByRole('button', { name: 'Ebb 1' })).toHaveCSS('color', 'rgb(4, 5, 6)');
  return frame;
}

/** The example needs the site's own Vite plugin and settings, a late import and top-level await. */
async function editWithPlugin(page, url) {
  await page.goto(`${url}odd/`);
  await page.getByRole('button', { name: 'Edit' }).click();
  const result = page.frameLocator('.vt-editor-frame').getByText('Odd, from a plugin');
  await expect(result).toBeVisible({ timeout: 15_000 });
}

test('edited code runs under a base and a strict policy @firefox', async ({ page }) => {
  await site.build();
  const url = await site.serve({ 'Content-Security-Policy': policy });
  await editWithPlugin(page, url);
  const frame = await edit(page, url);
  const code = page.getByRole('textbox', { name: /code of the tide example/ });
  const error = page.locator('.vt-editor-error:visible');

  for (const [text, message] of [
    ['\nconst = 1', /^Line 2: SyntaxError/],
    ['let a;\n\nlet a;', /^Line 3: SyntaxError/],
    ['export const a = 1', /no default export/],
    ['import "kelp"', /Cannot import "kelp"/],
    ['import { Kelp } from "vitrine/react"; export default () => <Kelp />', /named "Kelp"/],
    ['export default () => {\nthrow Error("<b>Aground</b>") }', 'Line 2: Error: <b>Aground</b>'],
  ]) {
    await code.fill(text);
    await expect(error).toHaveText(message);
  }
  await code.fill('export default () => <p>Mended</p>');
  await expect(frame.getByText('Mended')).toBeVisible();
  await expect(error).toHaveCount(0);

  await page.getByRole('tab', { name: 'HTML' }).click();
  await expect(code).toHaveValue(html);
  await code.fill('<p>\n<script>parent.document.title = "Reached"</script>');
  await expect(error).toHaveText(/^Line 2: SecurityError/);
  await code.fill(`<button popovertarget="note">Open</button>
    <div popover id="note">${'Swell<br>'.repeat(20)}</div>`);
  await frame.getByRole('button', { name: 'Open' }).click();
  await expect
    .poll(async () => (await page.locator('.vt-editor-frame').boundingBox()).height)
    .toBeGreaterThan(480);
});

test('edited code runs in the dev server', async ({ page }) => {
  const { url } = await site.dev();
  await edit(page, url);
  await editWithPlugin(page, url);
});
