import { scratchSite } from '../support/scratch-site.ts';
import { expect, test } from '../support/test.ts';

const files = {
  'vite.config.mjs': `export default { resolve: { alias: [{ find: /^~/, replacement: import.meta.dirname + '/shared/' }] } };`,
  'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.lib.json" }] }',
  'tsconfig.lib.json':
    '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } }, "include": ["lib"] }',
  'shared/base.ts': 'export interface Base { testId?: string }',
  'lib/chip.tsx': `import type { ComponentProps } from 'react';
    import type { Base } from '~base';
    import type { Tracking } from 'not-installed';
    interface Offset { inline: number; block: number; unit: Unit; aVeryLongNameThatCannotBreakAnywhereAtAllOnAPhone: 1 }
    type Unit = 'px' | 'rem';
    type Own = { className?: string; asChild?: boolean; tone?: 'calm' | 'loud'; offset?: Offset };
    export const Chip = ({ children }: Own & Base & Tracking & ComponentProps<'b'>) => <b>{children}</b>;`,
  'content/examples/playground.tsx': `import { Chip } from '@/chip';
    export default function Demo() { return <Chip>New</Chip>; }`,
  'lib/demo.tsx': `import { Chip } from '@/chip';
    export default function Demo() { return <i><Chip /></i>; }`,
  'content/index.mdx': `# Chip

<Playground from="@lib/chip" name="Chip" />

<PropTable from="@lib/chip" name="Chip" />

<Example from="@/demo" />
`,
};

test('a table follows aliases, opens its types, and says what it is missing', async ({
  browser,
  page,
}) => {
  const config = { vite: { resolve: { alias: { '@lib': '/lib' } } } };
  await using site = scratchSite(files, { config });
  const output = await site.build();
  const url = await site.serve();
  const note = 'This table may be incomplete, as `Tracking` could not be resolved.';

  await test.step('the build warns once, and the twin has the note and the types', () => {
    expect(output.match(/\S+: The type "\w+" cannot be resolved/g)).toEqual([
      'lib/chip.tsx:3: The type "Tracking" cannot be resolved',
    ]);
    expect(site.read('dist/index.md')).toContain(note);
    expect(site.read('dist/index.md')).toContain("type Unit = 'px' | 'rem'");
    expect(site.read('dist/index.html')).not.toContain(site.root);
  });

  await test.step('a type opens by keyboard, on a phone, without scripts', async () => {
    const viewport = { width: 320, height: 640 };
    await using context = await browser.newContext({ javaScriptEnabled: false, viewport });
    const plain = await context.newPage();
    await plain.goto(url);
    await expect(plain.locator('#Chip-testId')).toBeVisible();
    await expect(plain.getByRole('main')).toContainText(note.replaceAll('`', ''));
    const definition = plain.locator('#Chip-offset pre');
    await expect(definition).toBeHidden();
    await plain.locator('#Chip-offset summary').press('Enter');
    await expect(definition).toBeVisible();
    await expect(definition).toContainText('unit: Unit;');
    expect(await definition.evaluate((one) => one.scrollWidth <= one.clientWidth)).toBe(true);
    expect(await plain.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  await test.step('the playground leads with its own props, and sets the text', async () => {
    await page.goto(url);
    const controls = page.getByRole('group', { name: 'Props of Chip' });
    await expect(controls.locator('label')).toHaveText(['tone', 'children', 'className', 'testId']);
    await controls.getByLabel('children').fill('Sold');
    await expect(page.locator('[data-example="playground"] .vt-demo b')).toHaveText('Sold');
  });
});
