import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { layoutShiftOf } from '../support/page-weight.ts';
import { expect, test } from '../support/test.ts';

/** Passes the site on as a bad connection would: the top of a page comes tag by tag. */
async function slowHost(siteUrl) {
  const server = createServer(async ({ url }, response) => {
    const original = await fetch(new URL(url, siteUrl));
    const type = original.headers.get('content-type');
    response.writeHead(original.status, { 'content-type': type });
    if (!type.includes('html')) return response.end(Buffer.from(await original.arrayBuffer()));
    const parts = (await original.text()).split(/(?=<button)/);
    for (const part of parts.splice(0, 20)) {
      response.write(part);
      // This is the speed of the connection. No result depends on it.
      await setTimeout(100);
    }
    response.end(parts.join(''));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  };
}

for (const [path, width] of [
  ['components/popover/', 1280],
  ['', 375],
]) {
  test(`/${path} does not shift while it arrives, ${width} px wide`, async ({ page, site }) => {
    using host = await slowHost(site.url);
    await page.setViewportSize({ width, height: 720 });
    await page.goto(host.url + path, { waitUntil: 'networkidle' });
    expect(await layoutShiftOf(page)).toBe(0);
  });
}
