import type { Plugin, UserConfig } from 'vite';
import { listFolder } from '../../base/files/disk.ts';
import { loadConfigFromFile, mergeAlias, mergeConfig } from '../../base/modules/astro-vite.ts';
import type { Run } from '../run.ts';

export type ProjectConfig = () => Promise<UserConfig>;

/** Loads the project's own `vite.config`, once. */
export function projectConfigOf({ settings: { root, isDev }, tools }: Run): ProjectConfig {
  let loading: Promise<UserConfig> | undefined;

  async function load(): Promise<UserConfig> {
    const file = listFolder(root).find((name) => /^vite\.config\.[cm]?[jt]s$/.test(name));
    if (!file) return {};
    const environment = isDev
      ? ({ command: 'serve', mode: 'development' } as const)
      : ({ command: 'build', mode: 'production' } as const);
    try {
      return (
        (await loadConfigFromFile(environment, `${root}/${file}`, root, 'silent'))?.config ?? {}
      );
    } catch (error) {
      const [cause] = (error as Error).message.split('\n');
      tools.reporter.warn(`${file} cannot be loaded, so its aliases are not used: ${cause}`);
      return {};
    }
  }

  return () => (loading ??= load());
}

/**
 * Astro does not read a project's own `vite.config`, but its components were written for the aliases
 * and stylesheet options there. Those are taken, beneath whatever the Astro configuration says.
 */
export function projectConfigPlugin(projectConfig: ProjectConfig): Plugin {
  return {
    name: 'vitrine:project-config',
    async config(config) {
      const { resolve, css: { preprocessorOptions, modules } = {} } = await projectConfig();
      if (resolve?.alias)
        config.resolve = {
          ...config.resolve,
          alias: mergeAlias(resolve.alias, config.resolve?.alias)!,
        };
      // Before version 6, Vite called Sass's `loadPaths` by another name.
      for (const options of [preprocessorOptions?.scss, preprocessorOptions?.sass]) {
        if (options && 'includePaths' in options)
          options.loadPaths ??= options.includePaths as string[];
      }
      config.css = mergeConfig({ preprocessorOptions, modules }, config.css ?? {});
    },
  };
}
