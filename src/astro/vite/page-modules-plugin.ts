import type { Plugin } from 'vite';
import { withoutQuery } from '../../base/modules/module-ids.ts';
import { mdxPagesOf } from '../../pages/content.ts';
import type { Page } from '../../pages/page-model.ts';
import { withOwnStyles } from '../internals.ts';
import type { Run } from '../run.ts';
import { mdxModuleId } from './author-modules-plugin.ts';

export const pageModulesId = 'virtual:vitrine/modules';

const quote = JSON.stringify;
/** Exports the components that its name lists. Pages with the same tags share one, and its styles. */
const tagsModule = /\/vitrine-tags-([\w-]+)\.js(\?|$)/;

/** Provides the modules that run while pages are rendered. */
export function pageModulesPlugin(run: Run): Plugin {
  const { root } = run.settings;

  function moduleOf(page: Page): string | undefined {
    const { needsBundler, tags } = page.source!;
    if (needsBundler) return mdxModuleId(page);
    const names = [...new Set(tags.map(({ name }) => name))];
    return names.length > 0 ? `${root}/vitrine-tags-${names.join('-')}.js` : undefined;
  }

  function listModules(): string {
    const groups = [...Map.groupBy(mdxPagesOf(run.site), moduleOf)].flatMap(([id, pages]) => {
      if (!id) return [];
      const load = `() => import(${quote(withOwnStyles(id))}).then((module) => module.default)`;
      return `[${quote(pages.map(({ path }) => path))}, ${load}]`;
    });
    return `export const pageModules = new Map([${groups.join(',\n')}]
      .flatMap(([paths, load]) => paths.map((path) => [path, load])));`;
  }

  function exportTags(names: string[]): string {
    const componentOf = (name: string): string =>
      run.seams.tags.find((tag) => tag.name === name)!.component;
    const imports = names.map((name) => `import ${name} from ${quote(componentOf(name))};`);
    return `${imports.join('\n')}\nexport const tags = { ${names} };`;
  }

  const id = [new RegExp(pageModulesId), tagsModule];
  return {
    name: 'vitrine:page-modules',
    enforce: 'pre',
    resolveId: {
      filter: { id },
      // The dev server may ask by URL, which is relative to the root.
      handler: (source) =>
        source.endsWith(pageModulesId)
          ? `\0${pageModulesId}`
          : root + source.slice(source.search(tagsModule)),
    },
    load: {
      filter: { id },
      handler(loaded) {
        const names = tagsModule.exec(withoutQuery(loaded))?.[1];
        return names ? exportTags(names.split('-')) : listModules();
      },
    },
  };
}
