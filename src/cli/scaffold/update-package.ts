import path from 'node:path';
import { isFile } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { appendLines } from './append-lines.ts';
import { generatorPackages, matchingReact, ownSpecifier, type PackageJson } from './own-package.ts';
import { writePackage } from './package-file.ts';
import type { Survey } from './survey.ts';

export type ScriptNames = Record<'start' | 'build' | 'verify', string>;

function packagesFor({ stylesheets, tailwind }: Survey, installed: Record<string, string>): object {
  const needsSass =
    stylesheets.some((file) => /\.s[ac]ss$/.test(file)) && !installed['sass-embedded'];
  return {
    ...(tailwind === 'vite' && {
      '@tailwindcss/vite': installed.tailwindcss ?? '^4',
      tailwindcss: '^4',
    }),
    ...(needsSass && { sass: '^1' }),
    ...(stylesheets.some((file) => file.endsWith('.less')) && { less: '^4' }),
  };
}

/** Adds Vitrine's packages and scripts beside the package's own. Returns the names that the scripts got. */
export function updatePackage(
  root: string,
  manifest: PackageJson,
  found: Survey,
  outDir: string,
): ScriptNames {
  const scripts = { ...manifest.scripts };
  const addScript = (name: string, command: string): string => {
    const isFree = (one: string): boolean =>
      [command, command.replace('vitrine', 'astro')].includes(scripts[one] ?? command);
    const free = [name, `docs:${name}`].find(isFree) ?? `vitrine:${name}`;
    scripts[free] ??= command;
    return free;
  };
  const names = {
    start: addScript('start', 'vitrine dev'),
    build: addScript('build', 'vitrine build'),
    verify: addScript('verify', `vitrine verify${outDir === 'dist' ? '' : ` --dist ${outDir}`}`),
  };

  const installed = { ...manifest.dependencies, ...manifest.devDependencies };
  const wanted = {
    ...generatorPackages(found.frameworks),
    ...matchingReact(installed),
    ...packagesFor(found, installed),
    vitrine: installed.vitrine ?? ownSpecifier(root),
  };
  const added = Object.entries(wanted).filter(([name]) => !installed[name]);
  const devDependencies = Object.fromEntries(
    [...Object.entries(manifest.devDependencies ?? {}), ...added].sort(),
  );
  writePackage(root, { ...manifest, scripts, devDependencies });
  return names;
}

/** npm 12 refuses a git dependency at every install, unless the project allows it. */
export function allowGitDependency(
  top: string,
  { dependencies, devDependencies }: PackageJson,
): string[] {
  const specifier = dependencies?.vitrine ?? devDependencies?.vitrine ?? '';
  const file = path.join(top, '.npmrc');
  const settings = isFile(file) ? readText(file) : '';
  const isGit = /^(git|git\+\w+|github|gitlab|bitbucket):|^[\w-]+\/[\w.-]+(#|$)|\.git(#|$)/.test(
    specifier,
  );
  if (!isGit || /^\s*allow-git\s*=/m.test(settings)) return [];
  appendLines(file, ['allow-git=root']);
  return ['Added allow-git=root to .npmrc, as npm 12 needs it to install Vitrine from git'];
}
