import path from 'node:path';
import type { DevEnvironment, EnvironmentModuleNode } from 'vite';
import { isCSSRequest } from '../../base/modules/astro-vite.ts';
import type { AssetsOf, CssOf, EntryAssets } from '../../base/modules/browser-entry.ts';

/** Astro's `build.assetsPrefix`: one for all files, or one for each extension with a `fallback`. */
export type AssetsPrefix = string | Record<string, string> | undefined;

/** What the bundler, or the dev server, makes of the site's scripts and styles. */
export interface EntryUrls {
  assetsOf: AssetsOf;
  cssOf: CssOf;
}

export class BuiltEntries implements EntryUrls {
  /** By the entry's id. It is filled before the bundler starts, if the last bundle is kept. */
  built = new Map<string, { assets: EntryAssets; css: string[] }>();
  readonly #urlOf: (file: string) => string;

  constructor(base: string, prefixes: AssetsPrefix) {
    this.#urlOf = (file) => {
      const prefix =
        typeof prefixes === 'object'
          ? (prefixes[path.extname(file).slice(1)] ?? prefixes.fallback)
          : prefixes;
      return (prefix || base).replace(/\/?$/, '/') + encodeURI(file);
    };
  }

  /** `files` holds paths in the built site, and `css` the text of its stylesheets. */
  record(id: string, { script, imports, styles, ...rest }: EntryAssets, css: string[]): void {
    const urlOf = this.#urlOf;
    const assets = {
      ...rest,
      script: script && urlOf(script),
      imports: imports.map(urlOf),
      styles: styles.map(urlOf),
    };
    this.built.set(id, { assets, css });
  }

  readonly assetsOf: AssetsOf = ({ id, isImported }) =>
    isImported ? { imports: [], styles: [] } : this.built.get(id)!.assets;

  readonly cssOf: CssOf = async ({ id }) => this.built.get(id)?.css ?? [];
}

const servedUrl = (id: string): string => `/@fs/${id.replace(/^\//, '')}`;

export class ServedEntries implements EntryUrls {
  /** Set once the dev server has started. */
  client!: DevEnvironment;

  readonly assetsOf: AssetsOf = ({ id, isImported }) => {
    const urls = isImported ? [] : [encodeURI(servedUrl(id))];
    return id.endsWith('.css')
      ? { imports: [], styles: urls }
      : { script: urls[0], imports: [], styles: [] };
  };

  /** Follows imports as the browser is about to. An error is left for the browser to show. */
  readonly cssOf: CssOf = async ({ id, isImported }) => {
    const seen = new Set<EnvironmentModuleNode>();
    const compile = (url: string): Promise<string | undefined> =>
      this.client.transformRequest(url).then(
        (result) => result?.code,
        () => undefined,
      );
    const visit = async (url: string): Promise<string[]> => {
      // The styles inside a component's file. The query must keep its ending.
      if (/[?&]type=style&/.test(url))
        return [(await compile(url.replace('&type=', '&direct&type='))) ?? ''];
      if (isCSSRequest(url))
        return url.includes('?') ? [] : [(await compile(`${url}?direct`)) ?? ''];
      if (this.client.depsOptimizer?.isOptimizedDepUrl(url) || !(await compile(url))) return [];
      const module = await this.client.moduleGraph.getModuleByUrl(url);
      const imported = [...(module?.importedModules ?? [])].filter(
        (one) => !seen.has(one) && seen.add(one),
      );
      return (await Promise.all(imported.map((one) => visit(one.url)))).flat();
    };
    return isImported ? [] : visit(servedUrl(id));
  };
}
