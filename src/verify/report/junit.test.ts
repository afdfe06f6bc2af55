import { expect, test } from 'vitest';
import { junitOf } from './junit.ts';

test('each kind of case is counted, and text that XML cannot hold is replaced', () => {
  const cases = ['passed', 'failed', 'warned', 'skipped', 'unrun'].map((status) => ({
    file: 'a.yaml',
    name: '"A" & <b>',
    status,
    details: [']]>\u001B\uD800🙂'],
    screenshots: [],
  }));
  const report = junitOf([{ name: '/a', cases }], 2);
  expect(report).toContain('<testsuite name="/a" tests="5" failures="1" errors="1" skipped="1">');
  expect(report).toContain('name="&quot;A&quot; &amp; &lt;b&gt;"');
  expect(report).toContain('>]]&gt;\uFFFD\uFFFD🙂</failure>');
});
