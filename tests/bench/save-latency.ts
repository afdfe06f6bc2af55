import { cpSync, readFileSync } from 'node:fs';
import { repository, scratchSite } from '../support/scratch-site.ts';
import { chipFolder, chipSource, libraryWithExamples } from './library.ts';
import { median } from './measure.ts';

/** Seconds from writing `filesWith(mark)` until every selector shows the mark: the median of five. */
async function saveLatency(browser, site, address, filesWith, selectors) {
  const page = await browser.newPage();
  await page.goto((await site.dev()).url + address, { waitUntil: 'networkidle', timeout: 120_000 });
  const seconds = [];
  for (let round = 0; round < 5; round++) {
    const mark = `Saved ${round} times.`;
    const began = performance.now();
    site.write(filesWith(mark));
    await page.waitForFunction(
      ([mark, selectors]) =>
        selectors.every((one) => document.querySelector(one)?.textContent.includes(mark)),
      [mark, selectors],
    );
    seconds.push((performance.now() - began) / 1000);
    await page.waitForLoadState('networkidle');
  }
  await page.close();
  return median(seconds);
}

export async function savingPopoverPage(browser) {
  await using site = scratchSite({});
  // The pages refer to the components, the options' types and the recipes by path.
  for (const folder of ['content', 'components', 'src', 'public', 'tests/package/libraries']) {
    cpSync(`${repository}/${folder}`, `${site.root}/${folder}`, { recursive: true });
  }
  const file = 'content/components/popover/index.mdx';
  const text = readFileSync(`${repository}/${file}`, 'utf8');
  const filesWith = (mark) => ({ [file]: `${text}\n\n${mark}\n` });
  return await saveLatency(browser, site, 'components/popover/', filesWith, ['main']);
}

export async function savingComponent(browser) {
  const files = libraryWithExamples(100).map(([file, text]) => [`content/${file}`, text]);
  await using site = scratchSite(Object.fromEntries(files));
  const filesWith = (mark) => ({
    [`content/${chipFolder(50)}/chip.tsx`]: chipSource(50, { label: mark, note: mark }),
  });
  return await saveLatency(browser, site, `${chipFolder(50)}/`, filesWith, ['.vt-demo', 'table']);
}
