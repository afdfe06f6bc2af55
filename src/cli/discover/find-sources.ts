import path from 'node:path';
import { globSync } from 'tinyglobby';
import { relativePath } from '../../base/files/disk.ts';
import { sourcePackageIn } from '../../base/modules/source-package.ts';
import { isDemoFolder, isMarkedAsDemo } from '../../tags/demo/from/demo-names.ts';

/** What is never a package's own source. */
export const notSource = [
  '**/node_modules/**',
  '{dist*,build,out,coverage,storybook-static,public}/**',
  '**/*.{test,spec,d}.*',
  '**/{__tests__,__mocks__,test,tests,e2e}/**',
];

export const isDemoFile = (name: string): boolean =>
  isMarkedAsDemo(name) || path.posix.dirname(name).split('/').some(isDemoFolder);

/** The sources of the entries that a package offers, from the site's folder. */
export function entriesOf(folder: string, root: string): string[] {
  const { entry = [], subpaths } = sourcePackageIn(folder);
  return [...new Set([entry, subpaths()].flat())].map((file) => relativePath(root, file));
}

/** For a package with no entry that exports components, such as an app: its component files. */
export function componentFilesOf(root: string): string[] {
  const search = (folders: string): string[] =>
    globSync(`${folders}/**/{*.{tsx,jsx,vue,svelte},[A-Z]*.js}`, { cwd: root, ignore: notSource })
      .filter((file) => !isDemoFile(file) || /^(src\/)?stories\/[^/.]+\.\w+$/.test(file))
      .sort();
  const inOwnFolder = search('{.,src,app,lib,src/lib}/{components,ui}');
  return inOwnFolder.length > 0 ? inOwnFolder : search('{src,lib}');
}
