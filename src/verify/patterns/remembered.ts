import type { Browser } from 'playwright-core';
import type { Visit } from './visit.ts';

const findings = new WeakMap<Browser, Map<string, unknown>>();

/** What only a trial can show, such as what a button opens, is tried once for an example, not for each row. */
export async function remembered<Finding>(
  visit: Visit,
  question: string,
  attempt: () => Promise<Finding>,
): Promise<Finding> {
  const browser = visit.page.context().browser()!;
  const known = findings.get(browser) ?? findings.set(browser, new Map()).get(browser)!;
  const { origin, pathname } = new URL(visit.page.url());
  const key = `${origin}${pathname} ${question}`;
  if (!known.has(key)) known.set(key, await attempt());
  return known.get(key) as Finding;
}
