import { readFileSync } from 'node:fs';
import { selectAll } from 'css-select';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { sampleSite } from '../../tests/support/sample-site.ts';
import { writeFiles } from '../base/files/write-files.ts';
import { keyboardTwin } from '../base/manifest/keyboard-twin.ts';
import { wordsFor } from '../base/words/site-words.ts';
import { planPages } from './plan.ts';
import { readManifest } from './read-manifest.ts';
import { Results } from './result-model.ts';
import { writeResults } from './write-results.ts';

const row = (keys, more) => ({ keys, does: 'Acts.', example: 'a', given: [], expect: [], ...more });
const versions = (example, ...frameworks) =>
  frameworks.map((framework) => ({
    example,
    framework,
    path: `${example}/${framework}`,
    excusedRules: [],
  }));

/** A build with the markup of version 0.1.0, whose manifest has no labels and no words. */
function buildOf(rows, variants) {
  const { root } = sampleSite({});
  const lines = rows.map(
    ({ keys }, index) =>
      `<tr><th>${keys}</th><td><div><p>Acts.</p></div><div data-pagefind-ignore data-keyboard-result="${index}"></div></td></tr>`,
  );
  const barePages = [...versions('a', 'html', 'react'), ...versions('b', 'html')];
  const page = { path: '', table: { rows }, barePages, variants, twins: ['index.md'] };
  const read = () =>
    ['index.html', 'index.md'].map((name) => readFileSync(`${root}/${name}`, 'utf8'));
  writeFiles(root, [
    [
      'index.html',
      `<table class="vt-keyboard"><tbody>${lines.join('')}</tbody></table><p>After</p>`,
    ],
    ['index.md', `# A\n\n${keyboardTwin(rows, wordsFor('en'))}\n\nAfter\n`],
    ['vitrine-verify.json', JSON.stringify({ base: '/', pages: [page] })],
  ]);

  /** `find` gives what a check found, or `false` if it did not run. */
  function write(find = () => ({}), browsers = ['chromium', 'firefox']) {
    const manifest = readManifest(root);
    const pages = planPages(manifest);
    const results = new Results();
    for (const browser of browsers) {
      for (const { id, key, barePage } of pages[0].rowChecks) {
        const found = find({ key, browser, framework: barePage.framework });
        if (found !== false) results.add({ id, browser, problems: [], ...found });
      }
    }
    writeResults(root, manifest, pages, { results, browsers });
    const [html, twin] = read();
    const texts = (selector) => selectAll(selector, parseDocument(html)).map(DomUtils.textContent);
    return {
      texts,
      twin,
      marks: texts('[data-keyboard-result]'),
      summary: texts('.vt-keyboard-summary').join(),
    };
  }
  return { read, write };
}

const failure = { problems: ['No.'] };

test('a pass is said once, and can be taken back without a trace', () => {
  const build = buildOf([row(['Enter']), row(['Tab'])]);
  const asBuilt = build.read();
  build.write(() => failure);
  const { marks, summary, twin } = build.write();
  expect(marks).toEqual(['', '']);
  expect(summary).toBe('Passed in Chromium and Firefox (HTML and React).');
  expect(twin.match(/(Passed|Failed).*/g)).toEqual([summary]);
  build.write(() => false);
  expect(build.read()).toEqual(asBuilt);
});

test('a failure is marked on its row, and the summary allows for it', () => {
  const { marks, summary } = buildOf([row(['Enter']), row(['Tab'])]).write(
    ({ key, browser, framework }) =>
      key + browser + framework === 'Tabfirefoxreact' ? failure : {},
  );
  expect(marks).toEqual(['', 'Failed in Firefox (React).']);
  expect(summary).toBe(
    'Passed in Chromium (HTML and React) and Firefox (HTML). Passed in Firefox (React), except where a row says otherwise.',
  );
});

test('a browser that did not finish claims no pass, and still shows its failures', () => {
  const { marks, summary } = buildOf([row(['Enter']), row(['Tab']), row(['End'])]).write(
    ({ key, browser }) =>
      browser === 'chromium' ? {} : { Enter: failure, Tab: {}, End: false }[key],
  );
  expect(marks).toEqual(['Failed in Firefox (HTML and React).', '', '']);
  expect(summary).toBe('Passed in Chromium (HTML and React).');
});

test('a skipped row, and one with fewer frameworks, are exceptions', () => {
  const rows = [
    row(['Enter']),
    row(['Tab'], { example: 'b' }),
    row(['End'], { skipped: 'No *end*.' }),
  ];
  const { marks, summary, twin } = buildOf(rows).write(undefined, ['chromium']);
  expect(marks).toEqual(['', 'Tested in HTML only.', '']);
  expect(summary).toBe('Passed in Chromium (HTML and React), except where a row says otherwise.');
  expect(twin).toContain('Acts. Not tested: No \\*end\\*. |');
});

test('a row shows the key and the behaviour that were seen, and each where they differ', () => {
  const behaviours = { wraps: 'Wraps.', stays: 'Stays.' };
  const build = buildOf(
    [row(['ArrowRight'], { behaviours })],
    [
      {
        keys: { ArrowRight: '→', ArrowDown: '↓' },
        does: '<p>Acts.</p>',
        behaviours: { wraps: '<p>Wraps.</p>', stays: '<p>Stays.</p>' },
      },
    ],
  );
  const agreed = build.write(() => ({ behaviour: 'wraps', key: 'ArrowDown' }));
  expect(agreed.texts('th, td')).toEqual(['↓', 'Wraps.']);
  expect(agreed.twin).toContain('| `ArrowDown` | Wraps. |');

  const { texts } = build.write(({ framework }) => ({
    behaviour: framework === 'html' ? 'wraps' : 'stays',
  }));
  expect(texts('th, td p, td span')).toEqual([
    '→',
    'Acts.',
    'Chromium and Firefox (HTML): Wraps.',
    'Chromium and Firefox (React): Stays.',
  ]);
});

test('focus is told once, or for each key or framework that differs', () => {
  const build = buildOf([row(['Home', 'End', 'x'])]);
  const linesFor = (nameOf) =>
    build
      .write(
        (run) => ({
          exposure: { focus: { role: 'tab', name: nameOf(run), states: [] }, live: [] },
        }),
        ['chromium'],
      )
      .texts('td span');
  expect(linesFor(() => 'A')).toEqual(['Focus: tab “A”.']);
  expect(linesFor(({ key }) => (key === 'End' ? 'Z' : 'A'))).toEqual([
    'Home x: Focus: tab “A”.',
    'End: Focus: tab “Z”.',
  ]);
  expect(linesFor(({ framework }) => framework)).toEqual([
    'Chromium (HTML): Focus: tab “html”.',
    'Chromium (React): Focus: tab “react”.',
  ]);
});
