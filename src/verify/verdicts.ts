import type { BarePage } from '../base/manifest/manifest.ts';
import { browserNames, type BrowserName } from './browsers/browser-names.ts';
import type { PlannedPage, RowCheck } from './plan.ts';
import type { AxeFault, Result, Results, Theme } from './result-model.ts';

export interface Evidence {
  results: Results;
  browsers: BrowserName[];
}

/** One key of a row, as it went in one browser and framework. */
export interface RowRun extends RowCheck {
  browser: BrowserName;
  result: Result;
  passed: boolean;
}

export function rowRunsOf({ rowChecks }: PlannedPage, { results, browsers }: Evidence): RowRun[] {
  return browsers.flatMap((browser) =>
    rowChecks.flatMap((check) => {
      const result = results.of(check, browser);
      return result ? { ...check, browser, result, passed: result.problems.length === 0 } : [];
    }),
  );
}

/** The browsers in which every row ran. Of any other, only failures are told. */
export const completeBrowsers = (
  { rowChecks }: PlannedPage,
  { results, browsers }: Evidence,
): BrowserName[] =>
  browsers.filter(
    (name) => rowChecks.length > 0 && rowChecks.every((check) => results.of(check, name)),
  );

export interface AxeVerdict {
  barePage: BarePage;
  browser: BrowserName | undefined;
  /** Why the example could not be judged, or the errors that it threw. */
  problems: string[];
  screenshot: string | undefined;
  faults: AxeFault[];
  themes: Theme[];
  /** Whether axe has seen it at rest, and in every state that its rows reach. */
  isComplete: boolean;
  passed: boolean;
}

/** What axe found in each version of each example, whichever check reached the state. */
export function axeVerdictsOf(
  { exampleChecks, rowChecks }: PlannedPage,
  results: Results,
): AxeVerdict[] {
  const resultsOf = (check: { id: string }): Result[] =>
    browserNames.flatMap((name) => results.of(check, name) ?? []);
  return exampleChecks.map((check) => {
    const own = resultsOf(check);
    const ofRows = rowChecks.filter(({ barePage }) => barePage === check.barePage).map(resultsOf);
    const all = [...own, ...ofRows.flat()].flatMap(({ audit }) => audit?.faults ?? []);
    const faults = [...Map.groupBy(all, ({ text }) => text).values()].map(([first]) => first!);
    const problems = [...new Set(own.flatMap((result) => result.problems))];
    // A row that failed has reached no state to judge.
    const isJudged = (found: Result[]): boolean =>
      found.some((one) => one.audit || one.problems.length > 0);
    const isComplete = [own, ...ofRows].every(isJudged);
    return {
      barePage: check.barePage,
      browser: own[0]?.browser ?? ofRows.flat().find(({ audit }) => audit)?.browser,
      problems,
      screenshot: own.find((result) => result.screenshot)?.screenshot,
      faults,
      themes: own.flatMap(({ audit }) => audit?.themes ?? []),
      isComplete,
      passed: isComplete && problems.length + faults.length === 0,
    };
  });
}
