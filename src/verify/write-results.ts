import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { escape } from 'html-escaper';
import { browserNames, type BrowserName } from './browsers/find-browser.ts';
import { browserLabels } from './browsers/launch-browser.ts';
import type { Row } from '../base/manifest/keyboard-model.ts';
import type { Manifest } from '../base/manifest/manifest.ts';
import { say } from '../base/words/say.ts';
import { wordsFor } from '../base/words/site-words.ts';
import type { Words } from '../base/words/word-model.ts';

/** How one row did, with all of its keys, in one browser and framework. */
export interface Outcome {
  row: Row;
  browser: BrowserName;
  framework: string;
  passed: boolean;
}

/** Such as "Chromium and Firefox (HTML and React)", for each set of frameworks that ran. */
function describeRuns(outcomes: Outcome[], words: Words): string[] {
  const frameworksIn = (name: BrowserName): string[] => [
    ...new Set(outcomes.filter(({ browser }) => browser === name).map((one) => one.framework)),
  ];
  const used = browserNames.filter((name) => frameworksIn(name).length > 0);
  return [...Map.groupBy(used, (name) => frameworksIn(name).join()).values()].map((names) =>
    say(words, 'keyboardRun', {
      browsers: names.map((name) => browserLabels[name]),
      frameworks: frameworksIn(names[0]!),
    }),
  );
}

const verdicts = [
  { passed: true, className: 'vt-keyboard-passed', key: 'keyboardPassed' },
  { passed: false, className: 'vt-keyboard-failed', key: 'keyboardFailed' },
] as const;

function renderOutcomes(outcomes: Outcome[], words: Words): string {
  const lines = verdicts.map(({ passed, className, key }) => {
    const alike = outcomes.filter((outcome) => outcome.passed === passed);
    const text = say(words, key, { runs: describeRuns(alike, words) });
    return alike.length > 0 ? `<span class="${className}">${escape(text)}</span>` : '';
  });
  return lines.join('');
}

/** Replaces whatever the built pages claim about their rows. */
export function writeResults(dist: string, manifest: Manifest, outcomes: Outcome[]): void {
  const words = { ...wordsFor('en'), ...manifest.words };
  for (const { path: pagePath, table } of manifest.pages) {
    if (!table) continue;
    const file = path.join(dist, pagePath, 'index.html');
    const html = readFileSync(file, 'utf8').replace(
      /(<div [^<>]*data-keyboard-result="(\d+)"[^<>]*>).*?(?=<\/div>)/gs,
      (_, start: string, index: string) =>
        start +
        renderOutcomes(
          outcomes.filter(({ row }) => row === table.rows[Number(index)]),
          words,
        ),
    );
    writeFileSync(file, html);
  }
}
