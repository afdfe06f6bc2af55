import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { en } from '../../src/base/words/languages/en.ts';
import { tags } from '../../src/tags/tags.ts';
import { repository, scratchSite } from '../support/scratch-site.ts';
import { start } from '../support/start.ts';
import { expect, test } from '../support/test.ts';
import { everyTagSite } from './every-tag-site.ts';
import { referencePages } from './reference-pages.ts';

const files = { ...everyTagSite, ...referencePages };

/** Names that are the same in every language. */
const names =
  /\b(HTML|CSS|css|js|json|React|Vue|Svelte|Chromium|axe|POST|AAA?|children|open(?=\())\b/g;

const toCyrillic = (text) =>
  text.replace(/\{\w+\}|[a-z]/gi, (found) =>
    found.length > 1 ? found : String.fromCharCode(found.toLowerCase().charCodeAt(0) + 975),
  );
const words = Object.fromEntries(
  Object.entries(en).map(([key, text]) => [key, toCyrillic(text.other ?? text)]),
);

const english = (texts) => texts.filter((text) => /[a-z]{2}/i.test(text.replace(names, '')));

/** Runs in the page: all that a reader can see or hear, apart from code. */
function textsOfPage() {
  const attributes =
    'aria-label aria-description title alt placeholder data-label data-search-context';
  return [...document.querySelectorAll('*')].flatMap((element) => [
    ...attributes.split(' ').flatMap((name) => element.getAttribute(name) ?? []),
    ...(element.matches('meta[name$=description]') ? [element.content] : []),
    ...['::before', '::after'].flatMap(
      (pseudo) => getComputedStyle(element, pseudo).content.match(/".*"/) ?? [],
    ),
    ...[...element.childNodes]
      .filter(
        (node) =>
          node.nodeType === Node.TEXT_NODE && !element.closest('code, script, style, textarea'),
      )
      .map((node) => node.data),
  ]);
}

const englishIn = async (page) =>
  english((await Promise.all(page.frames().map((frame) => frame.evaluate(textsOfPage)))).flat());

const englishInMarkdown = (text) =>
  english(text.replace(/```.*?```|`.*?`|\]\(.*?\)|\[![A-Z]+\]|<!--.*?-->/gs, '').split('\n'));

let site, url;
test.describe.configure({ mode: 'default' });
test.beforeAll(async () => {
  test.setTimeout(180_000);
  // "qaa" is reserved for private use, so every word that is not given would be English.
  const options = { title: 'ميناء', lang: 'qaa', words, editLink: 'https://example.com/' };
  site = scratchSite(files, { options });
  await site.build();
  await start(process.execPath, [`${repository}/src/cli/main.ts`, 'verify'], {
    cwd: site.root,
    env: { VITRINE_FIREFOX: 'none' },
  }).finished;
  url = await site.serve();
});
test.afterAll(() => site[Symbol.asyncDispose]());

test('the site under test uses every tag', () => {
  const source = Object.values(everyTagSite).join();
  expect(tags.map(({ name }) => name).filter((name) => !source.includes(`<${name}`))).toEqual([]);
});

const pages = Object.keys(files).flatMap(
  (file) => /^content\/parts\/([\w-]+)(\/index)?\.mdx?$/.exec(file)?.[1] ?? [],
);
for (const name of pages.filter((one) => one !== 'index')) {
  test(`no English is left in the page and the twin of ${name}`, async ({ page }) => {
    await page.goto(`${url}parts/${name}/`);
    const twin = await page.locator('link[type="text/markdown"]').getAttribute('href');
    const found = [...(await englishIn(page)), ...englishInMarkdown(site.read(`dist${twin}`))];
    expect(found).toEqual([]);
  });
}

test('no English is left in the other pages, in search or in llms.txt', async ({ page }) => {
  for (const path of ['parts/', 'nowhere/', '']) {
    await page.goto(url + path);
    expect(await englishIn(page)).toEqual([]);
  }
  await page.keyboard.press('Control+k');
  for (const [query, status] of [
    ['مرحبا', words.searchCount.replace('{count}', '1')],
    ['غغغغ', words.searchNothing.replace('{query}', 'غغغغ')],
  ]) {
    await page.getByRole('combobox').fill(query);
    await expect(page.locator('.vt-search-status')).toHaveText(status);
    expect(await englishIn(page)).toEqual([]);
  }
  expect(englishInMarkdown(site.read('dist/llms.txt'))).toEqual([]);
  expect(site.read('dist/parts/keyboard-table/index.html')).toContain(
    words.keyboardPassed.replace('{runs}', 'Chromium (HTML)'),
  );
});

test('no English is left in what scripts write', async ({ page }) => {
  const sentences = Object.values(en)
    .flatMap((text) => (text.other ?? text).split(/\{\w+\}/))
    .filter((piece) => /(\w+ ){3}\w/.test(piece));
  const scripts = globSync('dist/**/*.js', {
    cwd: site.root,
    absolute: true,
    ignore: ['dist/pagefind'],
  })
    .map((file) => readFileSync(file, 'utf8'))
    .join();
  expect(sentences.filter((piece) => scripts.includes(piece))).toEqual([]);

  await page.goto(`${url}parts/example/`);
  const example = page.locator('.vt-example').first();
  for (const [name, sign] of [
    ['إرسال', '.vt-held:not(:empty)'],
    [words.copy, '.vt-announcer:not(:empty)'],
    [words.reset, `.vt-announcer:text-is("${words.exampleReset}")`],
    [words.edit, '.vt-editor-frame'],
  ]) {
    await example.getByRole('button', { name, exact: true }).click();
    await page.locator(sign).waitFor({ state: 'attached' });
    expect(await englishIn(page)).toEqual([]);
  }
});
