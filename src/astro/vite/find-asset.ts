import { readFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { isFile, realPath } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { dependenciesOf, packageJsonIn } from '../../base/modules/package-json.ts';
import { ownPackage, packageFolder } from '../../base/package-paths.ts';

/** Lists the fonts and images of the packages that a site depends on, by package. */
function listPackageAssets(root: string): Map<string, string[]> {
  const names = dependenciesOf(packageJsonIn(root));
  const others = names.filter(
    (name) => name !== 'vitrine' && !(name in ownPackage.peerDependencies),
  );
  return new Map(
    others.map((name) => {
      const cwd = packageFolder(name, root);
      const pattern = '**/*.{woff2,woff,ttf,otf,eot,svg,png,jpg,jpeg,gif,webp,avif,ico,cur}';
      return [
        name,
        cwd
          ? globSync(pattern, { cwd: realPath(cwd), absolute: true, ignore: ['node_modules'] })
          : [],
      ];
    }),
  );
}

/**
 * A library's CSS may name `/assets/font.woff2`, and leave it to each app to put the file there.
 * Returns a function that finds that file: above the stylesheet, or else in an installed package.
 */
export function assetFinder(root: string): (url: string, stylesheet: string) => string | undefined {
  let packages: Map<string, string[]> | undefined;
  return (url, stylesheet) => {
    for (let folder = path.posix.dirname(stylesheet); ; folder = path.posix.dirname(folder)) {
      const found = ['', '/public', '/static'].map((inner) => folder + inner + url).find(isFile);
      if (found) return found;
      if (isFile(`${folder}/package.json`) || folder === path.posix.dirname(folder)) break;
    }
    const source = isFile(stylesheet) ? readText(stylesheet) : '';
    const matches = [...(packages ??= listPackageAssets(root))].flatMap(([name, files]) =>
      files
        .filter((file) => file.endsWith(url))
        .map((file) => ({ file, isNamed: source.includes(name) })),
    );
    const likely = matches.some(({ isNamed }) => isNamed)
      ? matches.filter(({ isNamed }) => isNamed)
      : matches;
    // Copies of one file are as good as each other. Between different files, a guess could be wrong.
    const contents = new Set(likely.map(({ file }) => readFileSync(file, 'base64')));
    return contents.size === 1 ? likely[0]!.file : undefined;
  };
}
