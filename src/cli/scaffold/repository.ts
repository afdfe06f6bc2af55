import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { relativePath } from '../../base/files/disk.ts';
import path from 'node:path';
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

/** The usual .gitignore for Node lists `*.tgz`, and the workflow cannot install a file that is not committed. */
export function ignoredTarball(
  root: string,
  { dependencies, devDependencies }: PackageJson,
): string[] {
  const specifier = dependencies?.vitrine ?? devDependencies?.vitrine ?? '';
  const file = specifier.replace(/^file:/, '');
  const isIgnored =
    file.endsWith('.tgz') &&
    spawnSync('git', ['check-ignore', '--quiet', '--', file], { cwd: root }).status === 0;
  return isIgnored ? [`Git ignores ${file}, which CI needs: add it with "git add --force"`] : [];
}
