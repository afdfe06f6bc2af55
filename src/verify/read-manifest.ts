import { existsSync } from 'node:fs';
import path from 'node:path';
import { AuthorError, throwFaults } from '../base/errors/author-error.ts';
import { realPath } from '../base/files/disk.ts';
import { readText } from '../base/files/read-text.ts';
import { digestOf } from '../base/manifest/digest.ts';
import { manifestName, type Manifest } from '../base/manifest/manifest.ts';
import { configFileIn } from '../base/options/config-file.ts';

/** A build by version 0.1.0 names its frameworks only by these keys. */
const releasedLabels: Record<string, string> = { html: 'HTML', react: 'React' };

export function readManifest(dist: string): Manifest {
  const file = path.join(dist, manifestName);
  if (!existsSync(file)) {
    throw new AuthorError(
      `There is no built site in "${dist}".`,
      'Run "npm run build" first, or name the folder of the build with --dist.',
    );
  }
  try {
    const manifest = JSON.parse(readText(file)) as Manifest;
    for (const barePage of manifest.pages.flatMap(({ barePages }) => barePages))
      barePage.label ??= releasedLabels[barePage.framework]!;
    return manifest;
  } catch {
    throw new AuthorError('This file is damaged.', 'Run "npm run build" again.', { file });
  }
}

/** The site that a build was made from, unless the build has been moved away from it. */
export function siteRootOf(dist: string, { root }: Manifest): string | undefined {
  const siteRoot = path.resolve(realPath(dist), root);
  return configFileIn(siteRoot) && siteRoot;
}

/** A build that was moved away from its site has no source to compare with, and is taken as it is. */
export function rejectStaleTables(dist: string, manifest: Manifest): void {
  const siteRoot = siteRootOf(dist, manifest);
  if (!siteRoot) return;
  throwFaults(
    manifest.pages.flatMap(({ table }) => {
      if (!table) return [];
      const file = path.join(siteRoot, table.file);
      if (existsSync(file) && digestOf(readText(file)) === table.digest) return [];
      return new AuthorError(
        'This file has changed since the build.',
        'Run "npm run build", then verify again.',
        { file: table.file },
      );
    }),
  );
}
