import { availableParallelism, cpus, totalmem } from 'node:os';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../src/verify/browsers/find-browser.ts';
import { digestsIn } from '../support/folder-digests.ts';
import { repository } from '../support/scratch-site.ts';
import { benchSite, weigh } from './bench-site.ts';
import { pagePath, textPages } from './corpus.ts';
import { chipFolder, libraryWithExamples } from './library.ts';
import { measure, median } from './measure.ts';
import { savingComponent, savingPopoverPage } from './save-latency.ts';
import { tools } from './tools.ts';

const { positionals: chosen, values } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '3' },
    without: { type: 'string', multiple: true, default: [] },
  },
});
const browser = await chromium.launch(findBrowser('chromium'));

const report = (measure, result) => console.log(`| ${measure} | ${result} |`);
const kilobytes = ({ bytes }) => `${(bytes / 1000).toFixed(1)} kB`;
const secondsOf = (runs) => median(runs.map(({ seconds }) => seconds));
const ratio = (part, whole) => (secondsOf(part) / secondsOf(whole)).toFixed(2);

function describe(runs) {
  const each = runs.map(({ seconds }) => seconds.toFixed(1)).join(', ');
  const memory = median(runs.map(({ gigabytes }) => gigabytes)).toFixed(2);
  return `${secondsOf(runs).toFixed(1)} s (${each}), ${memory} GB`;
}

/** Takes turns between the steps, so that a slow minute counts against all of them. */
async function inTurns(steps) {
  const results = steps.map(() => []);
  for (let run = 0; run < Number(values.runs); run++) {
    for (const [index, step] of steps.entries()) results[index].push(await step());
  }
  return results;
}

async function compare(title, { peers, pagesFor, edited, address }) {
  const names = ['Vitrine', ...peers.filter((name) => !values.without.includes(name))];
  const sites = names.map((name) => benchSite(name, pagesFor(tools[name])));
  const [own, ...others] = sites;
  let rebuilt;
  let isSame = true;
  // Each cold build but the first is of the files that the rebuild before it had.
  const [cold, warm, ...theirs] = await inTurns([
    async () => {
      const result = await own.coldBuild();
      isSame &&= !rebuilt || isDeepStrictEqual(rebuilt, digestsIn(own.output));
      return result;
    },
    async () => {
      const result = await own.rebuildAfterEditing(edited);
      rebuilt = digestsIn(own.output);
      return result;
    },
    ...others.map((site) => site.coldBuild),
  ]);

  for (const [index, runs] of [cold, ...theirs].entries()) {
    const { label, output } = sites[index];
    const weight = await weigh(browser, output, tools[names[index]][address]);
    report(`${title}: ${label}`, `${describe(runs)}; a page fetches ${kilobytes(weight)}`);
  }
  const [fastest] = theirs.toSorted((a, b) => secondsOf(a) - secondsOf(b));
  if (fastest) report(`${title}: against the fastest peer`, ratio(cold, fastest));
  const sameness = isSame ? '' : ', WITH OTHER OUTPUT THAN A COLD BUILD';
  report(`${title}: rebuild`, `${describe(warm)}; ${ratio(warm, cold)} of a cold build${sameness}`);
}

async function scale(title, pagesOf, count) {
  const coldBuildOf = (size) => () => benchSite('Vitrine', pagesOf(size)).coldBuild();
  const [small, large] = await inTurns([coldBuildOf(count / 10), coldBuildOf(count)]);
  report(title, `${describe(large)}; ${ratio(large, small)} times a tenth as many`);
}

async function saving(title, save) {
  const [runs] = await inTurns([() => save(browser)]);
  report(title, `${median(runs).toFixed(2)} s (${runs.map((one) => one.toFixed(2)).join(', ')})`);
}

const parts = {
  markdown: () =>
    compare('1,000 Markdown pages', {
      peers: ['Docusaurus', 'Starlight', 'VitePress'],
      pagesFor: () => textPages(1000),
      edited: `${pagePath(7)}.md`,
      address: 'page',
    }),
  mdx: () =>
    compare('1,000 MDX pages', {
      peers: ['Docusaurus', 'Starlight'],
      pagesFor: ({ note }) => textPages(1000, note),
      edited: `${pagePath(7)}.mdx`,
      address: 'page',
    }),
  async components() {
    await compare('100 components', {
      peers: ['Storybook'],
      pagesFor: ({ library }) => library(100),
      edited: `${chipFolder(7)}/index.mdx`,
      address: 'componentPage',
    });
    for (const [kind, examples] of [
      ['framed demos', { vitrine: false, frame: true }],
      ['our components too', { vitrine: true }],
      ['framed demos and our components', { vitrine: true, frame: true }],
    ]) {
      const site = benchSite('Vitrine', libraryWithExamples(100), examples);
      await site.coldBuild();
      const weight = await weigh(browser, site.output, tools.Vitrine.componentPage);
      report(`100 components: a page with ${kind}`, kilobytes(weight));
    }
  },
  'many-components': () => scale('1,000 components', libraryWithExamples, 1000),
  'many-pages': () => scale('10,000 Markdown pages', textPages, 10_000),
  save: () => saving('Saving one of 100 components in the dev server', savingComponent),
  async site() {
    await measure(['astro', 'build'], repository);
    const weight = await weigh(browser, `${repository}/dist`, 'components/popover/');
    const react = `${weight.hasReact ? 'with' : 'no'} React`;
    report(
      'The Popover page',
      `${kilobytes(weight)}, ${react}, layout shift ${weight.layoutShift}`,
    );
    await saving('Saving the Popover page in the dev server', savingPopoverPage);
  },
};

console.log(
  `${availableParallelism()} cores (${cpus()[0].model}), ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n`,
);
report('Measure', 'Result');
report('---', '---');
try {
  for (const name of chosen.length > 0 ? chosen : Object.keys(parts)) {
    if (!parts[name]) throw new Error(`Name any of these: ${Object.keys(parts).join(', ')}.`);
    await parts[name]();
  }
} finally {
  await browser.close();
}
