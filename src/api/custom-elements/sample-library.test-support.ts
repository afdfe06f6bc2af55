import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { writeFiles } from '../../base/files/write-files.ts';
import type { Api } from '../api-model.ts';
import { ApiSources } from '../api-sources.ts';
import { apiReaders } from '../readers.ts';

interface SampleLibrary {
  root: string;
  read(from: string, name: string, omit?: string): Promise<Api>;
}

/** A manifest with one module for each class. */
export const manifestOf = (...classes: Array<{ name: string }>): object => ({
  schemaVersion: '2.1.0',
  modules: classes.map((one) => ({
    kind: 'javascript-module',
    path: `src/${one.name.toLowerCase()}.js`,
    declarations: [{ kind: 'class', ...one }],
  })),
});

/** Writes a temporary site whose page is `docs/page.mdx`. An object is written as JSON. */
export function sampleLibrary(files: Record<string, string | object>): SampleLibrary {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'vitrine-elements-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFiles(
    root,
    Object.entries(files).map(([name, one]): [string, string] => [
      name,
      typeof one === 'string' ? one : JSON.stringify(one),
    ]),
  );
  const sources = new ApiSources(apiReaders, root);
  const importer = path.join(root, 'docs/page.mdx');
  return { root, read: (from, name, omit) => sources.read({ from, name, omit, importer }) };
}
