import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { relativePath } from '../../base/files/disk.ts';
import { packageJsonIn } from '../../base/modules/package-json.ts';
import { ownPackage, packagePath } from '../../base/package-paths.ts';
import { frameworkPackages, type FrameworkName } from './framework-packages.ts';

type Versions = Record<string, string>;

export interface PackageJson {
  name?: string;
  repository?: string | { url?: string; directory?: string };
  scripts?: Versions;
  dependencies?: Versions;
  devDependencies?: Versions;
  peerDependencies?: Versions;
  workspaces?: string[] | { packages?: string[] };
  [key: string]: unknown;
}

/** The generator's packages for a site with these frameworks, at the versions that it is tested with. */
export function generatorPackages(frameworks: FrameworkName[]): Versions {
  const { peerDependencies, devDependencies: tested } = ownPackage;
  // These two get names of their own, so that the project's versions of them do not matter.
  const ownCopies: Versions = {
    '@typescript/typescript6': `~${tested.typescript}`,
    'vitrine-playwright': `npm:playwright-core@${tested['playwright-core']}`,
  };
  const unused = Object.entries(frameworkPackages).flatMap(([name, packages]) =>
    frameworks.includes(name as FrameworkName) ? [] : packages,
  );
  const names = Object.keys(peerDependencies).filter(
    (name) => !['typescript', 'playwright-core', ...unused].includes(name),
  );
  return Object.fromEntries(names.map((name) => [name, ownCopies[name] ?? tested[name]!]));
}

/** React's companions must match a React that the package has already. */
export function matchingReact(installed: Versions): Versions {
  const { react } = installed;
  const major = /^[~^]?(\d+)[\d.x]*$/.exec(react ?? '')?.[1];
  if (!react || !major) return {};
  return { 'react-dom': react, '@types/react': `^${major}`, '@types/react-dom': `^${major}` };
}

/** How a site at `root` can install this very copy of Vitrine, which is not on npm. */
export function ownSpecifier(root: string): string {
  const folder = packagePath('');
  const installer = folder.slice(0, Math.max(0, folder.indexOf('/node_modules/')));
  const { dependencies, devDependencies } = (
    installer ? packageJsonIn(installer) : {}
  ) as PackageJson;
  const specifier = dependencies?.vitrine ?? devDependencies?.vitrine;
  if (specifier?.startsWith('file:'))
    return `file:${relativePath(root, path.resolve(installer, specifier.slice(5)))}`;
  if (specifier) return specifier;

  const tarball = `vitrine-${ownPackage.version}.tgz`;
  if (!existsSync(path.join(root, tarball))) {
    execSync('npm pack --loglevel=error', {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
      env: {
        ...process.env,
        npm_config_pack_destination: root,
        npm_config_ignore_scripts: String(Boolean(installer)),
      },
    });
  }
  return `file:${tarball}`;
}
