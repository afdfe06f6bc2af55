import { browserLabels } from '../browsers/browser-names.ts';
import type { PlannedPage } from '../plan.ts';
import type { AxeFault } from '../result-model.ts';
import { compareVersions } from '../tree/parity.ts';
import { axeVerdictsOf, type Evidence } from '../verdicts.ts';

/** One line of a report. */
export interface Case {
  file: string;
  line?: number;
  name: string;
  /** `unrun` is for what has no result, through no fault of its own. */
  status: 'passed' | 'failed' | 'warned' | 'skipped' | 'unrun';
  details: string[];
  /** From the output folder. */
  screenshots: string[];
}

const present = (names: Array<string | undefined>): string[] => [
  ...new Set(names.flatMap((name) => name ?? [])),
];

function rowCases(page: PlannedPage, { results, browsers }: Evidence): Case[] {
  const { file = '', rows = [] } = page.table ?? {};
  const unfit = new Set<string>();
  const run = page.rowChecks.flatMap((check) =>
    browsers.map((browser): Case => {
      const { row, barePage } = check;
      const result = results.of(check, browser);
      const where = `in ${browserLabels[browser]}, ${barePage.label}`;
      const found: Case = {
        file,
        line: row.line,
        name: `row ${rows.indexOf(row) + 1}, ${result?.key ?? check.key} ("${row.does.trim()}") ${where}`,
        status: !result ? 'unrun' : result.problems.length > 0 ? 'failed' : 'passed',
        details: result?.problems ?? [],
        screenshots: present([result?.screenshot]),
      };
      if (!result?.isPatternUnfit) return found;
      const entry = JSON.stringify([row.line, row.pattern?.name, barePage.path, browser]);
      if (unfit.has(entry))
        return {
          ...found,
          status: 'skipped',
          details: ['The pattern does not fit the example.'],
          screenshots: [],
        };
      unfit.add(entry);
      return { ...found, name: `pattern ${row.pattern?.name} on "${row.example}" ${where}` };
    }),
  );
  // A shard reports those of its own examples.
  const isOwn = (name: string): boolean =>
    page.exampleChecks.some(({ barePage }) => barePage.example === name);
  const skipped = rows.flatMap((row, index): Case[] => {
    if (row.skipped === undefined || !isOwn(row.example)) return [];
    const name = `row ${index + 1}, ${row.keys.join(', ')} ("${row.does.trim()}")`;
    return [
      { file, line: row.line, name, status: 'skipped', details: [row.skipped], screenshots: [] },
    ];
  });
  return [...run, ...skipped];
}

function describeFault({ text, theme, when }: AxeFault): string {
  const circumstances = present([theme === 'dark' ? 'in dark' : undefined, when]);
  return circumstances.length > 0 ? `${text} [${circumstances.join(', ')}]` : text;
}

function axeCases(page: PlannedPage, { results }: Evidence): Case[] {
  return axeVerdictsOf(page, results).map(({ barePage, browser, problems, faults, ...verdict }) => {
    const details = [...problems, ...faults.map(describeFault)];
    return {
      file: barePage.file,
      name: `axe${browser ? ` in ${browserLabels[browser]}` : ''}, ${barePage.label}, example "${barePage.example}"`,
      status: details.length > 0 ? 'failed' : verdict.passed ? 'passed' : 'unrun',
      details,
      screenshots: present([verdict, ...faults].map(({ screenshot }) => screenshot)),
    };
  });
}

function parityCases(page: PlannedPage, { results }: Evidence, isStrict: boolean): Case[] {
  return compareVersions(page, results).map(({ first, other, differences }) => ({
    file: other.file,
    name: `parity of the accessibility trees of ${first.label} and ${other.label}`,
    status: differences.length === 0 ? 'passed' : isStrict ? 'failed' : 'warned',
    details: differences,
    screenshots: [],
  }));
}

export const casesOf = (page: PlannedPage, evidence: Evidence, isStrict: boolean): Case[] => [
  ...rowCases(page, evidence),
  ...axeCases(page, evidence),
  ...parityCases(page, evidence, isStrict),
];
