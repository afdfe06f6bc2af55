import path from 'node:path';
import { AuthorError } from '../../base/errors/author-error.ts';
import { isFile, relativePath } from '../../base/files/disk.ts';
import { readJson } from '../../base/files/read-json.ts';
import { splitSpecifier } from '../../base/modules/package-json.ts';
import { findPackage, manifestOfPackage } from './find-manifest.ts';
import type { ManifestPlace } from './find-manifest.ts';
import type { Manifest } from './manifest-model.ts';
import { generateAdvice, parseManifest } from './parse-manifest.ts';

/** Reads each manifest once, as one can run to megabytes. */
export class Manifests {
  readonly #root: string;
  readonly #follow: (file: string) => void;
  readonly #read = new Map<string, Manifest>();

  constructor(root: string, follow: (file: string) => void = () => {}) {
    this.#root = root;
    this.#follow = follow;
  }

  nameOf(file: string): string {
    return relativePath(this.#root, file);
  }

  at(place: ManifestPlace): Manifest {
    const { file, folder } = place;
    if (this.#read.has(file)) return this.#read.get(file)!;
    this.#follow(file);
    this.#follow(path.join(folder, 'package.json'));
    const name = this.nameOf(file);
    if (!isFile(file)) throw this.#missing(place);
    const manifest = { ...place, ...parseManifest(readJson(file, name, generateAdvice), name) };
    this.#read.set(file, manifest);
    return manifest;
  }

  /** The manifest of a package that only adds to a table, which can do without it. */
  ofPackage(folder: string | undefined): Manifest | undefined {
    const place = folder ? manifestOfPackage(folder) : undefined;
    if (place) this.#follow(place.file);
    return place && isFile(place.file) ? this.at(place) : undefined;
  }

  ofDependency(specifier: string, { folder }: Manifest): Manifest | undefined {
    return this.ofPackage(findPackage(splitSpecifier(specifier)[0], folder));
  }

  forget(): void {
    this.#read.clear();
  }

  #missing({ file, folder }: ManifestPlace): AuthorError {
    const name = this.nameOf(file);
    if (manifestOfPackage(folder)?.file !== file) {
      return new AuthorError(
        `There is no manifest at ${name}.`,
        'Set `from` to its path from the page, or to its package. If a build writes it, run that first.',
      );
    }
    return new AuthorError(
      `${this.nameOf(path.join(folder, 'package.json'))} names the manifest ${name}, which does not exist.`,
      folder.includes('node_modules')
        ? 'The package was published without it. Install a version that has it, or set `from` to a manifest of your own.'
        : 'Build that package first, or run the tool that writes its manifest, such as "cem analyze".',
    );
  }
}
