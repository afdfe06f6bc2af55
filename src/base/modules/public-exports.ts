import path from 'node:path';
import { isFile, statOf } from '../files/disk.ts';
import { readText } from '../files/read-text.ts';
import { rememberedDuring } from '../remembered.ts';
import { parseSync } from './astro-vite.ts';
import { isScript, languageOf } from './local-files.ts';
import { resolveLocal } from './local-imports.ts';
import { sourcePackageIn, type SourcePackage } from './source-package.ts';

/** Where an export is declared. The name `*` stands for the whole module. */
export interface Origin {
  file: string;
  name: string;
}

/** An export, as its module writes it. Without `name`, it stands for all of another module's. */
interface Written {
  name?: string | undefined;
  from?: string | undefined;
  imported?: string | undefined;
  local?: string | null;
}

const written = new Map<string, { version: number | undefined; exports: Written[] }>();

function writtenExports(file: string): Written[] {
  const version = statOf(file)?.mtimeMs;
  const known = written.get(file);
  if (known && known.version === version) return known.exports;
  const { module } = parseSync(`module.${languageOf(file)}`, readText(file));
  const imports = new Map(
    module.staticImports.flatMap(({ moduleRequest, entries }) =>
      entries.map(({ localName, importName: { kind, name } }) => [
        localName.value,
        { from: moduleRequest.value, imported: name ?? (kind === 'Default' ? 'default' : '*') },
      ]),
    ),
  );
  const exports = module.staticExports
    .flatMap(({ entries }) => entries)
    .map(({ exportName, moduleRequest, importName, localName }) => ({
      name: exportName.kind === 'Default' ? 'default' : (exportName.name ?? undefined),
      local: localName.name,
      // The parser gives a default import that is exported again by its local name.
      ...(imports.get(localName.name ?? importName.name ?? '') ?? {
        from: moduleRequest?.value,
        imported: importName.name ?? '*',
      }),
    }));
  written.set(file, { version, exports });
  return exports;
}

/** A module's exports, each followed through local imports to the file that declares it. */
export function traceExports(
  file: string,
  traced = new Map<string, Map<string, Origin>>(),
): Map<string, Origin> {
  if (traced.has(file)) return traced.get(file)!;
  const exports = new Map<string, Origin>();
  traced.set(file, exports);
  if (!isScript(file)) return exports.set('default', { file, name: 'default' });

  const all = writtenExports(file);
  for (const { name, from, imported, local } of all) {
    const target = from && resolveLocal(from, file);
    const theirs = target ? traceExports(target, traced) : new Map<string, Origin>();
    if (name) {
      const whole = target && imported === '*' ? { file: target, name: '*' } : undefined;
      // What is exported both by name and as the default has one origin.
      const first = all.find((one) => local && one.local === local)?.name ?? name;
      exports.set(name, whole ?? theirs.get(imported!) ?? { file, name: first });
      continue;
    }
    for (const [key, origin] of theirs) {
      if (key !== 'default' && !exports.has(key)) exports.set(key, origin);
    }
  }
  return exports;
}

/** Those of `names` that a module is sure not to export. */
export function missingExports(file: string, names: string[]): string[] {
  const traced = new Map<string, Map<string, Origin>>();
  const exports = traceExports(file, traced);
  // CommonJS, and a module that passes on all of a package's exports, may export anything.
  const isOpen = (one: string): boolean =>
    isScript(one) &&
    (writtenExports(one).length === 0 ||
      writtenExports(one).some(({ name, from }) => !name && !resolveLocal(from!, one)));
  const missing = isScript(file) ? names.filter((name) => !exports.has(name)) : [];
  return missing.length > 0 && [...traced.keys()].some(isOpen) ? [] : missing;
}

/** A package, with what its main entry exports. */
export interface Library extends Pick<SourcePackage, 'folder' | 'name'> {
  exports: Map<string, Origin>;
  /** Those that declare its exports, and those that pass them on. */
  files: Set<string>;
}

/** The library that a folder lies in. */
export const libraryAround = rememberedDuring((reading, folder: string): Library | undefined => {
  if (!isFile(`${folder}/package.json`)) {
    const parent = path.posix.dirname(folder);
    return parent === folder || parent === '.' ? undefined : libraryAround(reading, parent);
  }
  const { name, entry } = sourcePackageIn(folder);
  const traced = new Map<string, Map<string, Origin>>();
  const exports = entry ? traceExports(entry, traced) : new Map();
  return { folder, name, exports, files: new Set(traced.keys()) };
});
