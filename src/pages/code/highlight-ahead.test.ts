import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { expect, test, vi } from 'vitest';
import { htmlOf, readSample, sampleSite } from '../../../tests/support/sample-site.ts';
import { highlightAhead } from './highlight-ahead.ts';
import { highlighterFor } from './highlighters.ts';

vi.mock('./highlighters.ts', { spy: true });

const pagesOf = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `page-${index}.md`,
      `- Item\n\n  ~~~js {1}\n  const a = ${index}; // [!code ++]\n  ~~~\n`,
    ]),
  );

test.skipIf(availableParallelism() < 2)(
  'code that another thread has highlighted is not highlighted again, and is the same',
  { timeout: 60_000 },
  async () => {
    const site = sampleSite(pagesOf(100));
    const worker = highlightAhead(site, site.tools.cache);
    worker.ref();
    await once(worker, 'exit');
    const html = await htmlOf(site, 'page-7');
    expect(highlighterFor).not.toHaveBeenCalled();
    expect(html).toBe(await htmlOf(readSample(site.settings), 'page-7'));
    expect(highlighterFor).toHaveBeenCalledOnce();
    expect(highlightAhead(site, site.tools.cache)).toBeUndefined();
  },
);

test('a small site starts no thread', () => {
  const site = sampleSite(pagesOf(3));
  expect(highlightAhead(site, site.tools.cache)).toBeUndefined();
});
