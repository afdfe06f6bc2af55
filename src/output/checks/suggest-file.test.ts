import { expect, test } from 'vitest';
import { suggestFile } from './suggest-file.ts';

const files =
  `guides/install.md guides/faq.md guides/step-1.md guides/plan.png components/tabs/index.mdx
  components/tags.md components/usage.md patterns/usage.md`.split(/\s+/);

test.each([
  ['guides/instal.md', 'guides/install.md'],
  ['guides/Install.mdx', 'guides/install.md'],
  ['guides/plan.jpg', 'guides/plan.png'],
  ['guides/paln.png', 'guides/plan.png'],
  ['install.md', 'guides/install.md'],
  ['components/tabs.md', 'components/tabs/index.mdx'],
  ['pattern/usage.md', 'patterns/usage.md'],
  ['usage.md', undefined],
  ['guides/api.md', undefined],
  ['guides/step-2.md', undefined],
  ['guides/plan.md', undefined],
  ['guides/install.png', undefined],
  ['components/tips/index.mdx', undefined],
])('%s may mean %s', (missing, meant) => {
  const found = suggestFile(
    `/site/${missing}`,
    files.map((file) => `/site/${file}`),
  );
  expect(found).toBe(meant && `/site/${meant}`);
});
