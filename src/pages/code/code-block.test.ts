import { expect, test } from 'vitest';
import { BuildCache } from '../../base/build-cache.ts';
import { pageIn } from '../../../tests/support/rendered-page.ts';
import { highlightLines } from './highlight.ts';

const fence = (info, code) => pageIn({ 'a.md': `\`\`\`\`${info}\n${code}\n\`\`\`\`` });

test.each([
  'js{2} [a b.js]',
  'js:line-numbers {2} [a b.js]',
  'js showLineNumbers {2} title="a b.js"',
  ' js hl_lines="2" title=\'a b.js\' linenums="1"',
  ' { .js .annotate title="a b.js" hl_lines="2" }',
  'js title="a b.js" mark={2}',
])('%s has a title and a marked line', async (info) => {
  const page = await fence(info, 'a;\nb;\nc;');
  expect(page.values('data-language')).toEqual(['js']);
  expect(page.texts('.vt-code-title, mark')).toEqual(['a b.js', 'b;']);
  expect(page.code).toEqual(['a;\nb;\nc;']);
  expect(page.warnings).toEqual([]);
});

test('brackets in a title are no label, and numbers can start anywhere', async () => {
  const page = await fence('js:line-numbers=7 title="[id].js"', 'a\nb');
  expect(page.texts('.vt-code-title')).toEqual(['[id].js']);
  expect(page.values('data-line')).toEqual(['7', '8']);
});

test.each([
  ['js', 'a\n// highlight-next-line\nb\nc'],
  ['jsx', 'a\n  {/* highlight-start */}\nb\n  {/* highlight-end */}\nc'],
  ['html', 'a\nb <!-- [!code highlight] -->\nc'],
  ['py', 'a\n# [!code focus]\nb\nc'],
  ['css', 'a\nb /* [!code error] */\nc'],
])('a comment in %s marks a line, and is gone', async (language, code) => {
  const page = await fence(language, code);
  expect(page.code).toEqual(['a\nb\nc']);
  expect(page.texts('mark')).toEqual(['b']);
  expect(page.twin).toContain(`${language} {2}\na\nb\nc\n`);
});

test('added and removed lines are marked, and are a diff in the twin', async () => {
  const page = await fence('js', 'a // [!code --]\nb // why [!code ++:2]\nc\n"[!code ++]" + d');
  expect([page.texts('del'), page.texts('ins')]).toEqual([['a'], ['b // why', 'c']]);
  expect(page.twin).toContain('```diff\n-a\n+b // why\n+c\n "[!code ++]" + d\n```');
});

test('Markdown that shows such comments keeps them', async () => {
  const code = '```js\n// highlight-next-line\na // [!code ++]\n```';
  expect((await fence('md', code)).code).toEqual([code]);
});

test("a block's colours do not depend on the blocks before it", async () => {
  const colours = (code, language) => highlightLines(code, language, new BuildCache());
  const both = async () => [
    await colours('```lua\nlocal a\n```', 'md'),
    await colours('html`<b>`', 'js'),
  ];
  const first = await both();
  await colours('local a', 'lua');
  await colours('a', 'ts-tags');
  expect(await both()).toEqual(first);
  expect(first[0][1]).toContain('vt-keyword');
}, 30_000);
