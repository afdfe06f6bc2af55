import { readFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { decodeAddress } from '../../base/addresses.ts';
import { AuthorError } from '../../base/errors/author-error.ts';
import { isFile, statOf } from '../../base/files/disk.ts';
import { digestOf } from '../../base/manifest/digest.ts';
import { manifestName } from '../../base/manifest/manifest.ts';

/** Changes with any of the code that decides a result. */
export function digestOfCheckingCode(): string {
  const cwd = path.join(import.meta.dirname, '../..');
  const files = globSync('{verify,base/manifest}/**/*.{js,ts}', {
    cwd,
    ignore: ['**/*.{d,test,test-support}.ts'],
  });
  // Git may have given one machine of a matrix other line ends.
  const read = (file: string): string =>
    readFileSync(path.join(cwd, file), 'utf8').replaceAll('\r\n', '\n');
  return digestOf(JSON.stringify(files.sort().map((file) => [file, read(file)])));
}

/** The files that a static host may serve for a path. */
const endings = ['', '.html', '.htm', '/index.html', '/index.htm'];

/** The digests of what a build serves. Each file is read once. */
export class BuildFiles {
  readonly #dist: string;
  readonly #base: string;
  readonly #builtAt: number | undefined;
  readonly #digests = new Map<string, string>();

  constructor(dist: string, base: string) {
    this.#dist = dist;
    this.#base = base;
    this.#builtAt = this.#timeOfBuild();
  }

  /** A file that is missing counts too, as adding it may change a result. */
  digestAt(urlPath: string): string {
    if (!this.#digests.has(urlPath)) {
      const found = this.#filesAt(urlPath).map((file) => digestOf(readFileSync(file)));
      this.#digests.set(urlPath, found.length > 0 ? digestOf(found.join()).slice(0, 32) : 'none');
    }
    return this.#digests.get(urlPath)!;
  }

  stillHold(loaded: Record<string, string>): boolean {
    return Object.entries(loaded).every(([urlPath, digest]) => this.digestAt(urlPath) === digest);
  }

  /** What was seen of one build says nothing of the next. */
  rejectRebuild(): void {
    if (this.#timeOfBuild() === this.#builtAt) return;
    throw new AuthorError(
      'The site was built again while it was being verified.',
      'Let the build finish, then verify again.',
    );
  }

  #timeOfBuild(): number | undefined {
    return statOf(path.join(this.#dist, manifestName))?.mtimeMs;
  }

  #filesAt(urlPath: string): string[] {
    const [decoded, base] = [decodeAddress(urlPath), decodeAddress(this.#base)];
    if (!decoded.startsWith(base)) return [];
    const name = path.posix.normalize(`/${decoded.slice(base.length)}`).replace(/\/$/, '');
    return endings.map((ending) => path.join(this.#dist, name + ending)).filter(isFile);
  }
}
