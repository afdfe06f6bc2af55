import type { AstroConfig } from 'astro';
import type { PluginOption, UserConfig } from 'vite';
import { digestOfValue } from '../../base/cache/value-digest.ts';
import { folderAt, listFolder } from '../../base/files/disk.ts';
import { normalizePath } from '../../base/files/slashes.ts';
import { searchForWorkspaceRoot } from '../../base/modules/astro-vite.ts';
import { packageJsonIn } from '../../base/modules/package-json.ts';
import type { Settings } from '../../base/options/settings.ts';
import { foldersUpFrom } from './bundle-facts.ts';
import { projectFingerprint, type Fingerprint } from './project-fingerprint.ts';

const holdsCode = (value: unknown, seen = new Set<unknown>()): boolean =>
  typeof value === 'function' ||
  value instanceof Promise ||
  (typeof value === 'object' &&
    value !== null &&
    !seen.has(value) &&
    Object.values(value).some((part) => holdsCode(part, seen.add(value))));

function usesPostcss(root: string): boolean {
  const top = normalizePath(searchForWorkspaceRoot(root));
  return foldersUpFrom(root)
    .filter((folder) => folder.startsWith(top))
    .some(
      (folder) =>
        listFolder(folder).some((name) => /^(postcss\.config\.|\.postcssrc)/.test(name)) ||
        'postcss' in packageJsonIn(folder),
    );
}

/**
 * Covers all that decides how the site's files are bundled. Nothing, if other people's code
 * takes part: a plugin may read anything, as Tailwind reads the pages.
 */
export function bundlingFingerprint(
  settings: Settings,
  config: AstroConfig,
  project: UserConfig,
  compilers: PluginOption[],
): Fingerprint | undefined {
  const { vite, base, site, build, experimental, outDir, cacheDir, integrations, adapter } = config;
  const given = [vite, project.resolve, project.css, base, site, build, experimental];
  const hasPlugins = integrations.length > 1 || adapter || vite.css?.postcss;
  if (hasPlugins || holdsCode([given, compilers]) || usesPostcss(settings.root)) return undefined;
  const files = projectFingerprint(settings.root, [outDir, cacheDir].map(folderAt));
  return files && { ...files, digest: digestOfValue([settings, given, files.digest]) };
}
