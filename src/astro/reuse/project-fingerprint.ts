import { readdirSync } from 'node:fs';
import path from 'node:path';
import { lookup } from 'mrmime';
import { factOf } from '../../base/cache/file-facts.ts';
import { digestOfValue } from '../../base/cache/value-digest.ts';
import { statOf } from '../../base/files/disk.ts';
import { pageExtension } from '../../pages/page-address.ts';

/** Beyond these, reading the project would take longer than it saves. */
const mostFiles = 20_000;
const largestFile = 5_000_000;

const isMedia = (file: string): boolean =>
  /^(image|video(?!\/mp2t)|audio|font)\/|\/pdf$/.test(lookup(file) ?? '');

export interface Fingerprint {
  digest: string;
  /** The files whose content it covers. */
  covered: Set<string>;
  takenAt: number;
}

/**
 * Changes when any file of the project but a page is added, removed or edited. No list of what
 * the bundler read would do, as a new file can change where an import leads. Nothing, for a
 * project that is too large or cannot be read.
 */
export function projectFingerprint(root: string, leftOut: string[]): Fingerprint | undefined {
  const takenAt = Date.now();
  const files: string[] = [];
  const folders = [root];
  try {
    for (const folder of folders) {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const file = path.posix.join(folder, entry.name);
        if (!entry.isDirectory()) files.push(file);
        else if (!/^\.|^node_modules$/.test(entry.name) && !leftOut.includes(file))
          folders.push(file);
      }
      if (files.length > mostFiles) return undefined;
    }
  } catch {
    return undefined;
  }
  const names = files.filter((file) => !pageExtension.test(file)).sort();
  // The content of the others counts only if they are bundled, and is then among the bundle's facts.
  const read = names.filter((file) => {
    const stats = isMedia(file) ? undefined : statOf(file);
    return stats?.isFile() && stats.size <= largestFile;
  });
  const digest = digestOfValue([names, read.map((file) => factOf('content', file))]);
  return { digest, covered: new Set(read), takenAt };
}
