import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { ApiSources } from '../../src/api/api-sources.ts';
import { apiReaders } from '../../src/api/readers.ts';
import { BuildCache } from '../../src/base/build-cache.ts';
import { writeFiles } from '../../src/base/files/write-files.ts';
import { parseOptions } from '../../src/base/options/parse-options.ts';
import { settingsOf } from '../../src/base/options/settings.ts';
import { frameworks } from '../../src/frameworks/frameworks.ts';
import { renderBody } from '../../src/pages/markdown/render.ts';
import { readSite } from '../../src/site/read-site.ts';
import { allFaults } from '../../src/site/site-model.ts';
import { tags } from '../../src/tags/tags.ts';

export const seams = { frameworks, apiReaders, tags };

/** For unit tests: reads a site whose content folder holds `files`, with the tools to go on. */
export function sampleSite(files, base = '/', moreOptions = {}) {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'vitrine-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFiles(path.join(root, 'content'), Object.entries(files));
  const options = parseOptions({ title: 'Harbour', ...moreOptions }, root);
  return readSample(settingsOf({ options, root, base, isDev: false }));
}

/** Reads a sample site, or reads it again. */
export function readSample(settings) {
  const { root, content } = settings;
  const warnings = [];
  const attachments = new Map();
  const reporter = {
    warn: (message) => warnings.push(message),
    attach: (published, file) => attachments.set(published, file),
  };
  const site = readSite(settings, seams, reporter);
  const tools = {
    ...seams,
    api: new ApiSources(apiReaders, root),
    assetsOf: ({ id }) => ({ script: path.basename(id), imports: [], styles: [] }),
    cssOf: async () => [],
    renderExample: async () => '',
    cache: new BuildCache(),
    reporter,
  };
  return { ...site, root, content, faults: allFaults(site), warnings, attachments, tools };
}

export async function htmlOf(site, path) {
  return (await renderBody(site, site.pages.get(path), site.tools)).html;
}
