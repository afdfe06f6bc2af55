import path from 'node:path';
import { LOCKS } from 'package-manager-detector/constants';
import { getUserAgent } from 'package-manager-detector/detect';
import { isFile } from './files/disk.ts';
import { readText } from './files/read-text.ts';

function declaredManager(folder: string): string | undefined {
  try {
    const { packageManager } = JSON.parse(readText(path.join(folder, 'package.json')));
    return /^(npm|pnpm|yarn|bun)@/.exec(packageManager)?.[1];
  } catch {
    return undefined;
  }
}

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
