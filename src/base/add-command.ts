import path from 'node:path';
import { LOCKS } from 'package-manager-detector/constants';
import { getUserAgent } from 'package-manager-detector/detect';
import { isFile } from './files/disk.ts';
import { packageJsonIn } from './modules/package-json.ts';

const declaredManager = (folder: string): string | undefined =>
  /^(npm|pnpm|yarn|bun)@/.exec(String(packageJsonIn(folder).packageManager))?.[1];

/** The library's own `detect` is asynchronous, and a site is read synchronously. */
function managerOf(folder: string): string {
  const lock = Object.keys(LOCKS).find((name) => isFile(path.join(folder, name)));
  const found = declaredManager(folder) ?? (lock && LOCKS[lock]);
  if (found) return found;
  const parent = path.dirname(folder);
  return parent === folder ? (getUserAgent() ?? 'npm') : managerOf(parent);
}

/** The command that adds development packages to a project, for its package manager. */
export function addCommand(root: string, names: string[]): string {
  const manager = managerOf(root);
  return `${manager} ${manager === 'npm' ? 'install' : 'add'} -D ${names.join(' ')}`;
}
