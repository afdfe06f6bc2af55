import type { Browser, LaunchOptions } from 'playwright-core';
import { AuthorError } from '../../base/errors/author-error.ts';
import { browserLabels, browserSetting, type BrowserName } from './browser-names.ts';
import { findBrowser } from './find-browser.ts';
import { chromium, firefox, playwrightVersion } from './playwright.ts';

/** These cut the cost of loading hundreds of pages in one tab. */
const economies: Record<BrowserName, LaunchOptions> = {
  chromium: { args: ['--disable-gpu'] },
  firefox: {
    firefoxUserPrefs: {
      'browser.sessionhistory.max_entries': 2,
      'browser.sessionhistory.max_total_viewers': 0,
      'browser.cache.disk.enable': false,
      'browser.chrome.site_icons': false,
      'places.history.enabled': false,
    },
  },
};

function refusal(name: BrowserName, error: unknown, remedy: string): AuthorError {
  return new AuthorError(
    `${browserLabels[name]} could not be started: ${(error as Error).message.split('\n')[0]}`,
    `${remedy} Or set ${browserSetting(name)} to "none" to do without it.`,
  );
}

/** Resolves to nothing when the browser is not installed. */
export async function launchBrowser(name: BrowserName): Promise<Browser | undefined> {
  try {
    const options = findBrowser(name);
    return (
      options &&
      (await { chromium, firefox }[name].launch({
        ...options,
        ...economies[name],
        timeout: 60_000,
      }))
    );
  } catch (error) {
    throw refusal(name, error, `Set ${browserSetting(name)} to an executable that works.`);
  }
}

/** A browser that starts and cannot be driven must not be reported as a failure of every row. */
export async function tryOutBrowser(name: BrowserName, browser: Browser): Promise<void> {
  try {
    const page = await browser.newPage();
    await page.keyboard.press('Shift');
    await page.context().close();
  } catch (error) {
    const remedy = browser.isConnected()
      ? `Playwright ${playwrightVersion} cannot drive it. Run "vitrine init" and install again, to get a version that can.`
      : 'It crashed or was closed, so try again.';
    throw refusal(name, error, remedy);
  }
}
