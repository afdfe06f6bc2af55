import type { Plugin } from 'vite';
import type { ProjectConfig } from './project-config-plugin.ts';

/** A list of plugins may hold lists, promises and gaps. */
export async function pluginsIn(option: unknown): Promise<Plugin[]> {
  const value = await option;
  if (Array.isArray(value)) return (await Promise.all(value.map(pluginsIn))).flat();
  return value ? [value as Plugin] : [];
}

/** Other plugins write declarations, run checks or package a library, which a site must not. */
const compilesSource =
  /^(vite-plugin-svgr|svg-loader|unplugin-icons|vite-plugin-vanilla-extract|wyw-in-js|linaria|unocss|@tailwindcss\/vite|@stylexjs\/unplugin|lit-css|unplugin-auto-import|unplugin-vue-components|vite:vue-jsx)(?=$|[:-])/;

const familyOf = ({ name = '' }: Plugin): string | undefined => compilesSource.exec(name)?.[0];

/** The plugins in a project's `vite.config` that its components need, and that the site lacks. */
export async function sourcePlugins(
  projectConfig: ProjectConfig,
  given: unknown,
): Promise<Plugin[]> {
  const present = (await pluginsIn(given)).map(familyOf);
  return (await pluginsIn((await projectConfig()).plugins)).filter(
    (plugin) => familyOf(plugin) && !present.includes(familyOf(plugin)),
  );
}
