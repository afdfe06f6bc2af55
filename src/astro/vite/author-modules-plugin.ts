import path from 'node:path';
import type { Plugin } from 'vite';
import { isFile } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { componentAliases } from '../../base/modules/library-entries.ts';
import { isContent } from '../../base/options/settings.ts';
import { mdxPagesOf, pageOfFile, type Content } from '../../pages/content.ts';
import type { Page } from '../../pages/page-model.ts';
import { readPartial } from '../../pages/partials.ts';
import { tagRulesOf } from '../../site/seams.ts';
import { fileOfModule, moduleIdOf } from '../../base/modules/module-ids.ts';
import { exampleFiles } from '../../site/site-model.ts';
import { ownStylesFlag } from '../internals.ts';
import type { Run } from '../run.ts';

const importEndings = ['', '.ts', '.tsx', '.js', '.jsx', '/index.ts', '/index.tsx', '/index.js'];

const oddName = /[＃？％]|\.mdx\.mdx/i;

/** Astro's MDX plugin takes only a lower-case extension. */
export const mdxModuleId = (page: Page): string =>
  moduleIdOf(page.source!.file).replace(/(?<!\.mdx)$/, '.mdx');

export const pageOfModule = (content: Content, id: string): Page | undefined =>
  pageOfFile(content, fileOfModule(id)) ??
  pageOfFile(content, fileOfModule(id).replace(/\.mdx$/, ''));

/** Lets Vite load what authors wrote, whatever its file name and encoding. */
export function authorModulesPlugin(run: Run): Plugin {
  const aliases = new Map(Object.entries(componentAliases()));
  const { settings, site } = run;
  const ids = [...site.entries.keys(), ...mdxPagesOf(site).map(mdxModuleId)];
  // A hook that is called for every import slows the bundler, and most sites need this for few.
  const onlyAliases = !settings.isDev && !ids.some((id) => oddName.test(id));
  return {
    name: 'vitrine:author-modules',
    enforce: 'pre',
    resolveId: {
      ...(onlyAliases && { filter: { id: /^(vitrine|\/lib\/)|[＃？％]/ } }),
      handler(source, importer) {
        if (aliases.has(source)) return aliases.get(source);
        const isRelative = importer && source.startsWith('.');
        const target = isRelative ? path.posix.join(path.posix.dirname(importer), source) : source;
        if (!oddName.test(isRelative ? importer : source)) return undefined;
        for (const id of [target, target.replace(/^\/@fs/, ''), run.settings.root + target]) {
          if (pageOfModule(run.site, id)) return id;
          const ending = importEndings.find((ending) => isFile(fileOfModule(id) + ending));
          if (ending !== undefined) return id + ending;
        }
        return undefined;
      },
    },
    load: {
      filter: {
        id: new RegExp(
          String.raw`^[^?]*\.(mdx|[jt]sx?|css|vue|svelte)(\?(${ownStylesFlag}|direct|copy|run=\d+))?$`,
        ),
      },
      handler(id) {
        const file = fileOfModule(id);
        const isPartial = file.endsWith('.mdx') && isContent(run.settings, file) && isFile(file);
        const { source } =
          pageOfModule(run.site, id) ??
          (isPartial ? readPartial(file, run.settings, tagRulesOf(run.seams)) : {});
        const isAuthors =
          isContent(run.settings, file) ||
          exampleFiles(run.site).has(file) ||
          /\.(vue|svelte)$/.test(file);
        if (!source) return isAuthors && isFile(file) ? readText(file) : undefined;
        // An empty block keeps Astro from reading a leading rule as frontmatter.
        return source.body.replace(/^\n+(?=\n)/, (blank) => `---${blank}---`);
      },
    },
  };
}
