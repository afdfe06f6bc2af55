import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { readSample, sampleSite } from './sample-site.ts';
import { writeFiles } from '../../src/base/files/write-files.ts';
import { parseOptions } from '../../src/base/options/parse-options.ts';
import { check } from '../../src/cli/check/check.ts';

/**
 * Runs `vitrine check` on a project, which has those of our `packages` installed. Without a page of
 * its own, it gets one that shows all of `content/examples`.
 */
export async function checkSample(files, { packages = [], options, settings } = {}) {
  const names = Object.keys(files).flatMap(
    (file) => /^content\/examples\/(\w+)\.(html|[jt]sx|vue|svelte)$/.exec(file)?.[1] ?? [],
  );
  const tags = [...new Set(names)].map((name) => `<Example name="${name}" />`);
  const empty = sampleSite({ 'index.mdx': ['# Home', ...tags].join('\n\n') });
  const { root } = empty;
  writeFiles(root, Object.entries({ 'package.json': '{ "name": "kit" }', ...files }));
  for (const name of packages) {
    mkdirSync(path.dirname(`${root}/node_modules/${name}`), { recursive: true });
    symlinkSync(path.resolve('node_modules', name), `${root}/node_modules/${name}`, 'junction');
  }
  const site = readSample({
    ...empty.settings,
    options: parseOptions({ title: 'Kit', ...options }, root),
    ...settings,
  });
  if (site.faults[0]) throw site.faults[0];
  const { text, passed } = await check(site, site.tools);
  const lines = text.replaceAll('content/examples/', '').split('\n');
  const errors = lines.flatMap((line) => /^(\S+): error: /.exec(line)?.[1] ?? []);
  return { lines, errors, passed, root };
}
