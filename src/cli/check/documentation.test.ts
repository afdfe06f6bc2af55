import { expect, test } from 'vitest';
import { checkSample } from '../../../tests/support/checked-sample.ts';

test('exports with no page and props with no description are warnings', async () => {
  const { lines, passed } = await checkSample({
    'src/index.ts': "export * from './Card'; export * from './others';",
    'src/Card.tsx': `export const Card = (_: {
      /** Its heading. */
      title: string; wide?: boolean; tone?: string; hidden?: boolean }) => <p />;
      export const CardHeader = (_: { level: number }) => <p />;`,
    'src/others.tsx':
      'export const Toast = () => <p />, Alert = () => <p />, Tile = () => <p />, useToast = () => 1;',
    'content/card.mdx':
      '`Tile` takes the same props.\n\n<PropTable from="src/index.ts" name="Card" omit="hidden" />',
  });
  expect(passed).toBe(true);
  expect(lines).toEqual([
    'src/Card.tsx: warning: Card has no description for: wide, tone.',
    'src/index.ts: warning: No page documents 2 exports (Alert, Toast). Run "vitrine discover".',
    '',
    'The site has no examples to check. Found 0 errors and 2 warnings.',
  ]);
});

test('a table that cannot be read is an error at its tag', async () => {
  const { errors } = await checkSample({
    'content/card.mdx': '# Card\n\n<PropTable from="./gone.json" name="hb-card" />',
  });
  expect(errors).toEqual(['content/card.mdx:3']);
});

test("a vanilla component's comment that differs from its code is a warning", async () => {
  const { lines, passed } = await checkSample({
    'content/menu.js': `/** @attr data-side - Sets the side. */
      export function menu(root) { return root.getAttribute('data-edge') ?? root.getAttribute('id'); }`,
    'content/menu.mdx': '<PropTable from="./menu.js" name="menu" show="attributes" />',
  });
  expect(passed).toBe(true);
  expect(lines.filter((line) => line.includes('warning:'))).toEqual([
    expect.stringMatching(/^content\/menu.js:1: .*"data-side", which its code does not use/),
    expect.stringMatching(/^content\/menu.js:2: .*"data-edge", which is not documented/),
  ]);
});
