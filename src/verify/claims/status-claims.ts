import type { Words } from '../../base/words/word-model.ts';
import { browserLabels } from '../browsers/browser-names.ts';
import type { PlannedPage } from '../plan.ts';
import { axeVerdictsOf, completeBrowsers, rowRunsOf, type Evidence } from '../verdicts.ts';
import type { Line, Notation } from './notation.ts';

const passedLine = (markup: string): Line => ({ markup, className: 'vt-status-passed' });
const failedLine = (markup: string): Line => ({ markup, className: 'vt-status-failed' });

function keyboardLines(
  page: PlannedPage,
  evidence: Evidence,
  words: Words,
  { say }: Notation,
): Line[] {
  const runs = rowRunsOf(page, evidence);
  const failing = evidence.browsers.filter((name) =>
    runs.some(({ browser, passed }) => browser === name && !passed),
  );
  const passing = completeBrowsers(page, evidence).filter((name) => !failing.includes(name));
  const labelsOf = (names: typeof passing): string[] => names.map((name) => browserLabels[name]);
  const lines = [
    ...(failing.length > 0
      ? [failedLine(say(words, 'keyboardFailed', { runs: labelsOf(failing) }))]
      : []),
    ...(passing.length > 0
      ? [passedLine(say(words, 'keyboardPassed', { runs: labelsOf(passing) }))]
      : []),
  ];
  if (lines.length === 0) return [];
  const exceptions = [
    ['statusSkipped', page.table!.rows.filter(({ skipped }) => skipped !== undefined).length],
    [
      'statusUnsupported',
      new Set(runs.filter(({ result }) => result.behaviour === 'unsupported').map(({ row }) => row))
        .size,
    ],
  ] as const;
  return [
    ...lines,
    ...exceptions.flatMap(([key, count]) =>
      count > 0 ? { markup: say(words, key, { count }) } : [],
    ),
  ];
}

function axeLines(
  page: PlannedPage,
  { results }: Evidence,
  words: Words,
  { say, code }: Notation,
): Line[] {
  const verdicts = axeVerdictsOf(page, results);
  const listOf = (rules: string[]): string[] => [...new Set(rules)].sort().map(code);
  const rules = listOf(verdicts.flatMap(({ faults }) => faults.map(({ rule }) => rule)));
  if (rules.length > 0) return [failedLine(say(words, 'statusAxeFailed', { rules }))];
  const broken = verdicts.find(({ problems }) => problems.length > 0);
  if (broken)
    return [failedLine(say(words, 'keyboardFailed', { runs: browserLabels[broken.browser!] }))];
  if (!verdicts.every(({ passed }) => passed)) return [];

  // An example that stays light for the reader has no dark state that could have failed.
  const hasDark = verdicts.some(({ themes }) => themes.includes('dark'));
  const excused = listOf(page.barePages.flatMap(({ excusedRules }) => excusedRules));
  return [
    passedLine(say(words, hasDark ? 'statusAxeBoth' : 'statusAxeLight')),
    ...(excused.length > 0 ? [{ markup: say(words, 'statusExcused', { rules: excused }) }] : []),
  ];
}

/** The two results of a page in a status table. */
export function statusClaims(
  page: PlannedPage,
  evidence: Evidence,
  words: Words,
  notation: Notation,
): Record<'keyboard' | 'axe', string> {
  const cell = (lines: Line[]): string =>
    lines.length > 0 ? notation.lines(lines) : notation.say(words, 'statusNotVerified');
  return {
    keyboard: page.table
      ? cell(keyboardLines(page, evidence, words, notation))
      : notation.say(words, 'statusNoTable'),
    axe: cell(axeLines(page, evidence, words, notation)),
  };
}
