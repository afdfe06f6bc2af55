import { expect, test } from '@playwright/test';
import { scratchSite } from '../../support/scratch-site.ts';
import { pageOf, textsIn, verify } from '../evidence/sample.ts';

const details = '<details><summary>Fares</summary><p>From £4.</p></details>';
const toggle = '<label><input type="checkbox" role="switch" /> Reminders</label>';
const deadCheckbox = '<span role="checkbox" aria-checked="false" tabindex="0">Insurance</span>';

test('suggested lines pass as printed, and the page shows what each key did', async () => {
  test.slow();
  await using site = scratchSite({
    ...pageOf('fares', {
      'basic.html': details,
      '404.html': toggle,
      'dead.html': deadCheckbox,
      'plain.html': '<p>Text</p>',
    }),
    ...pageOf(
      'wrong',
      { 'basic.html': details },
      '- { pattern: tabs, example: basic, skip: { remove: None <b>closes</b>. } }',
    ),
  });
  await site.build();
  const { status, output } = await verify(site.root, '--suggest');
  expect(status).toBe(0);
  expect(output).toContain(
    'content/fares/keyboard.yaml, and put <KeyboardTable /> in content/fares/index.mdx',
  );
  expect(output).toMatch(/# "dead" has the roles of checkbox, but .* "toggle" \(Space\) fails/);
  expect(output.match(/(?<=^- pattern: ).*/gm)).toEqual(['disclosure', 'switch']);
  expect((await verify(site.root, '--suggest', '--force')).output).toContain(
    'cannot be used with --force',
  );

  site.write({
    'content/fares/keyboard.yaml': output.slice(output.indexOf('# Add to')),
    'content/fares/index.mdx': `${site.read('content/fares/index.mdx')}<KeyboardTable />`,
  });
  await site.build();
  const table = (page) =>
    textsIn(site.read(`dist/${page}/index.html`), '.vt-keyboard td').join('\n');
  expect(table('fares')).toContain('If supported: Turns the switch on or off.');
  expect((await verify(site.root, 'fares')).status).toBe(0);
  expect(table('fares')).toContain('Not supported in this example.');
  expect(table('fares')).not.toContain('If supported');

  const wrong = await verify(site.root, 'wrong');
  expect(wrong.status).toBe(1);
  expect(wrong.output.match(/no element with the role "tablist"/g)).toHaveLength(1);
  expect(table('wrong')).toContain('None <b>closes</b>.');
});
