import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';
import { writeFiles } from '../../base/files/write-files.ts';

/** Writes a temporary site that lasts for a whole file of tests, which can then share a program. */
export function sampleFolder(files: Record<string, string>): { root: string; importer: string } {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'vitrine-vanilla-')));
  afterAll(() => rmSync(root, { recursive: true }));
  writeFiles(root, Object.entries(files));
  return { root, importer: path.join(root, 'page.mdx') };
}
