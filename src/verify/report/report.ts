import path from 'node:path';
import { AuthorError, describePlace } from '../../base/errors/author-error.ts';
import { writeFiles } from '../../base/files/write-files.ts';
import type { PlannedPage } from '../plan.ts';
import type { RunOutcome } from '../run-browsers.ts';
import { casesOf, type Case } from './cases.ts';
import { junitOf, type Suite } from './junit.ts';

interface ReportOptions {
  isStrict?: boolean;
  junit?: string | undefined;
  output: string;
  /** What a merge found missing or out of date. */
  gaps: string[];
  seconds: number;
}

function print(label: string, heading: string, lines: string[]): void {
  // A demo's text must not be able to steer the terminal.
  const text = [`\n${label} ${heading}`, ...lines]
    .join('\n  ')
    .replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
  console.error(text);
}

function writeJunit(file: string, suites: Suite[], seconds: number): void {
  try {
    writeFiles('', [[file, junitOf(suites, seconds)]]);
  } catch (error) {
    throw new AuthorError(
      `The JUnit report cannot be written to "${file}" (${(error as NodeJS.ErrnoException).code}).`,
      'Give --junit the name of a file, such as verify-results/junit.xml.',
    );
  }
}

/** Tells what failed and what did not run. Returns whether everything passed. */
export function report(
  pages: PlannedPage[],
  outcome: RunOutcome,
  { isStrict = false, junit, output, gaps, seconds }: ReportOptions,
): boolean {
  const suites = pages.map((page) => ({
    name: `/${page.path}`,
    cases: casesOf(page, outcome, isStrict).map((one) => ({
      ...one,
      screenshots: one.screenshots.map((name) => path.join(output, name)),
    })),
  }));
  const withStatus = (wanted: Case['status']): Case[] =>
    suites.flatMap(({ cases }) => cases).filter(({ status }) => status === wanted);
  const [failed, warned, unrun] = [withStatus('failed'), withStatus('warned'), withStatus('unrun')];

  for (const one of [...warned, ...failed]) {
    const pictures = one.screenshots.map((file) => `Screenshot: ${file}`);
    print(one.status === 'failed' ? 'FAIL' : 'WARN', `${describePlace(one)}: ${one.name}`, [
      ...one.details,
      ...pictures,
    ]);
  }
  for (const { problem, remedy } of outcome.troubles) print('ERROR', problem, [remedy]);
  const isMergeShort = !outcome.counts && unrun.length > 0;
  if (isMergeShort) {
    print('ERROR', 'The shards do not cover this build, so some pages claim nothing.', [
      ...gaps,
      'Run every shard on this build, with the same page filters and browsers, and merge again.',
    ]);
  }

  const isWhole = outcome.troubles.length + unrun.length === 0;
  const faults = [
    failed.length > 0 && `${failed.length} failed`,
    unrun.length > 0 && `${unrun.length} did not run`,
  ].filter(Boolean);
  const rows = new Set(pages.flatMap(({ rowChecks }) => rowChecks.map(({ row }) => row)));
  const figures = [
    faults.join(', ') || (isWhole ? 'All passed' : 'A browser could not run'),
    `Rows: ${rows.size}`,
    `Example files: ${pages.flatMap(({ exampleChecks }) => exampleChecks).length}`,
    warned.length > 0 && `Warnings: ${warned.length}`,
    outcome.counts && `Checks run: ${outcome.counts.run}. Unchanged: ${outcome.counts.kept}`,
    `Time: ${seconds} s`,
  ];
  console.log(`\n${figures.filter(Boolean).join('. ')}.`);
  if (junit) writeJunit(junit, suites, seconds);
  return isWhole && failed.length === 0;
}
