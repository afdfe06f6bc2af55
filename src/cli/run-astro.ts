import path from 'node:path';
import { rejectUnsupportedVersions } from '../base/check-versions.ts';
import { AuthorError } from '../base/errors/author-error.ts';
import { installedVersion, packageFolder, readManifest } from '../base/package-paths.ts';
import { runOnSuitableNode } from './newer-node.ts';

/** The folder of the site's own Astro, if Vitrine can work with it. */
export function usableAstro(root: string): string {
  if (process.versions.pnp)
    throw new AuthorError(
      "Vitrine does not work with Yarn's Plug'n'Play.",
      'Add "nodeLinker: node-modules" to .yarnrc.yml, and run "yarn install".',
    );
  rejectUnsupportedVersions(root, ['astro']);
  const folder = packageFolder('astro', root);
  if (!folder) {
    throw new AuthorError(
      'Astro is not installed here.',
      'Run "vitrine init", and install the packages that it adds.',
    );
  }
  return folder;
}

/** Runs the site's own Astro. Resolves to whether it succeeded. */
export async function runAstro(args: string[]): Promise<boolean> {
  const root = process.cwd();
  const folder = usableAstro(root);
  const [own, astros] = [root, folder].map((from) => installedVersion('vite', from));
  const hooks = new URL(`astros-vite${path.extname(import.meta.url)}`, import.meta.url);
  const flags = own && own !== astros ? ['--import', hooks.href] : [];
  return runOnSuitableNode([
    ...flags,
    path.join(folder, readManifest(folder).bin!.astro!),
    ...args,
  ]);
}
