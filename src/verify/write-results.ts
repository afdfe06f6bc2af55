import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isFile } from '../base/files/disk.ts';
import type { Manifest } from '../base/manifest/manifest.ts';
import { wordsFor } from '../base/words/site-words.ts';
import { withStatusClaims, withTableClaims } from './claims/edit-html.ts';
import { twinWithStatusClaims, twinWithTableClaims } from './claims/edit-twin.ts';
import type { PlannedPage } from './plan.ts';
import type { Evidence } from './verdicts.ts';

/** Replaces whatever the build claims about `pages`: on them, in status tables, and in the twins. */
export function writeResults(
  dist: string,
  manifest: Manifest,
  pages: PlannedPage[],
  evidence: Evidence,
): void {
  const words = { ...wordsFor('en'), ...manifest.words };
  function edit(name: string, change: (text: string) => string): void {
    const file = path.join(dist, name);
    if (!isFile(file)) return;
    const text = readFileSync(file, 'utf8');
    const changed = change(text);
    if (changed !== text) writeFileSync(file, changed);
  }

  for (const page of pages.filter(({ table }) => table)) {
    edit(path.join(page.path, 'index.html'), (text) =>
      withTableClaims(text, page, evidence, words),
    );
    for (const twin of page.twins ?? [])
      edit(twin, (text) => twinWithTableClaims(text, page, evidence, words));
  }
  for (const page of manifest.statusPages ?? []) {
    edit(path.join(page.path, 'index.html'), (text) =>
      withStatusClaims(text, pages, evidence, words),
    );
    for (const twin of page.twins)
      edit(twin, (text) => twinWithStatusClaims(text, pages, evidence, words));
  }
}
