import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BuildCache } from './build-cache.ts';
import { CacheFolder } from './cache/cache-folder.ts';

/** Returns a function that runs one build's steps, with the cache that the last one saved. */
function builds() {
  const folder = mkdtempSync(`${tmpdir()}/vitrine-`);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return async (steps) => {
    const cache = new BuildCache(new CacheFolder(folder));
    const result = await steps(cache);
    cache.save();
    return result;
  };
}

test('a result is reused only while its questions get the same answers', async () => {
  const build = builds();
  const make = vi.fn(async ({ urlOf }) => `<a href="${await urlOf('fees.md')}">`);
  const linking = (url) => (cache) =>
    cache.rememberAsking(['page'], { urlOf: async () => url }, make);
  await build(linking('/fees/'));
  expect(await build(linking('/fees/'))).toBe('<a href="/fees/">');
  expect(make).toHaveBeenCalledOnce();
  expect(await build(linking('/dues/'))).toBe('<a href="/dues/">');
});

test('inputs that JSON would write alike are told apart', async () => {
  const cache = new BuildCache();
  const inputs = [new Map([[1, 'a']]), new Map([[1, 'b']]), new Set('a'), /a/, /b/];
  for (const input of inputs) expect(await cache.remember([input], async () => input)).toBe(input);
});

test('results that builds no longer use are dropped, the oldest first', async () => {
  const build = builds();
  const make = vi.fn(async () => 'made');
  const using = (input) => (cache) => cache.remember([input], make);
  for (const input of [1, 2, 3, 4, 2]) await build(using(input));
  expect(make).toHaveBeenCalledTimes(4);
  await build(using(1));
  expect(make).toHaveBeenCalledTimes(5);
});
