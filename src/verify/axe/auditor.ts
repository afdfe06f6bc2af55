import type { Page } from 'playwright-core';
import type { BarePage } from '../../base/manifest/manifest.ts';
import { addedLines, listVisible, type HelpedWindow } from '../in-page.ts';
import type { Audit, AxeFault, Theme } from '../result-model.ts';
import type { Screenshots } from '../screenshots.ts';
import { settle } from '../settle.ts';
import type { Stage } from '../stage.ts';
import { runAxe } from './run-axe.ts';

/** An open menu may hide the rest of the page from assistive technology while it holds focus. */
const rulesOfRest = ['aria-hidden-focus'];

export const joinAudits = (audits: Audit[]): Audit => ({
  faults: audits.flatMap(({ faults }) => faults),
  themes: [...new Set(audits.flatMap(({ themes }) => themes))],
});

/** A demo of a light-only library stays light for a reader who has chosen dark. */
function followsDark(page: Page): Promise<boolean> {
  return page.evaluate(() => {
    const config = document.querySelector<HTMLElement>('.vt-canvas')?.dataset.config;
    return JSON.parse(config ?? '{}').dark !== false;
  });
}

/** A bare page follows the system's theme, by whichever switch its library has. */
async function showTheme(page: Page, theme: Theme): Promise<boolean> {
  await page.emulateMedia({ colorScheme: theme });
  const isShown = await page.evaluate(async (wanted) => {
    await new Promise(requestAnimationFrame);
    (window as HelpedWindow).vitrineFinish();
    return matchMedia(`(prefers-color-scheme: ${wanted})`).matches;
  }, theme);
  if (isShown && theme === 'dark') await settle(page);
  return isShown;
}

interface Remembered extends Audit {
  requests: string[];
}

/** Runs axe in both themes, and only once on a state that several rows and triggers reach. */
export class Auditor {
  /** Playwright cannot change the theme of a stock Firefox. */
  hasMissedDark = false;
  readonly #screenshots: Screenshots;
  readonly #states = new Map<string, Promise<Remembered>>();

  constructor(screenshots: Screenshots) {
    this.#screenshots = screenshots;
  }

  /** `opened` is what is visible that was not at first. */
  knows({ path }: BarePage, opened: string[]): boolean {
    return this.#states.has([path, ...opened].join('\n'));
  }

  /** The stage must show the state, unless it is known. `when` says how it was reached. */
  async audit(stage: Stage, barePage: BarePage, opened: string[], when?: string): Promise<Audit> {
    const key = [barePage.path, ...opened].join('\n');
    // What went wrong in another tab is not this one's result.
    let found = await this.#states.get(key)?.catch(() => undefined);
    if (!found) {
      const running = this.#run(stage, barePage, when);
      this.#states.set(key, running);
      running.catch(() => this.#states.delete(key));
      found = await running;
    }
    const { requests, ...audit } = found;
    // The result that borrows these findings depends on the same files.
    for (const url of requests) stage.requests.add(url);
    return audit;
  }

  async #run(stage: Stage, barePage: BarePage, when: string | undefined): Promise<Remembered> {
    const { page } = stage;
    const excused = [...barePage.excusedRules, ...(when ? rulesOfRest : [])];
    const faults: AxeFault[] = [];
    const themes: Theme[] = [];
    const judge = async (theme: Theme, rules: 'all' | 'colour'): Promise<void> => {
      const found = (await runAxe(page, excused, rules)).filter(
        ({ text }) => !faults.some((fault) => fault.text === text),
      );
      themes.push(theme);
      if (found.length === 0) return;
      const screenshot = await this.#screenshots.take(page, barePage, ['axe', when, theme]);
      faults.push(...found.map((fault) => ({ ...fault, theme, when, screenshot })));
    };

    await judge('light', 'all');
    if (await followsDark(page)) {
      const inLight = await listVisible(page);
      try {
        if (await showTheme(page, 'dark')) {
          const showsMore = addedLines(inLight, await listVisible(page)).length > 0;
          await judge('dark', showsMore ? 'all' : 'colour');
        } else this.hasMissedDark = true;
      } finally {
        await page.emulateMedia({ colorScheme: 'light' });
      }
    }
    return { faults, themes, requests: [...stage.requests] };
  }
}
