import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isFile } from '../../base/files/disk.ts';
import { decodeAddress } from '../../base/addresses.ts';
import { mainPart } from '../main-part.ts';
import { scanHtml, type Scan } from './scan-html.ts';

/** The files of a build as a static host would serve them, each read at most once. */
export class BuiltSite {
  readonly #folder: string;
  readonly #base: string;
  readonly #files = new Map<string, string | undefined>();
  readonly #scans = new Map<string, Scan>();

  constructor(folder: string, base: string) {
    this.#folder = folder;
    this.#base = base;
  }

  fileAt(pathname: string): string | undefined {
    if (!`${pathname}/`.startsWith(this.#base)) return undefined;
    if (!this.#files.has(pathname)) {
      const file = path.join(this.#folder, decodeAddress(pathname.slice(this.#base.length)));
      this.#files.set(pathname, [file, path.join(file, 'index.html')].find(isFile));
    }
    return this.#files.get(pathname);
  }

  scan(file: string): Scan {
    if (!this.#scans.has(file))
      this.#scans.set(file, scanHtml(mainPart(readFileSync(file, 'utf8'))));
    return this.#scans.get(file)!;
  }
}
