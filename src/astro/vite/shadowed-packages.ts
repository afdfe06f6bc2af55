import { realPath } from '../../base/files/disk.ts';
import { packageFolder, packagePath, readManifest } from '../../base/package-paths.ts';

/**
 * The packages that Astro or Vitrine needs, and that the project has another version of, as one with
 * Storybook 8 has of `cookie`. Unless these are bundled, the code that renders pages gets the project's.
 */
export function shadowedPackages(root: string): string[] {
  const users = [packageFolder('astro', root) ?? [], packagePath('')].flat().map(realPath);
  return users.flatMap((user) =>
    Object.keys(readManifest(user).dependencies ?? {}).filter((name) => {
      const [own, theirs] = [user, root].map((from) => packageFolder(name, from));
      return own && theirs && realPath(own) !== realPath(theirs);
    }),
  );
}
