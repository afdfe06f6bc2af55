// Node loads this before Astro. Yarn 1 ignores peer dependencies, and so leaves Astro's Vite plugins
// beside a project's own older Vite. Those that ask for a newer one get Astro's.
import { createRequire, findPackageJSON, registerHooks } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import satisfies from 'semver/functions/satisfies.js';
import { installedVersion, readManifest } from '../base/package-paths.ts';

const astro = createRequire(path.resolve('package.json')).resolve('astro/package.json');

function hasWrongVite(importer: string): boolean {
  const folder = path.dirname(findPackageJSON(importer) ?? fileURLToPath(importer));
  const wanted = readManifest(folder).peerDependencies?.vite;
  const [own, astros] = [folder, path.dirname(astro)].map((from) => installedVersion('vite', from));
  return Boolean(wanted) && !satisfies(own ?? '', wanted!) && satisfies(astros!, wanted!);
}

registerHooks({
  resolve(specifier, context, next) {
    const { parentURL = '' } = context;
    const isRedirected =
      /^vite(\/|$)/.test(specifier) &&
      parentURL.includes('/node_modules/') &&
      hasWrongVite(parentURL);
    return next(
      specifier,
      isRedirected ? { ...context, parentURL: pathToFileURL(astro).href } : context,
    );
  },
});
