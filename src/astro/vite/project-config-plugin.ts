import type { Plugin, UserConfig } from 'vite';
import { mergeAlias, mergeConfig } from '../../base/modules/astro-vite.ts';

/** Gives the project's own `vite.config`. */
export type ProjectConfig = () => Promise<UserConfig>;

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
