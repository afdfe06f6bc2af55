import path from 'node:path';
import { collectFault } from '../../../base/errors/author-error.ts';
import { relativePath } from '../../../base/files/disk.ts';
import { readText } from '../../../base/files/read-text.ts';
import { isScript } from '../../../base/modules/local-files.ts';
import { resolveLocal } from '../../../base/modules/local-imports.ts';
import { libraryAround, traceExports } from '../../../base/modules/public-exports.ts';
import { remembered, rememberedDuring } from '../../../base/remembered.ts';
import type { ExampleFile, ReadContext, Runnable } from '../../version.ts';
import { codeOfExports, type Redirect } from '../exports/slice-module.ts';
import { lineOf, parseModule } from '../exports/source-module.ts';
import { mountEntry } from '../mount-entry.ts';
import { previewFor } from './find-preview.ts';
import { deriveSnippet } from './snippet/derive-snippet.ts';
import { NoSnippet } from './snippet/no-snippet.ts';
import { storyEntry, surroundedEntries } from './story-entries.ts';
import { readStoryFile } from './story-file.ts';

const exportsOf = rememberedDuring((_, file: string) => traceExports(file));

/** Has what the package exports imported by the package's name, as a reader's app would. */
function toPackage(importer: string, reading: object): Redirect {
  const { name: source, exports = [] } = libraryAround(reading, path.posix.dirname(importer)) ?? {};
  const offered = source ? [...exports] : [];
  return (imported) => {
    const file = offered.length > 0 && resolveLocal(imported.source, importer);
    const origin =
      file &&
      (imported.name === '*' ? { file, name: '*' } : exportsOf(reading, file).get(imported.name));
    const found = offered.filter(
      ([, one]) => origin && one.file === origin.file && one.name === origin.name,
    );
    const [name] = found.find(([one]) => one === imported.name) ?? found[0] ?? [];
    return name ? { source: source!, name } : undefined;
  };
}

const snippetOf = remembered(
  (source: ExampleFile): ReturnType<typeof deriveSnippet> | undefined => {
    try {
      return deriveSnippet(
        readStoryFile(source),
        source.exportName!,
        /\.[cm]?tsx?$/.test(source.name),
      );
    } catch (error) {
      if (error instanceof NoSnippet) return undefined;
      throw error;
    }
  },
);

/** A story as it is written. If its file only passes it on, that is in another file. */
function writtenStory(
  source: ExampleFile,
  { settings, reading }: ReadContext,
): Pick<ExampleFile, 'file' | 'code'> {
  const { file, exportName = '' } = source;
  const origin = exportsOf(reading, file).get(exportName);
  if (origin && origin.file !== file && isScript(origin.file)) {
    const text = readText(origin.file).trimEnd();
    const name = relativePath(settings.root, origin.file);
    // A syntax error in it is reported when the story runs.
    const module = collectFault([], () => parseModule(text, name));
    if (module?.exports.has(origin.name))
      return { file: origin.file, code: codeOfExports(module, [origin.name]) };
  }
  return { file, code: codeOfExports(readStoryFile(source).module, ['default', exportName]) };
}

export function readStory(source: ExampleFile, context: ReadContext): Runnable {
  const { file, exportName: name = '' } = source;
  const { settings, reading } = context;
  const { module } = readStoryFile(source);
  const preview = previewFor(reading, path.posix.dirname(file), settings.root);
  const entry = storyEntry(
    { file, name, hasMeta: module.exports.has('default') },
    preview,
    context,
  );

  const written = writtenStory(source, context);
  const print = snippetOf(source);
  const snippet = print?.();
  const check = snippet ? surroundedEntries(entry.id, 'snippet', snippet) : [];
  return {
    entries: [entry, ...check],
    mount: mountEntry(entry.id, { isStory: true }),
    serverModule: entry.id,
    isDocument: true,
    code: print?.(toPackage(file, reading)) ?? written.code,
    codeFile: written.file,
    story: {
      line: lineOf(module, module.exports.get(name)!),
      source: written.code,
      ...(snippet ? { snippet: { code: snippet, moduleId: check.at(-1)!.id } } : {}),
      previewFile: preview?.source?.file,
      providers: preview?.hasDecorators ? preview.source : undefined,
      readsTheme: Boolean(preview?.viewGlobals.theme),
      staticFolders: preview?.staticFolders ?? [],
      head: preview?.head ?? '',
      body: preview?.body ?? '',
    },
  };
}
