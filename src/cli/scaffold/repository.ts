import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { isFile, relativePath } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { appendLines } from './append-lines.ts';
import type { PackageJson } from './own-package.ts';

/** The top folder and main branch of the git repository that holds `folder`, as far as they are known. */
export function repositoryOf(folder: string): { top: string | undefined; branch: string } {
  const git = (...args: string[]): string =>
    spawnSync('git', args, { cwd: folder, encoding: 'utf8' }).stdout?.trim() ?? '';
  const top = git('rev-parse', '--show-toplevel');
  const remoteHead = git('symbolic-ref', '--quiet', '--short', 'refs/remotes/origin/HEAD');
  const usual = ['main', 'master'].find((name) => git('branch', '--list', name));
  return {
    top: top ? path.resolve(folder, relativePath(realpathSync(folder), top)) : undefined,
    branch:
      remoteHead.replace(/^origin\//, '') || usual || git('branch', '--show-current') || 'main',
  };
}

const isIgnored = (root: string, file: string): boolean =>
  spawnSync('git', ['check-ignore', '--quiet', '--', file], { cwd: root }).status === 0;

const bareName = (line: string): string => line.trim().replace(/^\.?\/|\/$/g, '');

/** The usual .gitignore for Node lists `*.tgz`, and the workflow cannot install a file that is not committed. */
export function ignoredTarball(
  root: string,
  { dependencies, devDependencies }: PackageJson,
): string[] {
  const specifier = dependencies?.vitrine ?? devDependencies?.vitrine ?? '';
  const file = specifier.replace(/^file:/, '');
  return file.endsWith('.tgz') && isIgnored(root, file)
    ? [`Git ignores ${file}, which CI needs: add it with "git add --force"`]
    : [];
}

/** Keeps what a site generates out of git. Returns what to tell the user. */
export function ignoreFolders(root: string, folders: string[]): string[] {
  const file = path.join(root, '.gitignore');
  const existed = isFile(file);
  // Git cannot be asked before `git init`.
  const listed = existed ? readText(file).split('\n').map(bareName) : [];
  const missing = folders
    .filter((name) => !listed.includes(name))
    .map((name) => `${name}/`)
    .filter((folder) => !isIgnored(root, folder));
  if (missing.length === 0) return [];
  appendLines(file, missing);
  return [existed ? `Added ${missing.join(', ')} to .gitignore` : 'Created .gitignore'];
}
