import path from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from '#typescript';
import { realPath } from '../../base/files/disk.ts';
import { normalizePath } from '../../base/files/slashes.ts';
import { packageTargets } from '../../base/modules/package-targets.ts';
import {
  aliasedPaths,
  bundlerAliased,
  plainImports,
  type BundlerImports,
} from '../../base/modules/path-aliases.ts';
import { configsAbove, configsOf, type Tsconfig } from '../../base/modules/tsconfigs.ts';
import { isInstalled } from '../../base/package-paths.ts';
import { remembered } from '../../base/remembered.ts';
import type { ModuleRequest } from '../api-model.ts';
import type { ComponentFiles } from './component-files.ts';

type Found = ts.ResolvedModuleFull | undefined;

/** A package's compiled code, which says nothing of its types. */
const isUntyped = (found: Found): boolean =>
  !found || (isInstalled(found.resolvedFileName) && /js/.test(found.extension));

/** Finds source files as the site's build does: by Vite's aliases, tsconfigs and packages. */
export class ModuleResolver {
  /** Nothing here comes from a tsconfig, so that a lax one cannot change a table. */
  readonly options: ts.CompilerOptions = {
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.ReactJSX,
    strict: true,
    // Otherwise a table's order would depend on which pages were read before it.
    stableTypeOrdering: true,
    allowJs: true,
    // For the files of Vue and Svelte components.
    allowNonTsExtensions: true,
    noEmit: true,
    types: [],
  };
  readonly #root: string;
  readonly #aliases: Map<string, string>;
  readonly #components: ComponentFiles;
  readonly #bundler: BundlerImports;
  readonly #used = new Set<Tsconfig>();
  readonly #caches = new Map<
    Tsconfig | undefined,
    [ts.CompilerOptions, ts.ModuleResolutionCache]
  >();
  readonly #configsAbove = remembered(configsAbove);

  /** `aliases` maps import specifiers to absolute source files. */
  constructor(
    root: string,
    aliases: Record<string, string>,
    components: ComponentFiles,
    bundler = plainImports,
  ) {
    this.#components = components;
    this.#root = normalizePath(root);
    this.#aliases = new Map(Object.entries(aliases));
    this.#bundler = bundler;
  }

  /** The tsconfigs that have been read, with those that they extend. */
  get configFiles(): string[] {
    return [...this.#used].flatMap(({ path: file, sources }) => sources ?? file);
  }

  /** The configs that apply to a file: its owner first, and the site's last. */
  readonly configsOf = remembered((file: string): Tsconfig[] => {
    const own = isInstalled(file) ? [] : this.#configsAbove(path.posix.dirname(file));
    const configs = configsOf(file, [...own, ...this.#configsAbove(this.#root)]);
    for (const config of configs) this.#used.add(config);
    return configs;
  });

  resolveImport(name: string, importer: string): Found {
    const own = this.#aliases.get(name);
    if (own) return this.#resolve([own], importer);
    if (!/^react($|\/)/.test(name)) return this.#resolveAliased(name, normalizePath(importer));
    // A site written in JavaScript may not have React's types.
    const found = this.#resolveWritten(name, normalizePath(importer));
    if (found?.extension === ts.Extension.Dts) return found;
    return this.#resolve([name], fileURLToPath(import.meta.url)) ?? found;
  }

  resolveRequest({ from, importer }: ModuleRequest): string | undefined {
    const paths = [path.resolve(path.dirname(importer), from), path.join(this.#root, from)];
    const found =
      this.resolveImport(from, importer) ??
      this.#resolve(paths, importer) ??
      this.#resolve([from], `${this.#root}/package.json`);
    return found?.resolvedFileName;
  }

  #resolveAliased(name: string, importer: string): Found {
    const aliased = this.#resolve(bundlerAliased(name, this.#bundler, this.#root), importer);
    // An alias such as `vue/dist/vue.esm-bundler.js` picks a build, and the types stay the package's.
    return isUntyped(aliased) ? (this.#resolveWritten(name, importer) ?? aliased) : aliased;
  }

  #resolveWritten(name: string, importer: string): Found {
    if (/^\.\.?(\/|$)/.test(name) || path.isAbsolute(name)) return this.#resolve([name], importer);
    const paths = aliasedPaths(name, importer, this.configsOf(importer));
    // The site's `baseUrl` must not take over the imports of an installed package.
    const names = isInstalled(importer) ? [name, ...paths] : [...paths, name];
    return (
      this.#resolve(names, importer) ?? this.#resolve(packageTargets(name, importer), importer)
    );
  }

  /** The first of the names that leads to a module. */
  #resolve(names: string[], importer: string): Found {
    const [options, cache] = this.#cacheFor(this.configsOf(normalizePath(importer))[0]);
    for (const name of names) {
      const found = this.#components.resolve(
        name,
        (one, host) => ts.resolveModuleName(one, importer, options, host, cache).resolvedModule,
      );
      if (!found) continue;
      if (!isInstalled(found.resolvedFileName) && !found.isExternalLibraryImport) return found;
      // A workspace package is the author's own code, even if it is JavaScript.
      const resolvedFileName = realPath(found.resolvedFileName);
      if (isInstalled(resolvedFileName)) return found;
      return { resolvedFileName, extension: found.extension };
    }
    return undefined;
  }

  #cacheFor(owner: Tsconfig | undefined): [ts.CompilerOptions, ts.ModuleResolutionCache] {
    if (!this.#caches.has(owner)) {
      const { rootDirs, moduleSuffixes, customConditions } = owner?.config.compilerOptions ?? {};
      const options: ts.CompilerOptions = {
        ...this.options,
        ...(moduleSuffixes && { moduleSuffixes }),
        ...(rootDirs && { rootDirs: rootDirs.map((one) => path.resolve(owner!.path, '..', one)) }),
        customConditions: [...(customConditions ?? []), ...this.#bundler.conditions, 'svelte'],
      };
      const cache = ts.createModuleResolutionCache(this.#root, (name) => name, options);
      this.#caches.set(owner, [options, cache]);
    }
    return this.#caches.get(owner)!;
  }
}
