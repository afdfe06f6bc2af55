import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import satisfies from 'semver/functions/satisfies.js';
import { AuthorError } from '../base/errors/author-error.ts';

/** What Astro asks for. */
const neededNode = '>=22.23.4';
const fetchedMajor = 24;

export const isNodeTooOld = (): boolean => !satisfies(process.versions.node, neededNode);

function packageOfThisSystem(): string {
  const { platform, arch } = process;
  const prefix = platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node';
  return `${prefix}-${platform === 'win32' ? 'win' : platform}-${arch}`;
}

/**
 * Installs a newer Node into a cache folder, once. As a dependency it would get a link in
 * `node_modules/.bin`, and every script of the project would then run on it.
 */
function newerNode(root: string): string {
  const name = packageOfThisSystem();
  const folder = path.join(root, 'node_modules/.cache', `vitrine-${name}-${fetchedMajor}`);
  const executable = path.join(
    folder,
    'node_modules',
    name,
    'bin',
    process.platform === 'win32' ? 'node.exe' : 'node',
  );
  if (existsSync(executable)) return executable;

  console.error(
    `Astro needs a newer Node than ${process.version}. Fetching Node ${fetchedMajor}, for Vitrine alone…`,
  );
  mkdirSync(path.dirname(folder), { recursive: true });
  // It is moved into place when whole, so that an install that is cut short leaves nothing to trust.
  const draft = mkdtempSync(`${folder}-`);
  writeFileSync(path.join(draft, 'package.json'), '{}');
  const flags = '--no-save --ignore-scripts --no-audit --no-fund --no-workspaces --loglevel=error';
  const { status, stderr } = spawnSync(
    `npm install --prefix "${draft}" ${flags} ${name}@${fetchedMajor}`,
    { cwd: root, shell: true, encoding: 'utf8' },
  );
  if (status === 0 && !existsSync(folder)) renameSync(draft, folder);
  rmSync(draft, { recursive: true, force: true });
  if (existsSync(executable)) return executable;
  throw new AuthorError(
    `Astro needs Node ${neededNode}, and Node ${fetchedMajor} could not be fetched: ${stderr.trim().split('\n')[0]}`,
    'Run this command on a newer Node, or again when the npm registry can be reached.',
  );
}

/** Runs a Node that is new enough with these arguments. Resolves to whether it succeeded. */
export async function runOnSuitableNode(args: string[]): Promise<boolean> {
  const node = isNodeTooOld() ? newerNode(process.cwd()) : process.execPath;
  const child = spawn(node, args, { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  const [status] = await once(child, 'exit');
  return status === 0;
}
