import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Browser } from 'playwright-core';
import type { BrowserName } from './browser-names.ts';
import { findBrowser } from './find-browser.ts';
import { launchBrowser } from './launch-browser.ts';

/** A browser whose version is known, and which may not have been started yet. */
export interface PreparedBrowser {
  version: string;
  open(): Promise<Browser>;
  close(): Promise<void>;
}

/** Whatever goes wrong here goes wrong again at the launch, which explains it. */
async function askFirefoxVersion(): Promise<string | undefined> {
  try {
    const { executablePath } = findBrowser('firefox')!;
    const { stdout } = await promisify(execFile)(executablePath!, ['--version'], {
      timeout: 10_000,
    });
    return /Firefox \d.*/.exec(stdout)?.[0];
  } catch {
    return undefined;
  }
}

/** Firefox takes seconds to start, so it waits until it has work. Resolves to nothing if not installed. */
export async function prepareBrowser(name: BrowserName): Promise<PreparedBrowser | undefined> {
  const told = name === 'firefox' ? await askFirefoxVersion() : undefined;
  let browser = told ? undefined : await launchBrowser(name);
  const version = told ?? browser?.version();
  if (version === undefined) return undefined;
  return {
    version,
    open: async () => (browser ??= (await launchBrowser(name))!),
    close: async () => browser?.close(),
  };
}
