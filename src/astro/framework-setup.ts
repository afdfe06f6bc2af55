import type { AstroConfig, AstroIntegration } from 'astro';
import type { Plugin, PluginOption } from 'vite';
import { addCommand } from '../base/add-command.ts';
import { AuthorError } from '../base/errors/author-error.ts';
import type { Framework } from '../frameworks/framework.ts';
import type { Run } from './run.ts';
import type { ProjectConfig } from './vite/project-config-plugin.ts';
import { pluginsIn } from './vite/source-plugins.ts';

/** The integrations of the frameworks in use, except those that the site has added itself. */
export async function frameworkIntegrations(
  frameworks: Framework[],
  config: AstroConfig,
): Promise<AstroIntegration[]> {
  const wanted = await Promise.all(frameworks.flatMap((one) => one.integration?.() ?? []));
  return wanted.filter(({ name }) => !config.integrations.some((own) => own.name === name));
}

async function compilerOf(
  { compiler, label, packages = [] }: Framework,
  config: AstroConfig,
  projectConfig: ProjectConfig,
  root: string,
): Promise<PluginOption> {
  const { pluginName, integrationName, plugin } = compiler!;
  const among = async (plugins: unknown): Promise<Plugin[]> =>
    (await pluginsIn(plugins)).filter(({ name = '' }) => `${name}:`.startsWith(`${pluginName}:`));
  // A file that is compiled twice is destroyed.
  if (config.integrations.some(({ name }) => name === integrationName)) return [];
  if ((await among(config.vite.plugins)).length > 0) return [];
  // The one in the project's `vite.config` has the options that its components were written for.
  const own = await among((await projectConfig()).plugins);
  if (own.length > 0) return own;
  return plugin().catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    const names = packages.map(({ name }) => name);
    throw new AuthorError(
      `The Vite plugin for ${label} cannot be loaded: ${error.message}.`,
      `Run: ${addCommand(root, names)}`,
    );
  });
}

/** The Vite plugins of the frameworks in use that have a kind of file of their own. */
export function frameworkPlugins(
  { frameworks, settings: { root } }: Run,
  config: AstroConfig,
  projectConfig: ProjectConfig,
): Promise<PluginOption[]> {
  return Promise.all(
    frameworks
      .filter(({ compiler }) => compiler)
      .map(async (framework) => [
        await compilerOf(framework, config, projectConfig, root),
        framework.compiler!.support(root),
      ]),
  );
}
