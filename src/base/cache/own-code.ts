import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { digestOf } from '../manifest/digest.ts';
import { installedVersion, ownPackage, packagePath } from '../package-paths.ts';
import { remembered } from '../remembered.ts';
import { digestOfValue } from './value-digest.ts';

/** Changes with Vitrine, its libraries and Node. An install from git can change and keep its version. */
export const ownCodeDigest = remembered((): string => {
  const files = globSync('{src,components}/**', { cwd: packagePath(''), ignore: '**/*.test.*' });
  const libraries = Object.keys({ ...ownPackage.dependencies, ...ownPackage.peerDependencies });
  return digestOfValue([
    files.sort().map((file) => [file, digestOf(readFileSync(packagePath(file)))]),
    libraries.map((name) => installedVersion(name)),
    process.version,
  ]);
});
