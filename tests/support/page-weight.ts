import { gzipSync } from 'node:zlib';

export const layoutShiftOf = (page) =>
  page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });

/** All that a first visit fetches before any interaction, with each file's gzipped size. */
export async function weighPage(browser, url, viewport = { width: 1280, height: 720 }) {
  const page = await browser.newPage({ viewport });
  const addresses = new Set();
  page.on('request', (request) => request.url().startsWith('http') && addresses.add(request.url()));
  await page.goto(url, { waitUntil: 'networkidle' });
  const layoutShift = await layoutShiftOf(page);
  await page.close();

  const files = await Promise.all(
    [...addresses].map(async (address) => {
      const body = Buffer.from(await (await fetch(address)).arrayBuffer());
      return {
        address,
        bytes: gzipSync(body, { level: 9 }).length,
        isReact: body.includes('react.dev/errors'),
      };
    }),
  );
  return {
    files,
    bytes: files.reduce((sum, file) => sum + file.bytes, 0),
    hasReact: files.some((file) => file.isReact),
    layoutShift,
  };
}
