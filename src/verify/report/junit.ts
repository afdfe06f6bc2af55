import { escape } from 'html-escaper';
import type { Case } from './cases.ts';

export interface Suite {
  name: string;
  cases: Case[];
}

/** XML 1.0 has no way to write most control characters, which a demo's text may hold. */
const xml = (text: string): string =>
  escape(text.replace(/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD'));

const attributes = (values: Record<string, string | number | undefined>): string =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${xml(String(value))}"`))
    .join('');

function totalsOf(cases: Case[]): Record<string, number> {
  const count = (wanted: Case['status']): number =>
    cases.filter(({ status }) => status === wanted).length;
  return {
    tests: cases.length,
    failures: count('failed'),
    errors: count('unrun'),
    skipped: count('skipped'),
  };
}

const elementOf: Partial<Record<Case['status'], string>> = {
  failed: 'failure',
  unrun: 'error',
  skipped: 'skipped',
};

function testCase({ file, line, name, status, details, screenshots }: Case): string {
  const element = elementOf[status];
  const message = details[0] ?? 'This did not run.';
  // GitLab, and Jenkins with a plugin, show the files that are named in this way.
  const output = [
    ...(status === 'warned' ? details : []),
    ...screenshots.map((one) => `[[ATTACHMENT|${one}]]`),
  ];
  return [
    `    <testcase${attributes({ name, classname: file, file, line })}>`,
    element ? `<${element}${attributes({ message })}>${xml(details.join('\n'))}</${element}>` : '',
    output.length > 0 ? `<system-out>${xml(output.join('\n'))}</system-out>` : '',
    '</testcase>',
  ].join('');
}

export function junitOf(suites: Suite[], seconds: number): string {
  const totals = totalsOf(suites.flatMap(({ cases }) => cases));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: 'vitrine verify', ...totals, time: seconds })}>`,
    ...suites.flatMap(({ name, cases }) => [
      `  <testsuite${attributes({ name, ...totalsOf(cases) })}>`,
      ...cases.map(testCase),
      '  </testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n');
}
