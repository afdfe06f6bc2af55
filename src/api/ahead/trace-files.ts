import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { factOf, type FileFact, type FileQuestion } from '../../base/cache/file-facts.ts';

type Reads = Record<string, (file: unknown, ...rest: unknown[]) => unknown>;

/**
 * Tells `note` what this thread learns from the disk from now on, whichever library asks, and
 * where it looks and finds nothing. It replaces functions of `fs`, so the thread must do nothing else.
 */
export function traceFiles(note: (fact: FileFact) => void): void {
  const seen = new Set<string>();
  let isNoting = false;

  function noteOnce(question: FileQuestion, given: unknown): void {
    if (isNoting || (typeof given !== 'string' && !(given instanceof URL))) return;
    const file = path.resolve(given instanceof URL ? fileURLToPath(given) : given);
    if (seen.has(question + file)) return;
    seen.add(question + file);
    isNoting = true;
    note(factOf(question, file));
    isNoting = false;
  }

  function trace(owner: object, name: string, question: FileQuestion): void {
    const read = (owner as Reads)[name]!;
    (owner as Reads)[name] = Object.assign((file: unknown, ...rest: unknown[]) => {
      noteOnce(question, file);
      return read(file, ...rest);
    }, read);
  }

  trace(fs, 'readFileSync', 'content');
  trace(fs, 'readdirSync', 'names');
  trace(fs, 'realpathSync', 'realPath');
  trace(fs.realpathSync, 'native', 'realPath');
  for (const name of ['statSync', 'lstatSync', 'existsSync', 'accessSync']) trace(fs, name, 'kind');
  syncBuiltinESMExports();
}
