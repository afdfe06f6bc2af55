// The imports and exports of a file, some of which only another tool could resolve.
import path from 'node:path';
import { isFile } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { normalizePath } from '../../base/files/slashes.ts';
import { parseSync } from '../../base/modules/astro-vite.ts';
import { configFileIn } from '../../base/options/config-file.ts';
import { outsideFences } from './find-code.ts';
import { foldersOf, isBlank, joined, type Line } from './lines.ts';
import type { Names, PageState } from './scope.ts';

export interface Import {
  kind: 'own' | 'foreign' | 'partial' | 'asset';
  specifier: string;
  /** The file that a path leads to, which may lack its extension. */
  file: string | undefined;
  /** Each local name, with the name that it is exported by. */
  names: Array<[local: string, exported: string]>;
  /** Offsets in its block. */
  from: number;
  to: number;
}

/** One paragraph of imports and exports. */
export interface ModuleBlock {
  lines: Line[];
  imports: Import[];
  exported: string[];
}

const themeAlias =
  /^(@theme(?:-original)?|@site|@docusaurus|@generated)\/|^(@astrojs\/starlight)\//;
const rawLoader = /^!*raw-loader!/;

/** A site that defines such an alias for Vite means its own modules by it. */
function isThemeImport(specifier: string, { settings: { root } }: PageState): boolean {
  const alias = themeAlias.exec(specifier)?.slice(1).find(Boolean);
  const config = alias && configFileIn(root);
  return (
    Boolean(alias) &&
    !(config && new RegExp(`["'/]${alias}["'/]`).test(readText(`${root}/${config}`)))
  );
}

function fileOf(
  specifier: string,
  { origin }: Line,
  { settings: { root, content } }: PageState,
): string | undefined {
  const [, start, rest] =
    /^(@site\/|\/|(?=\.\.?\/))(.*)/.exec(specifier.replace(rawLoader, '')) ?? [];
  if (rest === undefined) return undefined;
  const folders = start ? [root, path.dirname(content), `${root}/website`] : foldersOf(origin);
  const candidates = folders.map((folder) => normalizePath(path.join(folder, rest)));
  return candidates.find(isFile) ?? candidates[0];
}

function kindOf(specifier: string, file: string | undefined, page: PageState): Import['kind'] {
  if (file && rawLoader.test(specifier)) return 'asset';
  if (file && /\.mdx?$/i.test(file)) return 'partial';
  const isTheirs = page.format === 'md' || isThemeImport(specifier, page);
  if (isTheirs && file && /\.(png|jpe?g|gif|webp|avif|mp4|webm|pdf)$/i.test(file)) return 'asset';
  return isTheirs ? 'foreign' : 'own';
}

/** JavaScript may have empty lines in it, so a block is as many paragraphs as make it whole. */
function blockAt(lines: Line[], at: number, page: PageState): ModuleBlock | undefined {
  for (let end = at + 1, tries = 0; end <= lines.length && tries < 40; end++) {
    if (end < lines.length && !isBlank(lines[end]!)) continue;
    const block = lines.slice(at, end);
    const { module, errors } = parseSync('page.jsx', joined(block));
    tries += lines[at]!.text.startsWith('export') ? 1 : 20;
    if (errors.length > 0) continue;
    const imports = module.staticImports.map(
      ({ moduleRequest: { value: specifier }, entries, start, end }): Import => {
        const file = fileOf(specifier, lines[at]!, page);
        const names = entries.map(({ localName, importName: { kind, name } }): [string, string] => [
          localName.value,
          name ?? (kind === 'Default' ? 'default' : '*'),
        ]);
        return {
          kind: kindOf(specifier, file, page),
          specifier,
          file,
          names,
          from: start,
          to: end,
        };
      },
    );
    const exported = module.staticExports.flatMap(({ entries }) =>
      entries.map(({ exportName }) => exportName.name ?? 'default'),
    );
    return { lines: block, imports, exported };
  }
  return undefined;
}

export function findModules(lines: Line[], page: PageState): ModuleBlock[] {
  const opens = (index: number): boolean =>
    /^(import|export)[\s{*]/.test(lines[index]!.text) &&
    (index === 0 || /^(#.*|\s*)$/.test(lines[index - 1]!.text));
  if (!lines.some((_, index) => opens(index))) return [];
  const blocks: ModuleBlock[] = [];
  let end = 0;
  for (const index of outsideFences(lines)) {
    const block = index >= end && opens(index) && blockAt(lines, index, page);
    if (!block) continue;
    blocks.push(block);
    end = index + block.lines.length;
  }
  return blocks;
}

export const importsTheme = (blocks: ModuleBlock[], page: PageState): boolean =>
  blocks.some(({ imports }) => imports.some(({ specifier }) => isThemeImport(specifier, page)));

export function namesIn(blocks: ModuleBlock[], page: PageState): Names {
  const exported = blocks.flatMap((block) => block.exported);
  const isRun = page.format === 'mdx';
  const names: Names = {
    own: new Set(isRun ? exported : []),
    foreign: new Map(isRun ? [] : exported.map((name) => [name, ''])),
    partials: new Map(),
    assets: new Map(),
  };
  for (const { kind, specifier, file, names: imported } of blocks.flatMap(
    ({ imports }) => imports,
  )) {
    for (const [local, exportedAs] of imported) {
      const isDefault = exportedAs === 'default';
      if (kind === 'foreign')
        names.foreign.set(local, isDefault ? path.posix.basename(specifier) : exportedAs);
      else if (kind === 'asset') names.assets.set(local, file!);
      else if (kind === 'partial' && (isDefault || exportedAs === 'Content'))
        names.partials.set(local, file!);
      else names.own.add(local);
    }
  }
  return names;
}

/** What each name that a file declares stands for. Two files may share a name that means the same. */
export function bindingsIn(blocks: ModuleBlock[]): Array<[name: string, meaning: string]> {
  return blocks.flatMap(({ lines, imports, exported }) => [
    ...exported.map((name): [string, string] => [name, `${lines[0]!.origin.file} ${name}`]),
    ...imports.flatMap(({ specifier, file = specifier, names }) =>
      names.map(([local, exportedAs]): [string, string] => [local, `${file} ${exportedAs}`]),
    ),
  ]);
}
