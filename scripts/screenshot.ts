// Takes the README's picture from the built site.
import { chromium } from 'playwright-core';
import { findBrowser } from '../src/verify/browsers/find-browser.ts';
import { serveFolder } from '../src/verify/serve-folder.ts';

const path = '.github/screenshot.png';

const browser = await chromium.launch(findBrowser('chromium'));
const server = await serveFolder('dist');
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const response = await page.goto(`${server.url}components/tabs/`, { waitUntil: 'networkidle' });
  if (!response?.ok()) throw new Error('The build has no Tabs page. Run "npm run build" first.');
  await page.screenshot({ path, animations: 'disabled' });
  console.log(`Wrote ${path}`);
} finally {
  await Promise.all([browser.close(), server.close()]);
}
