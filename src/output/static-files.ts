import path from 'node:path';
import { globSync } from 'tinyglobby';
import { allExamples, type Site } from '../site/site-model.ts';

/** The files of Storybook's `staticDirs`, each with its path in the site. */
export function staticFiles(site: Site): Array<[path: string, file: string]> {
  const wanted = allExamples(site)
    .flatMap(({ versions }) => versions)
    .flatMap(({ story }) => story?.staticFolders ?? []);
  const distinct = new Map(wanted.map((one) => [JSON.stringify(one), one]));
  return [...distinct.values()].flatMap(({ folder, path: at }) =>
    // In the dev server, a page of theirs would hide one of the site's.
    globSync('**', { cwd: folder, ignore: ['**/index.html', '**/node_modules/**'] }).map(
      (name): [string, string] => [path.posix.join(at, name), path.posix.join(folder, name)],
    ),
  );
}
