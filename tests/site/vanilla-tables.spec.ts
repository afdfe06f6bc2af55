import { readdirSync } from 'node:fs';
import { ApiSources } from '../../src/api/api-sources.ts';
import { apiReaders } from '../../src/api/readers.ts';
import { packagePath } from '../../src/base/package-paths.ts';
import { expect, test } from '../support/test.ts';

const idParts = {
  props: '',
  classes: 'class-',
  attributes: 'attribute-',
  events: 'event-',
  methods: 'method-',
};

test("each component's page has a row for all that its source documents", async ({
  page,
  site,
}) => {
  const sources = new ApiSources(apiReaders, packagePath('.'));
  const entries = readdirSync(packagePath('components'), { withFileTypes: true });
  for (const { name: folder } of entries.filter((entry) => entry.isDirectory())) {
    const name = folder.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    const from = folder === 'button' ? 'vitrine/button.css' : `vitrine/${folder}`;
    const api = await sources.read({ from, name, show: 'all', importer: packagePath('page.mdx') });
    const wanted = Object.entries(idParts).flatMap(([list, part]) =>
      (api[list] ?? []).map((row) => `${name}-${part}${row.name.replace('*', '-')}`),
    );
    expect(api.classes.length).toBeGreaterThan(0);

    await page.goto(`${site.url}components/${folder}/`);
    const ids = await page.locator('tr[id]').evaluateAll((rows) => rows.map(({ id }) => id));
    expect(ids).toEqual(expect.arrayContaining(wanted));
  }
});
