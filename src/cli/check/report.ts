import { describePlace } from '../../base/errors/author-error.ts';
import { compareText } from '../../base/text.ts';
import { count } from '../count.ts';
import type { Source } from './example-sources.ts';
import type { Finding, Outcome } from './finding.ts';

/** Errors come last, where they are still in view when the command ends. */
const inOrder = (a: Finding, b: Finding): number =>
  compareText(b.severity, a.severity) ||
  compareText(a.file, b.file) ||
  (a.line ?? 0) - (b.line ?? 0) ||
  (a.column ?? 0) - (b.column ?? 0) ||
  compareText(a.message, b.message);

function withoutRepeats(findings: Finding[]): Finding[] {
  const groups = Map.groupBy(findings, ({ isGeneral, file, line, column, message }) =>
    isGeneral ? message : [file, line, column, message].join(),
  );
  return [...groups.values()].map((group) => {
    const first = group[0]!;
    const others = new Set(group.map(({ file }) => file)).size - 1;
    const message = `${first.message} The same goes for ${count(others, 'other file')}.`;
    return others > 0 ? { ...first, message } : first;
  });
}

function describe({ column, severity, message, ...place }: Finding): string {
  return `${describePlace(place)}${column ? `:${column}` : ''}: ${severity}: ${message}`;
}

function describeFiles(sources: Source[], outcomes: Outcome[]): string {
  if (sources.length === 0) return 'The site has no examples to check.';
  const checked = new Set(outcomes.flatMap((outcome) => outcome.checked)).size;
  const partly = new Set(outcomes.flatMap((outcome) => outcome.partly)).size;
  const rest = sources.length - checked;
  if (checked === 0) return 'No example has a module script or a known custom element to check.';
  return [
    `Checked ${count(checked, 'example file')}`,
    partly > 0 ? `, ${partly} only in part.` : '.',
    rest > 0 ? ` Skipped ${rest} with only plain HTML.` : '',
  ].join('');
}

/** What the command prints, and whether it succeeds. */
export function report(sources: Source[], outcomes: Outcome[]): { text: string; passed: boolean } {
  const findings = withoutRepeats(outcomes.flatMap((one) => one.findings).sort(inOrder));
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const totals = `Found ${count(errors, 'error')} and ${count(findings.length - errors, 'warning')}.`;
  const summary = `${describeFiles(sources, outcomes)} ${totals}`;
  return {
    text: [findings.map(describe).join('\n'), summary].filter(Boolean).join('\n\n'),
    passed: errors === 0,
  };
}
