import { expect, test, vi } from 'vitest';
import { sampleSite } from '../../../tests/support/sample-site.ts';
import { writeFiles } from '../../base/files/write-files.ts';
import { planPages } from '../plan.ts';
import { BuildFiles } from './fingerprints.ts';
import { ResultCache } from './result-cache.ts';

function keptResult(more) {
  const { root } = sampleSite({});
  const write = (files) => writeFiles(root, Object.entries(files));
  write({ 'dist/café/index.html': 'a', 'dist/other.css': 'a' });
  const files = () => new BuildFiles(`${root}/dist`, '/docs/');
  const cache = () => new ResultCache(root, files());
  const loaded = Object.fromEntries(
    ['/docs/caf%C3%A9/', '/docs/absent.css'].map((url) => [url, files().digestAt(url)]),
  );
  const result = { id: 'a', browser: 'chromium', environment: '156', loaded, origins: [], ...more };
  cache().keep(result);
  return {
    write,
    cache,
    result,
    find: (environment = '156') => cache().find(result, 'chromium', environment),
  };
}

test('a result holds while what it loaded is the same, in the same browser', () => {
  const { write, find, result } = keptResult();
  write({ 'dist/other.css': 'b' });
  expect(find()).toEqual(result);
  expect(find('157')).toBeUndefined();
});

test.each([
  ['a file that it loaded has changed', { 'dist/café/index.html': 'b' }],
  ['a file that was missing is there', { 'dist/absent.css': '' }],
  ...['', 'null', '{}', '{"digest":"a","content":{}}', '\0\0'].map((text) => [
    `its own file holds ${JSON.stringify(text)}`,
    { '.astro/verify/a.chromium.json': text },
  ]),
])('it does not when %s', (_, files) => {
  const { write, find } = keptResult();
  write(files);
  expect(find()).toBeUndefined();
});

test('nor when it loaded from another origin, or its check has gone', () => {
  expect(keptResult({ origins: ['https://example.com'] }).find()).toBeUndefined();
  const { cache, find } = keptResult();
  cache().prune([{ id: 'b' }]);
  expect(find()).toBeUndefined();
});

test('a folder that cannot be written is one warning', () => {
  const { root } = sampleSite({});
  writeFiles(root, [['.astro/verify', '']]);
  using warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const cache = new ResultCache(root, new BuildFiles(root, '/'));
  for (const id of ['a', 'b']) cache.keep({ id, browser: 'chromium' });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('cannot be kept')]]);
});

test('a check is another when its row asks for something else, but not when it is reworded', () => {
  const idOf = (more) => {
    const row = {
      keys: ['a'],
      does: 'Acts.',
      line: 1,
      example: 'a',
      given: [],
      expect: [],
      ...more,
    };
    const page = { table: { rows: [row] }, barePages: [{ example: 'a', path: 'a' }] };
    return planPages({ base: '/', pages: [page] })[0].rowChecks[0].id;
  };
  expect(idOf({ does: 'Moves.', line: 9 })).toBe(idOf());
  for (const change of [
    { keys: ['b'] },
    { unchanged: true },
    { given: [{ kind: 'press', key: 'a' }] },
  ])
    expect(idOf(change)).not.toBe(idOf());
});
