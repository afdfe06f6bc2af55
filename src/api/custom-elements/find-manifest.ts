import { createRequire } from 'node:module';
import path from 'node:path';
import { isFile, realPath, statOf } from '../../base/files/disk.ts';
import { isJsonName, isObject, readJson, type JsonObject } from '../../base/files/read-json.ts';
import { normalizePath } from '../../base/files/slashes.ts';
import { moduleAt } from '../../base/modules/module-at.ts';
import { splitSpecifier } from '../../base/modules/package-json.ts';
import { packageFolder } from '../../base/package-paths.ts';
import type { ModuleRequest } from '../api-model.ts';

export interface ManifestPlace {
  /** It may not have been built yet. */
  file: string;
  /** The folder of the package that it describes. */
  folder: string;
}

const packageFile = (folder: string): string => path.join(folder, 'package.json');

function readPackage(folder: string): JsonObject {
  const file = packageFile(folder);
  const json = isFile(file) && readJson(file, file, 'Fix that line.');
  return isObject(json) ? json : {};
}

/** The folder of the package that holds a file or folder. */
export function packageAround(file: string): string | undefined {
  for (let folder = file; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (!isFile(packageFile(folder))) continue;
    // One in a folder such as `dist/esm/` only sets the type of its modules.
    if (!folder.includes('node_modules') || readPackage(folder).name) return folder;
  }
  return undefined;
}

/** The manifest that a package names, or else one in a usual place. */
export function manifestOfPackage(folder: string): ManifestPlace | undefined {
  const { customElements } = readPackage(folder);
  const file =
    typeof customElements === 'string'
      ? path.join(folder, customElements)
      : ['.', 'dist'].map((one) => path.join(folder, one, 'custom-elements.json')).find(isFile);
  return file ? { file, folder } : undefined;
}

/** An installed or linked package, or the one that `folder` is in. */
export function findPackage(name: string, folder: string): string | undefined {
  const own = packageAround(folder);
  if (own && readPackage(own).name === name) return own;
  const installed = packageFolder(name, folder);
  return installed && realPath(installed);
}

function exportedFile(specifier: string, folder: string): string | undefined {
  try {
    return createRequire(packageFile(folder)).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** What `from` leads to: a path from the page or the site's root, or else a place in a package. */
export function locateSource({ from, importer }: ModuleRequest, root: string): string | undefined {
  const pageFolder = path.dirname(importer);
  const paths = [path.resolve(pageFolder, from), path.join(root, from)];
  const local = paths.find(statOf);
  if (from.startsWith('.') || path.isAbsolute(from)) {
    return local ?? (isJsonName(from) ? paths[0] : undefined);
  }
  // A folder of pages may well be named after the package that it documents.
  const [name, subpath] = splitSpecifier(from);
  const folder = findPackage(name, pageFolder) ?? findPackage(name, root);
  if (!folder || (local && isFile(local))) return local;
  if (!isJsonName(from)) return folder;
  return exportedFile(from, root) ?? path.join(folder, subpath);
}

/** The manifest that a source is, or that of the package that the source is in. */
export function manifestOfSource(source: string): ManifestPlace | undefined {
  if (isJsonName(source) && path.basename(source) !== 'package.json') {
    return { file: source, folder: packageAround(source) ?? path.dirname(source) };
  }
  const nearest = isFile(source) ? path.dirname(source) : source;
  return manifestOfPackage(nearest) ?? manifestOfPackage(packageAround(nearest) ?? nearest);
}

/** The file of a module. Tools differ in what the path is relative to. */
export function moduleFile({ file, folder }: ManifestPlace, module: string): string | undefined {
  return [folder, path.dirname(file)]
    .map((base) => moduleAt(normalizePath(path.join(base, module))))
    .find(Boolean);
}
