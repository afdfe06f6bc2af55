import type { Browser, Page } from 'playwright-core';
import type { BrowserName } from './browsers/find-browser.ts';
import { browserLabels } from './browsers/launch-browser.ts';
import type { BarePage, BuiltPage } from '../base/manifest/manifest.ts';
import { readAxeScript, runAxe } from './run-axe.ts';
import { runRow } from './run-row.ts';
import { Stage } from './stage.ts';
import type { Outcome } from './write-results.ts';

export interface Run {
  siteUrl: string;
  pages: BuiltPage[];
  /** Reports one failure. */
  fail(heading: string, problems: string[]): void;
}

async function check(
  stage: Stage,
  barePage: BarePage,
  action: (page: Page) => Promise<string[]>,
): Promise<string[]> {
  const problems = await stage
    .load(barePage)
    .then(action)
    .catch((error: Error) => [error.message.split('\n')[0]!]);
  return [...new Set([...problems, ...stage.errors])];
}

export async function checkRows(
  { siteUrl, pages, fail }: Run,
  name: BrowserName,
  browser: Browser,
): Promise<Outcome[]> {
  const stage = new Stage(browser, siteUrl);
  const outcomes: Outcome[] = [];
  for (const { table, barePages } of pages) {
    if (!table) continue;
    let passedRows = 0;
    for (const [index, row] of table.rows.entries()) {
      for (const barePage of barePages.filter(({ example }) => example === row.example)) {
        const { label: framework } = barePage;
        const outcome = { row, browser: name, framework, passed: true };
        outcomes.push(outcome);
        for (const key of row.keys) {
          const problems = await check(stage, barePage, async (page) => {
            try {
              return (await runRow(page, row, key, table.rows)).problems;
            } finally {
              // Or the pointer would hover over the next example.
              if (row.given.some(({ kind }) => kind === 'click')) await page.mouse.move(0, 0);
            }
          });
          if (problems.length === 0) continue;
          outcome.passed = false;
          fail(
            `${table.file}:${row.line}: row ${index + 1}, ${key} ("${row.does.trim()}") in ${browserLabels[name]}, ${framework}`,
            problems,
          );
        }
      }
      if (outcomes.every((outcome) => outcome.row !== row || outcome.passed)) passedRows++;
    }
    console.log(
      `${table.file}: ${passedRows} of ${table.rows.length} rows passed in ${browserLabels[name]}`,
    );
  }
  return outcomes;
}

export async function checkAccessibility(
  { siteUrl, pages, fail }: Run,
  name: BrowserName,
  browser: Browser,
): Promise<void> {
  const stage = new Stage(browser, siteUrl, readAxeScript());
  for (const { path, barePages } of pages) {
    let passed = 0;
    for (const barePage of barePages) {
      const problems = await check(stage, barePage, (page) => runAxe(page, barePage.excusedRules));
      if (problems.length === 0) passed++;
      else fail(`${barePage.file}: axe in ${browserLabels[name]}, ${barePage.label}`, problems);
    }
    console.log(`/${path}: ${passed} of ${barePages.length} example files passed axe`);
  }
}
