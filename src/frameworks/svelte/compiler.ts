import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Alias, Plugin, SSROptions } from 'vite';
import { listFolder } from '../../base/files/disk.ts';
import { normalizePath } from '../../base/files/slashes.ts';
import type { Compiler } from '../framework.ts';

interface KitConfig {
  alias?: Record<string, string>;
  files?: { lib?: string };
}

async function readKitConfig(root: string): Promise<KitConfig> {
  const name = listFolder(root).find((one) => /^svelte\.config\.m?[jt]s$/.test(one));
  if (!name) return {};
  const url = pathToFileURL(path.join(root, name)).href;
  return (
    ((await import(/* @vite-ignore */ url)) as { default?: { kit?: KitConfig } }).default?.kit ?? {}
  );
}

/** SvelteKit's plugin would take over the site, so what components use of it is supplied here. */
async function kitAliases(root: string): Promise<Alias[]> {
  const { alias, files } = await readKitConfig(root);
  const withoutStar = (text: string): string => text.replace(/\/\*$/, '');
  return Object.entries({ $lib: files?.lib ?? 'src/lib', ...alias }).map(([name, target]) => ({
    find: withoutStar(name),
    replacement: normalizePath(path.resolve(root, withoutStar(target))),
  }));
}

const environmentId = '\0vitrine:svelte-kit-environment';
const environmentCode = `export const browser = !import.meta.env.SSR, dev = import.meta.env.DEV;
export const building = import.meta.env.SSR && !dev, version = '';`;

function support(root: string): Plugin {
  let bundling: Pick<SSROptions, 'noExternal' | 'external'> = {};
  return {
    name: 'vitrine:svelte',
    // After Svelte's plugin, and after the project's own aliases, so that those win.
    enforce: 'post',
    async config(config) {
      const { noExternal = [], external = [] } = config.ssr ?? {};
      bundling = { noExternal, external };
      const own = config.resolve?.alias ?? [];
      const listed = Array.isArray(own)
        ? own
        : Object.entries(own).map(([find, replacement]) => ({ find, replacement }));
      config.resolve = { ...config.resolve, alias: [...listed, ...(await kitAliases(root))] };
    },
    configEnvironment(name, { optimizeDeps }) {
      if (name === 'client') return undefined;
      // Svelte's plugin has its runtime prebundled for the server too. Vite then adds a version to the
      // URLs of installed files, and Astro's dev server fails on two copies of its own modules.
      if (optimizeDeps && optimizeDeps.noDiscovery !== false) optimizeDeps.include = [];
      // It lists the packages that hold Svelte files under `ssr`, which is not where pages are built.
      return name === 'ssr' ? undefined : { resolve: bundling };
    },
    resolveId: { filter: { id: /^\$app\/env(ironment)?$/ }, handler: () => environmentId },
    load: (id) => (id === environmentId ? environmentCode : undefined),
  };
}

export const compiler: Compiler = {
  pluginName: 'vite-plugin-svelte',
  integrationName: '@astrojs/svelte',
  plugin: async () => (await import('@sveltejs/vite-plugin-svelte')).svelte(),
  support,
};
