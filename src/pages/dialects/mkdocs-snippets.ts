import path from 'node:path';
import { parseDocument } from 'yaml';
import { isFile, isInside } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import type { Settings } from '../../base/options/settings.ts';
import { rememberedFor } from '../../base/remembered.ts';
import { mkdocsFilesIn } from '../docs-tool.ts';

export interface SnippetSettings {
  /** Whether the site has a MkDocs configuration that turns snippets on. */
  isConfigured: boolean;
  /** The folders that paths start from, and single files that can be named. */
  bases: string[];
  /** Files that end every page. They hold the definitions of links. */
  appended: string[];
}

const strings = (value: unknown): string[] =>
  [value].flat().filter((one) => typeof one === 'string');

/** The options of `pymdownx.snippets`. Extensions are written as a list, or as a map. */
function optionsIn(file: string): Record<string, unknown> | undefined {
  const document = parseDocument(readText(file), { logLevel: 'silent' });
  if (document.errors.length > 0) return undefined;
  const extensions = [document.toJS({ maxAliasCount: -1 })?.markdown_extensions].flat();
  const name = 'pymdownx.snippets';
  const entry = extensions.find((one) => one === name || Object.hasOwn(Object(one), name));
  return entry && (entry[name] ?? {});
}

function readSettings({ root, content }: Settings): SnippetSettings {
  const folders = [path.dirname(content)];
  while (folders.at(-1) !== root && isInside(root, folders.at(-1)!)) {
    folders.push(path.dirname(folders.at(-1)!));
  }
  const config = [...folders, root].flatMap(mkdocsFilesIn).find(isFile);
  const options = config ? optionsIn(config) : undefined;
  const home = config ? path.dirname(config) : root;
  // MkDocs starts them from the folder that it is run in.
  const bases = strings(options?.base_path).flatMap((base) =>
    [home, root].map((folder) => path.resolve(folder, base)),
  );
  return {
    isConfigured: Boolean(options),
    bases: [...new Set([...bases, home, root, path.dirname(content), content])],
    appended: strings(options?.auto_append),
  };
}

/** Read once, as the site's own settings are. */
export const snippetSettings = rememberedFor(readSettings);

/** Where a snippet may be. As in MkDocs, a path cannot lead out of the folder that it starts from. */
export const snippetCandidates = (settings: Settings, written: string): string[] =>
  snippetSettings(settings).bases.flatMap((base) => {
    const file = path.resolve(isFile(base) ? path.dirname(base) : base, written);
    return isInside(base, file) ? file : [];
  });
