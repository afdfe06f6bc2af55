import type { Page } from 'playwright-core';

/**
 * An arrow key is held for a frame, as no finger is quicker. Some radio groups move focus in a
 * timer, and check the button only if the key is still down.
 */
export async function pressKey(page: Page, key: string): Promise<void> {
  if (!key.startsWith('Arrow')) return page.keyboard.press(key);
  await page.keyboard.down(key);
  await page
    .evaluate(() => new Promise((done) => setTimeout(() => requestAnimationFrame(done))))
    // The key may have led to another page.
    .catch(() => {});
  await page.keyboard.up(key);
}
