import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isInside, realPath, relativePath } from '../base/files/disk.ts';
import { remembered } from '../base/remembered.ts';

const gitIn = (cwd: string, ...args: string[]): string =>
  execFileSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity, stdio: 'pipe' });

export function isShallowClone(folder: string): boolean {
  try {
    return gitIn(folder, 'rev-parse', '--is-shallow-repository').trim() === 'true';
  } catch {
    return false;
  }
}

/** The date of each file's last change up to `revision`. `scope` and the result are paths from `top`. */
function datesUpTo(
  top: string,
  revision: string,
  scope: string[],
  cutOff: string,
): Map<string, string> {
  const log = gitIn(
    top,
    ...['diff.relative', 'log.follow', 'log.showSignature'].flatMap((key) => [
      '-c',
      `${key}=false`,
    ]),
    '--literal-pathspecs',
    // The whole of each commit, as a file may have come from outside the scope.
    ...['log', '--format=%x01%H %cI', '--name-status', '--full-diff', '-M100%', '-z'],
    ...[revision, '--', ...scope],
  );
  const isInScope = (file: string): boolean =>
    scope.some((one) => one === '.' || `${file}/`.startsWith(`${one}/`));
  const dates = new Map<string, string>();
  const laterNames = new Map<string, string>();

  for (const commit of log.split('\x01').slice(1)) {
    const [heading = '', ...fields] = commit.split(/\0\n?/);
    const [hash = '', date = ''] = heading.split(' ');
    // A shallow clone's oldest commit seems to add every file, so its date says nothing about them.
    if (cutOff.includes(hash)) continue;
    const moves: Array<[from: string, name: string]> = [];
    for (let index = 0; index + 1 < fields.length; index += 2) {
      const from = fields[index]!.startsWith('R') ? fields[++index] : undefined;
      const file = fields[index + 1]!;
      if (!isInScope(file)) continue;
      const name = laterNames.get(file) ?? file;
      if (from) moves.push([from, name]);
      else if (!dates.has(name)) dates.set(name, date);
    }
    for (const [from, name] of moves) laterNames.set(from, name);

    const arrivals = moves.filter(([from, name]) => !isInScope(from) && !dates.has(name));
    if (arrivals.length === 0) continue;
    const folders = new Set(
      arrivals.map(([from]) => (from.includes('/') ? path.posix.dirname(from) : from)),
    );
    const earlier = datesUpTo(top, `${hash}^`, [...folders], cutOff);
    for (const [from, name] of arrivals) if (earlier.has(from)) dates.set(name, earlier.get(from)!);
  }
  return dates;
}

const datesAt = remembered(
  (top: string, head: string, scope: string[], cutOff: string, folder: string) => {
    const dates = [...datesUpTo(top, head, scope, cutOff)];
    return new Map(
      dates.map(([file, date]) => [relativePath(folder, `${top}/${file}`).normalize(), date]),
    );
  },
);

/**
 * The date of each file's last commit, by its path from `folder`. Moving a file does not count.
 * `others` are real paths of files that may lie elsewhere. Empty where git knows no dates.
 */
export function commitDates(folder: string, others: string[] = []): Map<string, string> {
  try {
    const [given = '', head = '', shallow = ''] = gitIn(
      folder,
      'rev-parse',
      '--show-toplevel',
      'HEAD',
      '--git-path',
      'shallow',
    ).split('\n');
    const [top, real] = [realPath(given), realPath(folder)];
    const shallowFile = path.resolve(real, shallow);
    const cutOff = existsSync(shallowFile) ? readFileSync(shallowFile, 'utf8') : '';
    const outside = others.filter((file) => !isInside(real, file) && isInside(top, file));
    const scope = [real, ...outside].map((file) => relativePath(top, file) || '.');
    return datesAt(top, head, scope, cutOff, real);
  } catch {
    return new Map();
  }
}
