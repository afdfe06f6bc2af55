import type { Plugin } from 'vite';
import { isFile } from '../../base/files/disk.ts';
import { parseSync } from '../../base/modules/astro-vite.ts';
import { fileOfModule } from '../../base/modules/module-ids.ts';
import { missingExports } from '../../base/modules/public-exports.ts';
import { rememberedDuring } from '../../base/remembered.ts';
import { allExamples, type Site } from '../../site/site-model.ts';
import type { Run } from '../run.ts';

const prefix = '\0vitrine-missing:';
const ending = '.cjs';
const failingModule = (name: string): string => prefix + encodeURIComponent(name) + ending;

/** The story files, and the files that only they need. */
export const storyFiles = (site: Site): Set<string> =>
  new Set(
    allExamples(site)
      .flatMap(({ versions }) => versions)
      .flatMap(({ story, file, codeFile = file, ownFiles = [] }) =>
        story ? [file, codeFile, ...ownFiles.map((one) => one.file)] : [],
      ),
  );

/** A story's import that leads to nothing fails when that story runs, and so not the whole build. */
export function brokenStoriesPlugin(run: Run): Plugin {
  const filesOf = rememberedDuring((site) => storyFiles(site as Site));
  // A snippet is a module named after its story's file.
  const isStory = (importer: string): boolean =>
    filesOf(run.site).has(
      fileOfModule(importer).replace(/\.[^./]+\.(snippet|playground)\.tsx$/, ''),
    );
  return {
    name: 'vitrine:broken-stories',
    enforce: 'pre',
    resolveId: {
      order: 'pre',
      async handler(source, importer, options) {
        if (source.startsWith(prefix)) return source;
        if (!importer || !isStory(importer) || ('scan' in options && options.scan)) return;
        const found = await this.resolve(source, importer, { ...options, skipSelf: true });
        return found ?? failingModule(source);
      },
    },
    // So does a name that a file of the author's does not export. By now, types are gone.
    transform: {
      order: 'post',
      filter: { id: /\.[cm]?[jt]sx?$/ },
      async handler(code, id) {
        if (this.environment.mode !== 'build' || !isStory(id)) return undefined;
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
      if (!id.startsWith(prefix)) return undefined;
      const source = decodeURIComponent(id.slice(prefix.length, -ending.length));
      const failure = `throw new Error(${JSON.stringify(`The import "${source}" leads to nothing`)});`;
      // The bundler lets any name be imported from a CommonJS module.
      return this.environment.mode === 'build' ? `${failure} module.exports = {};` : failure;
    },
  };
}
