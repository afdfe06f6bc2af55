import type { Plugin } from 'vite';
import { isFile } from '../../base/files/disk.ts';
import { parseSync } from '../../base/modules/astro-vite.ts';
import { fileOfModule } from '../../base/modules/module-ids.ts';
import { missingExports } from '../../base/modules/public-exports.ts';
import { rememberedFor } from '../../base/remembered.ts';
import { allExamples, type Site } from '../../site/site-model.ts';
import type { Run } from '../run.ts';

const prefix = '\0vitrine-missing:';
const ending = '.cjs';

/** The id of a module that throws, in place of the import `name`. */
export const failingModule = (name: string): string => prefix + encodeURIComponent(name) + ending;

export const isFailingModule = (id: string): boolean => id.startsWith(prefix);

/** The story files, and the files that only they need. */
const storyFiles = rememberedFor(
  (site: Site) =>
    new Set(
      allExamples(site)
        .flatMap(({ versions }) => versions)
        .flatMap(({ story, file, codeFile = file, ownFiles = [] }) =>
          story ? [file, codeFile, ...ownFiles.map((one) => one.file)] : [],
        ),
    ),
);

/** A snippet is a module named after its story's file. */
export const isStoryModule = (site: Site, id: string): boolean =>
  storyFiles(site).has(fileOfModule(id).replace(/\.[^./]+\.(snippet|playground)\.tsx$/, ''));

/** A story's import that leads to nothing fails when that story runs, and so not the whole build. */
export function brokenStoriesPlugin(run: Run): Plugin {
  return {
    name: 'vitrine:broken-stories',
    enforce: 'pre',
    applyToEnvironment: () => run.settings.isDev || storyFiles(run.site).size > 0,
    resolveId: { order: 'pre', handler: (id) => (isFailingModule(id) ? id : undefined) },
    // A name that a file of the author's does not export counts too. By now, types are gone.
    transform: {
      order: 'post',
      filter: { id: /\.[cm]?[jt]sx?$/ },
      async handler(code, id) {
        if (this.environment.mode !== 'build' || !isStoryModule(run.site, id)) return undefined;
        let changed = code;
        const imports = parseSync('story.js', code).module.staticImports;
        for (const { moduleRequest, entries } of imports.toReversed()) {
          const { id: file = '' } = (await this.resolve(moduleRequest.value, id)) ?? {};
          if (/\0|\/node_modules\//.test(file) || !isFile(file)) continue;
          const names = entries.flatMap(
            ({ importName: { kind, name } }) => name ?? (kind === 'Default' ? 'default' : []),
          );
          const [missing] = missingExports(file, names);
          if (!missing) continue;
          const source = JSON.stringify(failingModule(missing));
          changed =
            changed.slice(0, moduleRequest.start) + source + changed.slice(moduleRequest.end);
        }
        return changed === code ? undefined : { code: changed, map: null };
      },
    },
    load(id) {
      if (!isFailingModule(id)) return undefined;
      const source = decodeURIComponent(id.slice(prefix.length, -ending.length));
      const failure = `throw new Error(${JSON.stringify(`The import "${source}" leads to nothing`)});`;
      // The bundler lets any name be imported from a CommonJS module.
      return this.environment.mode === 'build' ? `${failure} module.exports = {};` : failure;
    },
  };
}
