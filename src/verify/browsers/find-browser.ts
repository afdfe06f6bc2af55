import { existsSync } from 'node:fs';
import type { LaunchOptions } from 'playwright-core';
import { browserSetting, type BrowserName } from './browser-names.ts';
import { chromium, firefox } from './playwright.ts';
import { placesOnPath, usualPlaces } from './usual-places.ts';

export { browserNames, browserSetting, type BrowserName } from './browser-names.ts';

export const findOnPath = (commands: string[]): string | undefined =>
  placesOnPath(commands, process.platform, process.env).find((file) => existsSync(file));

/** Looks in the setting, then where it is usually installed, then in Playwright's cache. `none` turns a browser off. */
export function findBrowser(name: BrowserName): LaunchOptions | undefined {
  const configured = process.env[browserSetting(name)];
  if (configured === 'none') return undefined;
  if (configured && !existsSync(configured)) {
    throw new Error(
      `${browserSetting(name)} is "${configured}", and no such file exists. Set it to the browser's executable, or unset it.`,
    );
  }

  const executablePath =
    configured || usualPlaces(name, process.platform, process.env).find((file) => existsSync(file));
  if (executablePath) {
    // A stock Firefox speaks WebDriver BiDi, not the protocol of Playwright's patched build.
    return name === 'firefox' ? { executablePath, channel: 'moz-firefox' } : { executablePath };
  }
  return existsSync({ chromium, firefox }[name].executablePath()) ? {} : undefined;
}
