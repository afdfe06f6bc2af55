import path from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from '#typescript';
import type { ModuleRequest } from '../api-model.ts';
import type { ComponentFiles } from './component-files.ts';

/** Finds source files as a bundler would, with the site's `paths` and the given aliases. */
export class ModuleResolver {
  readonly options: ts.CompilerOptions;
  readonly configFiles: string[] = [];
  readonly #root: string;
  readonly #aliases: Map<string, string>;
  readonly #components: ComponentFiles;
  readonly #cache: ts.ModuleResolutionCache;

  constructor(root: string, aliases: Record<string, string>, components: ComponentFiles) {
    this.#components = components;
    this.#root = root;
    this.#aliases = new Map(Object.entries(aliases));
    this.options = {
      ...this.#readSiteOptions(),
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
    this.options.customConditions = [...(this.options.customConditions ?? []), 'svelte'];
    this.#cache = ts.createModuleResolutionCache(root, (name) => name, this.options);
  }

  resolveImport(name: string, importer: string): ts.ResolvedModuleFull | undefined {
    const found = this.#resolve(this.#aliases.get(name) ?? name, importer);
    if (!/^react($|\/)/.test(name) || found?.extension === ts.Extension.Dts) return found;
    // A site written in JavaScript may not have React's types.
    return this.#resolve(name, fileURLToPath(import.meta.url)) ?? found;
  }

  resolveRequest({ from, importer }: ModuleRequest): string | undefined {
    const found =
      this.resolveImport(from, importer) ??
      this.#resolve(path.resolve(path.dirname(importer), from), importer) ??
      this.#resolve(path.join(this.#root, from), importer) ??
      this.#resolve(from, path.join(this.#root, 'package.json'));
    return found?.resolvedFileName;
  }

  #resolve(name: string, importer: string): ts.ResolvedModuleFull | undefined {
    return this.#components.resolve(
      name,
      (one, host) =>
        ts.resolveModuleName(one, importer, this.options, host, this.#cache).resolvedModule,
    );
  }

  /** Takes only what affects resolution, so that a lax config cannot change a table. */
  #readSiteOptions(given?: string): ts.CompilerOptions {
    const file = (given ? [given] : ['tsconfig.json', 'jsconfig.json'])
      .map((name) => path.resolve(this.#root, name))
      .find(ts.sys.fileExists);
    if (!file) return {};
    const source = ts.readJsonConfigFile(file, ts.sys.readFile);
    const host = { ...ts.sys, readDirectory: () => [] };
    const { options, projectReferences = [] } = ts.parseJsonSourceFileConfigFileContent(
      source,
      host,
      path.dirname(file),
    );
    this.configFiles.push(file, ...(source.extendedSourceFiles ?? []));
    // Vite's templates keep the app's aliases in a config that this one only refers to.
    const referred =
      options.paths || given ? [] : projectReferences.map(ts.resolveProjectReferencePath);
    const withPaths = referred.map((one) => this.#readSiteOptions(one)).find(({ paths }) => paths);
    if (withPaths) return withPaths;
    const wanted = ['paths', 'pathsBasePath', 'baseUrl', 'rootDirs', 'customConditions'];
    return Object.fromEntries(wanted.map((name) => [name, options[name]])) as ts.CompilerOptions;
  }
}
