import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, test as base } from '@playwright/test';
import { parseRows } from '../../../src/tags/keyboard-table/parse-rows.ts';
import { runRow } from '../../../src/verify/run-row.ts';
import { Stage } from '../../../src/verify/stage.ts';
import { loopbackServer } from '../../support/loopback-server.ts';

export const rowsOf = (pattern, more = '') =>
  parseRows(`- { pattern: ${pattern}, example: widget, ${more} }`, 'keyboard.yaml', []);

/** Runs standard rows on bare pages, with no build. A widget is `{ pattern, html }`, or a reference one's options. */
async function openBench(browser) {
  const pages = [];
  const server = await loopbackServer(async ({ url }) => {
    // A server that is slow is what this one is for.
    if (url === '/slow') return delay(800, { body: '' });
    if (url.endsWith('.js'))
      return {
        headers: { 'content-type': 'text/javascript', 'cache-control': 'max-age=600' },
        body: readFileSync(new URL(`.${url}`, import.meta.url)),
      };
    const { pattern, html, dir = 'ltr', ...options } = pages[Number(url.split('/')[1])];
    return {
      body: `<!doctype html><html dir="${dir}"><div class="vt-demo">${html ?? ''}</div><script type="module">
        import { build } from '/widgets.js';
        const demo = document.querySelector('.vt-demo');
        if (${!html}) build(demo, '${pattern}', ${JSON.stringify(options)});
        demo.dataset.ready = '';
      </script>`,
    };
  });
  const earlierContexts = browser.contexts();
  const idle = [];

  async function run(widget, row, key, beforeKey) {
    if (!pages.includes(widget)) pages.push(widget);
    const stage = idle.pop() ?? new Stage(browser, server.url);
    const page = await stage.load({ path: String(pages.indexOf(widget)) });
    const result = await runRow(page, row, key, [], async () => beforeKey?.(page));
    const problems = [...result.problems, ...stage.errors];
    idle.push(stage);
    return { ...result, problems };
  }

  /** For each of these rows: its behaviour or first problem, after any key that stood in. */
  async function outcomesOf(widget, names, more) {
    const outcomes = {};
    for (const row of rowsOf(widget.pattern, more)) {
      if (!names.includes(row.pattern.row)) continue;
      const seen = new Set();
      for (const key of row.keys) {
        const { problems, behaviour, key: pressed } = await run(widget, row, key);
        if (behaviour && !row.behaviours[behaviour]) problems.push(`No text for ${behaviour}`);
        if (row.behaviours && !behaviour) problems.push('No behaviour');
        seen.add(`${pressed ? `${pressed}: ` : ''}${problems[0] ?? behaviour ?? 'passed'}`);
      }
      outcomes[row.pattern.row] = [...seen].join(', ');
    }
    return outcomes;
  }

  /** A row mostly waits, so several run at once. Only Chromium lets several pages have focus. */
  async function forEach(items, act) {
    const queue = [...items];
    const work = async () => {
      while (queue.length > 0) await act(queue.shift());
    };
    await Promise.all(
      Array.from({ length: browser.browserType().name() === 'chromium' ? 6 : 1 }, work),
    );
  }

  return {
    run,
    forEach,
    /** Each case is a widget, the outcomes of the rows that it puts to the test, and any more of its entry. */
    expectOutcomes: (cases) =>
      forEach(cases, async ([widget, outcomes, more]) =>
        expect
          .soft(await outcomesOf(widget, Object.keys(outcomes), more), JSON.stringify(widget))
          .toEqual(outcomes),
      ),
    async [Symbol.asyncDispose]() {
      for (const context of browser.contexts())
        if (!earlierContexts.includes(context)) await context.close();
      await server.close();
    },
  };
}

export const test = base.extend({
  bench: [
    async ({ browser }, use) => {
      await using bench = await openBench(browser);
      await use(bench);
    },
    { scope: 'worker' },
  ],
});
