import { isFile } from '../files/disk.ts';

const scriptEndings = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts'];

/** The file that a path stands for in an import, where the ending may be left out or be `.js`. */
export function moduleAt(target: string): string | undefined {
  const stem = target.replace(/\.m?jsx?$/, '');
  return [
    target,
    ...scriptEndings.map((ending) => stem + ending),
    ...scriptEndings.map((ending) => `${target}/index${ending}`),
  ].find(isFile);
}
