import path from 'node:path';
import {
  isFileIncluded,
  readTsconfig,
  resolveExtendsChain,
  type TsconfigJson,
  type TsconfigResult,
} from 'get-tsconfig';
import { parse as parseYaml } from 'yaml';
import { isFile, readBytes, statOf } from '../files/disk.ts';
import { readText } from '../files/read-text.ts';
import { normalizePath } from '../files/slashes.ts';
import { parseSync } from './astro-vite.ts';

export type Tsconfig = TsconfigResult;

const known = new Map<string, { configs: Tsconfig[]; savedAt: string }>();

const savedAt = (file: string, [config]: Tsconfig[]): string =>
  (config?.sources ?? [file]).map((one) => statOf(one)?.mtimeMs).join();

/** For one whose `extends` leads to a file that is not installed, or not generated yet. */
function readAlone(file: string): Tsconfig {
  const code = `(${readText(file)}\n)`;
  const json = parseSync('config.js', code).comments.reduceRight(
    (text, { start, end }) => text.slice(0, start) + text.slice(end),
    code,
  );
  // Unlike JSON, YAML allows trailing commas.
  const config = parseYaml(json.slice(1, -1).replaceAll('\t', ' ')) as TsconfigJson;
  delete config.extends;
  return resolveExtendsChain([{ path: file, config, sources: [file] }]);
}

function read(file: string): Tsconfig[] {
  // The library takes a file in UTF-16 for an empty one.
  const readWhole = (): Tsconfig =>
    readBytes(file).includes(0)
      ? readAlone(file)
      : readTsconfig(file, { typescriptVersion: false });
  for (const attempt of [readWhole, readAlone]) {
    try {
      return [attempt(file)];
    } catch {
      // The bundler reports what is wrong with it.
    }
  }
  return [];
}

/** Reads it again only when it, or a file that it extends, has been saved. */
function configAt(file: string): Tsconfig[] {
  const last = known.get(file);
  if (last && last.savedAt === savedAt(file, last.configs)) return last.configs;
  const configs = read(file);
  known.set(file, { configs, savedAt: savedAt(file, configs) });
  return configs;
}

/** A config, and then those that it refers to, however indirectly. */
function withReferences(file: string, seen = new Set<string>()): Tsconfig[] {
  if (seen.has(file) || !isFile(file)) return [];
  seen.add(file);
  return configAt(file).flatMap((own) => [
    own,
    ...(own.config.references ?? [])
      .map((reference) => normalizePath(path.resolve(file, '..', reference.path)))
      .flatMap((one) => withReferences(isFile(one) ? one : `${one}/tsconfig.json`, seen)),
  ]);
}

export const tsconfigNames = ['tsconfig.json', 'jsconfig.json'];

/** The configs of a folder and of each one above it, the nearest first. */
export function configsAbove(folder: string): Tsconfig[][] {
  const parent = path.posix.dirname(folder);
  const file = tsconfigNames.map((name) => `${folder}/${name}`).find(isFile);
  return [
    ...(file ? [withReferences(file)] : []),
    ...(parent === folder ? [] : configsAbove(parent)),
  ];
}

/**
 * The configs that may apply to a file, starting with the one that owns it. The others follow, as
 * pages and examples often lie outside what any of them includes.
 */
export function configsOf(
  file: string,
  above = configsAbove(path.posix.dirname(file)),
): Tsconfig[] {
  // Patterns match only the endings that TypeScript knows, which `.vue` and `.mdx` are not.
  const names = [file, file.replace(/\.\w+$/, '.ts')];
  const includes = (config: Tsconfig): boolean => names.some((one) => isFileIncluded(config, one));
  const ordered = above.flatMap((group) => {
    const [own, ...referred] = group;
    // As in Vite, one that is referred to comes before the one that refers to it.
    return [...referred.filter(includes), ...(own ? [own] : []), ...referred];
  });
  return [...new Set(ordered)];
}
