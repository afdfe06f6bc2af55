import { browserLabels, type BrowserName } from '../browsers/browser-names.ts';
import type { PlannedPage } from '../plan.ts';
import type { Results } from '../result-model.ts';
import { axeVerdictsOf } from '../verdicts.ts';

export function describeRowTally(
  page: PlannedPage,
  browser: BrowserName,
  results: Results,
): string {
  const rows = [...Map.groupBy(page.rowChecks, ({ row }) => row).values()].map((checks) =>
    checks.map((check) => results.of(check, browser)),
  );
  const passed = rows.filter((found) => found.every((result) => result?.problems.length === 0));
  const unrun = rows.filter((found) => found.includes(undefined));
  const rest = unrun.length > 0 ? `, and ${unrun.length} did not run` : '';
  return `${page.table!.file}: ${passed.length} of ${rows.length} rows passed in ${browserLabels[browser]}${rest}`;
}

export function describeAxeTally(page: PlannedPage, results: Results): string {
  const verdicts = axeVerdictsOf(page, results);
  const unrun = verdicts.filter(({ isComplete }) => !isComplete);
  const rest = unrun.length > 0 ? `, and ${unrun.length} did not run` : '';
  return `/${page.path}: ${verdicts.filter(({ passed }) => passed).length} of ${verdicts.length} example files passed axe${rest}`;
}
