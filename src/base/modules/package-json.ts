import path from 'node:path';
import { isObject, type JsonObject } from '../files/read-json.ts';
import { readText } from '../files/read-text.ts';

/** A folder's package.json. Empty if it has none, or a broken one, which other tools report. */
export function packageJsonIn(folder: string): JsonObject {
  try {
    const json: unknown = JSON.parse(readText(path.join(folder, 'package.json')));
    return isObject(json) ? json : {};
  } catch {
    return {};
  }
}

/** The packages that a package.json depends on in any way, each once. */
export const dependenciesOf = ({
  dependencies,
  peerDependencies,
  devDependencies,
}: JsonObject): string[] => [
  ...new Set(
    [dependencies, peerDependencies, devDependencies].filter(isObject).flatMap(Object.keys),
  ),
];

/** Splits `@scope/kit/button.js` into the package and `/button.js`. A path names no package. */
export function splitSpecifier(specifier: string): [name: string, subpath: string] {
  const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^./][^/]*)(\/.*)?$/.exec(specifier) ?? [];
  return [name, subpath];
}
