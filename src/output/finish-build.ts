import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { throwFaults, type AuthorError } from '../base/errors/author-error.ts';
import { isFile } from '../base/files/disk.ts';
import { writeFiles } from '../base/files/write-files.ts';
import { manifestName } from '../base/manifest/manifest.ts';
import { checkSite } from './checks/check-site.ts';
import { generatedFiles, type FileGroup, type OutputContext } from './generated-files.ts';
import type { SearchIndex } from './search-index.ts';
import { verifyManifest } from './verify-manifest.ts';

async function writeGroup(group: FileGroup, outDir: string): Promise<void> {
  for (const [file, make] of await group.list()) {
    // One that is there already came from the public folder, and is the author's choice.
    if (isFile(path.join(outDir, file))) continue;
    writeFiles(outDir, [[file, await make()]]);
    // Lets the indexer be given its next step.
    await setImmediate();
  }
}

/** Adds what Astro does not write, and checks the result. */
export async function finishBuild(
  context: OutputContext,
  outDir: string,
  search: SearchIndex,
): Promise<void> {
  const { site, tools } = context;

  async function writeAndCheck(): Promise<AuthorError[]> {
    for (const group of generatedFiles(context)) await writeGroup(group, outDir);
    writeFiles(outDir, [[manifestName, JSON.stringify(verifyManifest(site, outDir, tools.tags))]]);
    return checkSite(site, outDir, context.takenPaths, tools.reporter);
  }
  const [, faults] = await Promise.all([search.write(outDir), writeAndCheck()]);
  tools.cache.save();

  for (const message of tools.tags.flatMap((tag) => tag.warnings?.(site) ?? []))
    tools.reporter.warn(message);
  if (site.settings.options.links === 'error') {
    throwFaults(faults, `To build the site as it is, give vitrine() the option links: 'warn'.`);
  }
  for (const message of new Set(faults.map((fault) => fault.message))) tools.reporter.warn(message);
}
