import path from 'node:path';
import { resolvePathAlias } from 'get-tsconfig';
import { normalizePath } from '../files/slashes.ts';
import { configsOf, type Tsconfig } from './tsconfigs.ts';

/** What the site's Vite settings say about imports. */
export interface BundlerImports {
  /** The first that matches is used. */
  aliases: Array<{ find: string | RegExp; replacement: string }>;
  /** Of the `exports` and `imports` in a package.json. */
  conditions: string[];
}

export const plainImports: BundlerImports = { aliases: [], conditions: [] };

/** What a Vite alias may turn an import into: paths, or the name of a package. */
export function bundlerAliased(
  specifier: string,
  { aliases }: BundlerImports,
  root: string,
): string[] {
  const alias = aliases.find(({ find }) =>
    typeof find === 'string'
      ? specifier === find || specifier.startsWith(`${find}/`)
      : specifier.search(find) >= 0,
  );
  if (!alias) return [];
  const target = normalizePath(specifier.replace(alias.find, alias.replacement));
  // To Vite, `/src` is in the site's root.
  return /^[./]/.test(target) ? [target, path.posix.join(root, target)] : [target];
}

function hasPathsFor({ config }: Tsconfig, specifier: string): boolean {
  return Object.keys(config.compilerOptions?.paths ?? {}).some((pattern) => {
    const [start = '', end] = pattern.split('*');
    if (end === undefined) return pattern === specifier;
    return specifier.startsWith(start) && specifier.endsWith(end);
  });
}

/** The paths that an import may stand for, by the `paths` and `baseUrl` that apply to `importer`. */
export function aliasedPaths(
  specifier: string,
  importer: string,
  configs = configsOf(importer),
): string[] {
  // Another package's `@/types` must not stand in for one that is missing here.
  const last = configs.findIndex((config) => hasPathsFor(config, specifier));
  return (last < 0 ? configs : configs.slice(0, last + 1))
    .flatMap((config) => resolvePathAlias(config, specifier))
    .map(normalizePath);
}
