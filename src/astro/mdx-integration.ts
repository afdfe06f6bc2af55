import { fileURLToPath } from 'node:url';
import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import type { AstroIntegration } from 'astro';
import type { PluginFactoryContext } from 'satteri';
import type { Plugin } from 'vite';
import { throwFaults } from '../base/errors/author-error.ts';
import { normalizePath } from '../base/files/slashes.ts';
import { fileOfModule } from '../base/modules/module-ids.ts';
import { isContent } from '../base/options/settings.ts';
import { featuresIn } from '../pages/markdown/parse.ts';
import { lookupsOf, pagePlugins } from '../pages/markdown/page-plugins.ts';
import type { Page } from '../pages/page-model.ts';
import { readPartial } from '../pages/partials.ts';
import { tagRulesOf } from '../site/seams.ts';
import { isMdxCompiler, keepImagesPlugin, setFrontmatter, wrapTransform } from './internals.ts';
import type { Run } from './run.ts';
import { pageOfModule } from './vite/author-modules-plugin.ts';

/** Astro's MDX integration, set up to compile the pages that need the bundler. */
export function mdxIntegration(run: Run): AstroIntegration {
  function partialOf(id: string): Page {
    const partial = readPartial(fileOfModule(id), run.settings, tagRulesOf(run.seams));
    throwFaults(partial.faults);
    return partial;
  }

  function pluginsFor({
    fileURL,
    data,
  }: PluginFactoryContext): ReturnType<typeof pagePlugins> | undefined {
    if (!fileURL) return undefined;
    const id = normalizePath(fileURLToPath(fileURL));
    const page = pageOfModule(run.site, id) ?? partialOf(id);
    setFrontmatter(data, page.source!.frontmatter);
    const { sections = [] } = (pageOfModule(run.site, id) && run.site.needs.get(page.path)) ?? {};
    const { tags, cache, reporter } = run.tools;
    const context = { words: run.settings.words, tags, sections, cache, warn: reporter.warn };
    return pagePlugins(page, {
      ...context,
      ...lookupsOf(run.site, page, reporter),
      isBundled: true,
    });
  }

  return mdx({
    syntaxHighlight: false,
    processor: satteri({
      features: featuresIn(run.settings.words),
      mdastPlugins: [(context) => pluginsFor(context)?.mdastPlugins],
      hastPlugins: [(context) => pluginsFor(context)?.hastPlugins, keepImagesPlugin],
    }),
  });
}

/** For a project that has `mdx()` already. Its own files keep its settings, and our pages get ours. */
export function besideOwnMdx(run: Run): AstroIntegration {
  const { hooks } = mdxIntegration(run);
  const isOurs = (id: string): boolean =>
    isContent(run.settings, fileOfModule(id)) || Boolean(pageOfModule(run.site, id));
  const limit = (plugin: Plugin, takesOurs: boolean): void =>
    wrapTransform(
      plugin,
      (transform) =>
        function (code, id, options) {
          return isOurs(id) === takesOurs ? transform.call(this, code, id, options) : undefined;
        },
    );
  const ignore = (): void => undefined;

  return {
    name: 'vitrine:mdx',
    hooks: {
      ...hooks,
      'astro:config:setup'(given) {
        // All but the compiler has been added by theirs, which ran before this.
        const updateConfig: typeof given.updateConfig = ({ vite }) => {
          const compilersIn = (plugins: unknown): Plugin[] =>
            ([plugins].flat(Infinity) as Plugin[]).filter(
              (plugin) => plugin && isMdxCompiler(plugin),
            );
          const ours = compilersIn(vite?.plugins);
          for (const plugin of compilersIn(given.config.vite.plugins)) limit(plugin, false);
          for (const plugin of ours) limit(plugin, true);
          return given.updateConfig({ vite: { plugins: ours } });
        };
        const others = {
          addRenderer: ignore,
          addPageExtension: ignore,
          addContentEntryType: ignore,
        };
        return hooks['astro:config:setup']!({ ...given, ...others, updateConfig });
      },
    },
  };
}
