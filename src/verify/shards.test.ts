import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sampleSite } from '../../tests/support/sample-site.ts';
import { BuildFiles } from './cache/fingerprints.ts';
import { checksOf, planPages } from './plan.ts';
import { mergeShards, parseShard, readShards, shareOf, writeShard } from './shards.ts';

const pageOf = (path, keys) => ({
  path,
  table: { rows: [{ keys, example: 'a', given: [], expect: [] }] },
  barePages: ['a/html', 'a/react', 'b/html'].map((name) => ({
    example: name[0],
    path: `${path}/${name}`,
  })),
});
const pages = planPages({ base: '/', pages: [pageOf('x', ['1', '2']), pageOf('y', ['1'])] });

test.each([1, 2, 3, 9])('%i shards run each check once, and keep an example together', (total) => {
  const shares = Array.from({ length: total }, (_, index) =>
    checksOf(shareOf(pages, { number: index + 1, total })),
  );
  const idsOf = (checks) => checks.map(({ id }) => id).sort();
  expect(idsOf(shares.flat())).toEqual(idsOf(checksOf(pages)));
  expect(
    shares.filter((share) => share.some(({ barePage }) => barePage.path.startsWith('x/a'))),
  ).toHaveLength(1);
});

test.each(['0/4', '5/4', '1/0', '2', '1/2/3', 'a/b', '-1/2', '1.5/2'])(
  '"%s" is no shard',
  (text) => {
    expect(() => parseShard(text)).toThrow('such as --shard 1/4');
  },
);

test('in a merge, a failure stands against a pass, and a damaged file is named', () => {
  const { root } = sampleSite({});
  const merge = () => mergeShards(readShards([root]), pages, new BuildFiles(root, '/'));
  expect(merge).toThrow('no results of shards');

  const [check] = checksOf(pages);
  const files = [['No.'], []].map((problems, index) =>
    writeShard(root, {
      number: index + 1,
      total: 3,
      browsers: ['chromium'],
      results: [{ id: check.id, browser: 'chromium', loaded: {}, problems }],
    }),
  );
  expect(merge().results.of(check, 'chromium').problems).toEqual(['No.']);
  expect(merge().gaps).toEqual(['Shard 3/3 is missing.']);
  writeFileSync(files[0], '{"content":');
  expect(merge).toThrow(/shard-1-of-3.*damaged/);
});
