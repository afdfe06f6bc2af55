import { expect, test } from 'vitest';
import { sampleSite } from '../../../tests/support/sample-site.ts';
import { loadTags } from '../../site/load-tags.ts';

const component = 'export const Chip = (props: { tone?: string }) => <b />;';
const sources = {
  'react.tsx': component,
  'solid.tsx': `import 'solid-js';\n${component}`,
  'chip.ts': 'export function chip(options: { tone?: string }) {}',
  'chip.css': '/** @cssclass chip - A chip. */\n.chip { color: red }',
};

async function frameworksOf(...attributes) {
  const page = attributes.map((one) => `<PropTable ${one} />`).join('\n\n');
  const site = sampleSite({ ...sources, 'index.mdx': page });
  return (await loadTags(site, site.pages.get(''), site.tools)).map(({ data }) => data.framework);
}

test('a table has a framework only where its source or its tag says which', async () => {
  expect(
    await frameworksOf(
      'from="./react.tsx" name="Chip"',
      'from="./solid.tsx" name="Chip"',
      'from="./chip.ts" name="chip"',
      'from="./chip.css" name="chip"',
      'from="./chip.ts" name="chip" framework="Vue"',
      'from="./react.tsx" name="Chip" framework="all"',
    ),
  ).toEqual(['React', '', '', 'HTML', 'Vue', 'all']);
});

test('an unknown framework is an error with a place and a remedy', async () => {
  await expect(frameworksOf('from="./chip.ts" name="chip" framework="raect"')).rejects.toThrow(
    /index\.mdx:1.*no framework "raect"[^]*"react"/,
  );
});
