import { readFileSync } from 'node:fs';
import path from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { writeFiles } from '../files/write-files.ts';
import { digestOf } from '../manifest/digest.ts';
import { ownCodeDigest } from './own-code.ts';

const sealOf = (content: Uint8Array): string => digestOf(ownCodeDigest() + digestOf(content));
const sealLength = digestOf('').length;

/** Data that is kept from one build to the next. Each file starts with a digest of the rest. */
export class CacheFolder {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Nothing for a file that is absent, damaged, half written, or from another Vitrine. */
  read<Content>(name: string): Content | undefined {
    try {
      const bytes = readFileSync(path.join(this.#folder, name));
      const content = bytes.subarray(sealLength);
      const isWhole = bytes.toString('latin1', 0, sealLength) === sealOf(content);
      return isWhole ? deserialize(content) : undefined;
    } catch {
      return undefined;
    }
  }

  write(name: string, data: unknown): void {
    const content = serialize(data);
    try {
      writeFiles(this.#folder, [[name, Buffer.concat([Buffer.from(sealOf(content)), content])]]);
    } catch {
      // The site is whole without it. The next build only takes longer.
    }
  }
}
