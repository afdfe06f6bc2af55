import { repository, scratchSite } from '../support/scratch-site.ts';
import { start } from '../support/start.ts';
import { expect, test } from '../support/test.ts';

const row = (keys, expectation, more = '') =>
  `- { keys: ${keys}, does: Acts., example: fare, given: { focus: button "Fare" }, expect: { ${expectation} }${more} }\n`;
const page = '# Fares\n\n<KeyboardTable />\n';
const fare = `<button type="button" aria-expanded="false">Fare</button><script type="module">
  const button = document.querySelector('button');
  button.onclick = () => (button.ariaExpanded = 'true');
  button.onkeydown = ({ key }) => {
    if (key === '1') setTimeout(() => button.click(), 200);
    if (key === 'x') throw new Error('Jammed');
  };
</script>`;
const opens = row('[Enter, Space, 1]', 'expanded: button "Fare"');
const vitrine = (site, ...args) =>
  start(process.execPath, [`${repository}/src/cli/main.ts`, ...args], {
    cwd: site.root,
    env: { VITRINE_FIREFOX: 'none' },
  }).finished;

test('verify fails what is untrue, and pages claim only what passed', async () => {
  test.slow();
  await using site = scratchSite(
    {
      'content/good/index.mdx': page,
      'content/good/examples/fare.html': fare,
      'content/good/keyboard.yaml': opens + row('Escape', 'collapsed: button', ', unchanged: true'),
      'content/bad/index.mdx': page,
      'content/bad/examples/fare.html': fare,
      'content/bad/examples/fare.tsx':
        'export default () => <><button aria-expanded="false">Fare</button><input /></>;',
      'content/bad/keyboard.yaml': row('Enter', 'expanded: button "Fare"'),
      'content/false/index.mdx': page,
      'content/false/examples/fare.html': fare,
      'content/false/keyboard.yaml': [
        row('Escape', 'expanded: button "Fare"'),
        row('Enter', 'focused: button "Fare"'),
        row('Enter', 'expanded: button, hidden: button "Fair"'),
        row('1', 'collapsed: button', ', unchanged: true'),
        row('x', 'collapsed: button', ', unchanged: true'),
      ].join(''),
      'content/unshown/keyboard.yaml': opens,
    },
    { config: { base: '/docs' } },
  );
  const claims = (name) => site.read(`dist/${name}/index.html`).match(/(Passed|Failed) in [^<]*/g);
  expect(await vitrine(site, 'verify')).toEqual({
    status: 1,
    output: expect.stringContaining('no built site'),
  });
  expect(await site.build()).toContain('content/unshown/keyboard.yaml: No page shows this table');
  expect(claims('good')).toBeNull();

  const { status, output } = await vitrine(site, 'verify');
  expect(status).toBe(1);
  for (const failure of [
    /bad\/keyboard.yaml:1: row 1, Enter .* in Chromium, React\n.*to be expanded, but .* collapsed/,
    /fare.tsx: axe .*\n.*\(label\)/,
    /false\/keyboard.yaml:1: .*\n.*to be expanded/,
    /false\/keyboard.yaml:2: .*\n.*row proves nothing/,
    /false\/keyboard.yaml:3: .*\n.*no button "Fair". Did you mean "Fare"/,
    /false\/keyboard.yaml:4: .*\n.*to be collapsed/,
    /false\/keyboard.yaml:5: .*\n.*Jammed/,
  ])
    expect(output).toMatch(failure);
  expect(claims('false')).toEqual(Array(5).fill('Failed in Chromium (HTML).'));

  expect((await vitrine(site, 'verify', 'good')).status).toBe(0);
  expect(claims('good')).toEqual(['Passed in Chromium (HTML).']);
  expect(claims('bad')).toEqual(['Failed in Chromium (React).', 'Passed in Chromium (HTML).']);

  site.write({ 'content/bad/keyboard.yaml': opens });
  for (const [args, message] of [
    [['verify'], 'changed since the build'],
    [['verify', 'good', '--browser', 'firefox'], 'no browser'],
    [['verify', '--brwser'], 'Did you mean "--browser"'],
  ])
    expect(await vitrine(site, ...args)).toEqual({
      status: 1,
      output: expect.stringContaining(message),
    });
});

test('every fault in keyboard.yaml stops the build with its line', async () => {
  await using site = scratchSite({
    'content/missing/index.mdx': page,
    'content/empty/index.mdx': page,
    'content/empty/keyboard.yaml': '',
    'content/index.mdx': page,
    'content/examples/fare.html': fare,
    'content/keyboard.yaml': `- keys: Escap
  does: Closes.
  example: fair
  unchange: true
  given:
    - focs: button "Fare"
    - click: buton "Fare"
  expect:
    - visble: dialog
    - hidden: button Fare`,
  });
  const { status, output } = await site.tryBuild();
  expect(status).not.toBe(0);
  const hints = {
    1: '"Escape"',
    3: '"fare"',
    4: '"unchanged"',
    6: '"focus"',
    7: '"button"',
    9: '"visible"',
    10: 'in quotes',
  };
  for (const [line, hint] of Object.entries(hints))
    expect(output).toMatch(new RegExp(`content/keyboard.yaml:${line}: .*\\n.*${hint}`));
  expect(output).toMatch(/missing\/index.mdx:3: .* no keyboard.yaml/);
  expect(output).toContain('empty/keyboard.yaml:1: This file has no rows');
});
