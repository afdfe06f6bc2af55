import path from 'node:path';
import type { Plugin } from 'vite';
import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { isFile, listFolder, relativePath } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { fileOfModule } from '../../base/modules/module-ids.ts';
import { optionFault } from '../../base/options/option-fault.ts';
import { isContent } from '../../base/options/settings.ts';
import { exampleFiles } from '../../site/site-model.ts';
import type { Run } from '../run.ts';
import { failingModule, isStoryModule } from './broken-stories-plugin.ts';

function remedyFor(source: string, file: string): string {
  if (!source.startsWith('.')) {
    return 'Install the package. To import a file of your own, start its path with "./" or "../".';
  }
  const { dir, base, ext } = path.parse(path.resolve(path.dirname(file), source));
  const names = listFolder(dir).map((name) => (ext ? name : path.parse(name).name));
  return `Give its path from this file. ${suggest(base, [...new Set(names)])}`.trim();
}

/** Reports an author's import that no resolver knows, with its line. A story's fails only that story. */
export function missingImportsPlugin(run: Run): Plugin {
  const { settings } = run;
  const demos = exampleFiles(run.site);
  // Asking the other resolvers is slow, and the files of a folder mostly import the same.
  const resolvable = new Set<string>();
  return {
    name: 'vitrine:missing-imports',
    enforce: 'pre',
    resolveId: {
      order: 'pre',
      async handler(source, importer, options) {
        if (!importer || ('scan' in options && options.scan)) return;
        const key = [this.environment.name, path.dirname(importer), source].join();
        if (resolvable.has(key)) return;
        const isShared = importer.startsWith(`${settings.root}/vitrine-examples-`);
        const isStory = isStoryModule(run.site, importer);
        // A script inside an example is a module named after its file.
        const file = fileOfModule(importer).replace(/(?<=\.[a-z]+)\.\d+\.js$/i, '');
        const isAuthors = (isContent(settings, file) || demos.has(file)) && isFile(file);
        if (!isShared && !isStory && !isAuthors) return;
        const found = await this.resolve(source, importer, { ...options, skipSelf: true });
        if (found && !settings.isDev) resolvable.add(key);
        if (found) return found;

        if (isStory) return failingModule(source);
        if (isShared) {
          const remedy =
            'Install its package. To name a file of your own, start its path with "./".';
          throw optionFault(
            settings.root,
            source,
            `The examples need "${source}", which was not found.`,
            remedy,
          );
        }
        const quoted = ["'", '"'].map((quote) => quote + source + quote);
        const index = readText(file)
          .split('\n')
          .findIndex((line) => quoted.some((text) => line.includes(text)));
        if (index < 0 || source.startsWith('/')) return;
        throw new AuthorError(`The import "${source}" leads to nothing.`, remedyFor(source, file), {
          file: relativePath(settings.root, file),
          line: index + 1,
        });
      },
    },
  };
}
