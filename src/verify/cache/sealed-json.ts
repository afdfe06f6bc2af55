import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { digestOf } from '../../base/manifest/digest.ts';

/** Writes JSON with its own digest, all at once, so that damage is seen and never half read. */
export function writeSealed(file: string, content: unknown): void {
  const draft = `${file}.${process.pid}.tmp`;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(draft, JSON.stringify({ digest: digestOf(JSON.stringify(content)), content }));
  renameSync(draft, file);
}

/** Returns nothing for a file that is absent or damaged. */
export function readSealed<Content>(file: string): Content | undefined {
  try {
    const { digest, content } = JSON.parse(readFileSync(file, 'utf8').trim());
    return digest === digestOf(JSON.stringify(content)) ? content : undefined;
  } catch {
    return undefined;
  }
}
