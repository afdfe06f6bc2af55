import { defineConfig } from '@playwright/test';
import { findBrowser } from './src/verify/browsers/find-browser.ts';

const firefox = findBrowser('firefox');
if (process.env.CI && !firefox) throw new Error('Firefox was not found, and CI must test in it.');

const chromium = { browserName: 'chromium', launchOptions: findBrowser('chromium') };
const installing = 'package/**';
/** Tests that build other sites, look for leaks, or are tagged. Without them, `npm test` takes about twelve minutes. */
const slow = /generator[\\/]|(release|leaks)\.spec|@slow/;

export default defineConfig({
  testDir: 'tests',
  testMatch: '**/*.spec.ts',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  reporter: 'dot',
  use: { actionTimeout: 15_000 },
  projects: [
    { name: 'chromium', testIgnore: installing, grepInvert: slow, use: chromium },
    { name: 'slow', testIgnore: installing, grep: slow, use: chromium },
    {
      name: 'firefox',
      testIgnore: firefox ? installing : '**',
      grep: /@firefox/,
      use: { browserName: 'firefox', channel: firefox?.channel, launchOptions: firefox },
    },
    { name: 'installed', testMatch: `${installing}/*.spec.ts`, timeout: 600_000, use: chromium },
  ],
});
