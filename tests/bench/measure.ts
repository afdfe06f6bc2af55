import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { start } from '../support/start.ts';

/** The resident memory of a process and all its descendants, in bytes. */
async function memoryOfTree(root) {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const below = (pid) =>
    rows
      .filter((row) => row[1] === pid)
      .reduce((sum, [child, , rss]) => sum + rss + below(child), 0);
  return ((rows.find(([pid]) => pid === root)?.[2] ?? 0) + below(root)) * 1024;
}

/** Runs a command to its end. Memory is sampled four times a second. */
export async function measure([command, ...args], cwd) {
  const began = performance.now();
  const { child, finished } = start(`${cwd}/node_modules/.bin/${command}`, args, { cwd });
  let peak = 0;
  const sampler = setInterval(async () => {
    const now = await memoryOfTree(child.pid);
    peak = Math.max(peak, now);
  }, 250);
  const { status, output } = await finished.finally(() => clearInterval(sampler));
  if (status !== 0) throw new Error(`${command} failed in ${cwd}:\n${output.slice(-3000)}`);
  return { seconds: (performance.now() - began) / 1000, gigabytes: peak / 1e9 };
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
