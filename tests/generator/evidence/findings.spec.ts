import { readFileSync } from 'node:fs';
import { scratchSite } from '../../support/scratch-site.ts';
import { expect, test } from '../../support/test.ts';
import { pageOf, row, textsIn, verify } from './sample.ts';

const styled = (sheet, markup) =>
  `${markup}<script type="module">import '../../${sheet}.css';</script>`;

const picker = `<port-picker></port-picker><p role="status"></p><p role="status" hidden></p>
<script type="module">
  const root = document.querySelector('port-picker').attachShadow({ mode: 'open' });
  root.innerHTML = '<div role="listbox" aria-label="Ports" tabindex="0"><div role="option" id="a">&lt;b>Cork&lt;/b> | $&amp;</div></div>';
  const list = root.firstChild;
  const [shown, hidden] = document.querySelectorAll('[role=status]');
  list.onkeydown = ({ key }) => {
    shown.textContent = hidden.textContent = key === 'x' ? 'Earlier' : '<img src=x> chosen';
    if (key === 'x') return;
    hidden.textContent = 'Unheard';
    list.setAttribute('aria-activedescendant', 'a');
    list.firstChild.ariaSelected = 'true';
    setTimeout(() => (shown.textContent = ''), 490);
  };
</script>`;

/** Only the key "o" opens it, so no trigger finds it. */
const panel = `<input aria-label="Code"><div role="group" aria-label="More" hidden><input></div>
<script type="module">
  onkeydown = ({ key }) => (document.querySelector('[role=group]').hidden = key !== 'o');
</script>`;

const files = {
  'content/index.mdx': '# Harbour\n\n<Status />',
  'content/switched.css': '.note { color: #000 } .dark .note { background: #000 }',
  'content/canvas.css': '.dark .note { color: #fff } .loading { color: transparent }',
  'content/light.css': '.note { color: #000 }',
  ...pageOf('black', { 'a.html': styled('switched', '<p class="note">Low tide</p>') }),
  ...pageOf('white', {
    'a.html': styled('canvas', '<p class="note">Tide</p><p class="loading">Wait</p>'),
  }),
  ...pageOf('light', { 'a.html': styled('light', '<p class="note">Low tide</p>') }),
  ...pageOf('overlay', {
    'a.html': `<button popovertarget="a">One</button><p id="a" popover>Fine</p>
      <button popovertarget="b">Two</button><p id="b" popover style="color: #222">Dim</p>`,
  }),
  ...pageOf('plain', {
    'a.html': `<button id="away">Leave</button><button id="ask">Ask</button><dialog><input></dialog>
      <script type="module">
        away.onclick = () => location.assign('/');
        ask.onclick = () => setTimeout(() => document.querySelector('dialog').showModal(), 700);
      </script>`,
  }),
  ...pageOf(
    'after',
    { 'a.html': panel },
    row('o', 'a', '', 'visible: group "More"') + row('o', 'a', '{ press: x }', 'visible: group'),
  ),
  ...pageOf(
    'before',
    { 'a.html': panel },
    row('Escape', 'a', '{ press: o }', 'hidden: group "More"'),
  ),
  ...pageOf(
    'picker',
    { 'a.html': picker },
    row('ArrowDown', 'a', '{ focus: listbox }, { press: x }', 'selected: option'),
  ),
  ...pageOf('parity', {
    'a.html': '<nav aria-label="Decks"><a href="#up">Up</a></nav>',
    'a.tsx': 'export default () => <nav><a href="#up">Up</a></nav>;',
    'b.html': '<p id="one">Zoom: <span id="z">100</span>%</p>',
    'b.tsx': 'export default () => <div><p className="two">Zoom: {100}%</p></div>;',
  }),
  ...pageOf('unfit', { 'a.html': '<p>No tabs</p>' }, '- { pattern: tabs, example: a }'),
};

let site, run;
const failureOf = (name) =>
  run.output.split('\n\n').find((block) => block.startsWith(`FAIL content/${name}/`));
const statusOf = (name) => textsIn(site.read('dist/index.html'), `[data-status-of="/${name}"] td`);

test.describe.configure({ mode: 'default' });
test.beforeAll(async () => {
  test.setTimeout(240_000);
  site = scratchSite(files);
  await site.build();
  expect(statusOf('picker')).toEqual(['HTML', 'Not verified', 'Not verified']);
  run = await verify(site.root, '--junit', 'reports/junit.xml');
});
test.afterAll(() => site[Symbol.asyncDispose]());

test('black on black in dark fails, with a screenshot', () => {
  expect(run.status).toBe(1);
  expect(failureOf('black')).toMatch(/\(color-contrast\): .*#000000 on #000000.* \[in dark\]/);
  const [, picture] = /Screenshot: (.*)/.exec(failureOf('black'));
  expect(readFileSync(`${site.root}/${picture}`).subarray(1, 4).toString()).toBe('PNG');
  expect(statusOf('black')).toEqual(['HTML', 'No keyboard table', 'Failed: color-contrast.']);
});

test('white on the dark canvas passes, and a light-only library stays light', () => {
  expect(statusOf('white')[2]).toBe('Passed in light and dark.');
  expect(statusOf('light')[2]).toBe('Passed in light.');
});

test('axe sees what triggers and rows open', () => {
  expect(failureOf('overlay')).toMatch(/color-contrast.*\[in dark, after a click on "Two"\]/);
  expect(failureOf('plain')).toMatch(/: axe .*\n.*\(label\).*\[after a click on "Ask"\]/);
  expect(failureOf('after')).toMatch(/: axe .*\n.*\(label\).*\[after o\]/);
  expect(failureOf('after').match(/\(label\)/g)).toHaveLength(1);
  expect(failureOf('before')).toMatch(/: axe .*\n.*\(label\).*\[before Escape\]/);
  expect(statusOf('after')).toEqual(['HTML', 'Passed in Chromium.', 'Failed: label.']);
});

test('a row shows the active descendant and what the key announced, as text', () => {
  const html = site.read('dist/picker/index.html');
  expect(textsIn(html, '[data-keyboard-result]')).toEqual([
    'Focus: option “<b>Cork</b> | $&” selected. Live region: “<img src=x> chosen”',
  ]);
  expect(textsIn(html, '.vt-keyboard-summary')).toEqual([
    expect.stringMatching(
      /^Passed in Chromium \(HTML\)\. .*Chromium’s accessibility tree, not from a screen reader/,
    ),
  ]);
  expect(site.read('dist/picker.md')).toContain('`option` “\\<b>Cork\\</b> \\| $&” `selected`');
});

test('a difference between frameworks is a warning, unless the run is strict', async () => {
  expect(run.output.match(/^WARN.*(\n .*)*/gm)).toEqual([
    expect.stringMatching(
      /a\.tsx: parity.*\n.*- HTML, \+ React.*\n {2}- navigation "Decks"\n {2}\+ navigation$/,
    ),
  ]);
  expect(await verify(site.root, 'parity')).toEqual({
    status: 0,
    output: expect.stringContaining('WARN'),
  });
  expect((await verify(site.root, 'parity', '--strict')).status).toBe(1);
});

test('a pattern that does not fit is reported once', () => {
  expect(run.output.match(/FAIL content\/unfit.*/g)).toEqual([
    expect.stringContaining('pattern tabs on "a"'),
  ]);
  expect(site.read('dist/unfit/index.html')).not.toContain('Passed in');
});

test('the JUnit report is XML that holds each failure', async ({ page }) => {
  const failures = await page.evaluate((xml) => {
    const report = new DOMParser().parseFromString(xml, 'text/xml');
    return [...report.querySelectorAll('parsererror, testcase:has(failure)')].map(
      (one) => one.textContent,
    );
  }, site.read('reports/junit.xml'));
  expect(failures).toEqual(Array(6).fill(expect.stringContaining('[[ATTACHMENT|verify-results')));
});
