import type { UserConfig } from 'vite';
import { listFolder } from '../files/disk.ts';
import { loadConfigFromFile, mergeAlias } from './astro-vite.ts';
import type { BundlerImports } from './path-aliases.ts';

/** The project's own `vite.config`, or an empty one. */
export async function loadProjectConfig(
  root: string,
  isDev: boolean,
  warn: (message: string) => void,
): Promise<UserConfig> {
  const file = listFolder(root).find((name) => /^vite\.config\.[cm]?[jt]s$/.test(name));
  if (!file) return {};
  const environment = isDev
    ? ({ command: 'serve', mode: 'development' } as const)
    : ({ command: 'build', mode: 'production' } as const);
  try {
    return (await loadConfigFromFile(environment, `${root}/${file}`, root, 'silent'))?.config ?? {};
  } catch (error) {
    const [cause] = (error as Error).message.split('\n');
    warn(`${file} cannot be loaded, so its aliases are not used: ${cause}`);
    return {};
  }
}

/** Where the two disagree, what the Astro configuration says comes first. */
export function bundlerImportsOf(project: UserConfig, site: UserConfig = {}): BundlerImports {
  // Merging with a list gives a list, whichever form was written.
  const aliases = [site, project].flatMap(
    ({ resolve }) => mergeAlias([], resolve?.alias ?? []) as BundlerImports['aliases'],
  );
  return {
    aliases: aliases.map(({ find, replacement }) => ({ find, replacement })),
    conditions: [site, project].flatMap(({ resolve }) => resolve?.conditions ?? []),
  };
}
