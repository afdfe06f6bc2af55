import path from 'node:path';
import { listFolder, realPath } from '../../../base/files/disk.ts';
import { slugify } from '../../../pages/page-address.ts';
import type { Demo } from './find-demos.ts';

/**
 * Gives each of a page's demos, by key, a name that `keyboard.yaml` and playgrounds can use. Its
 * slug is in its bare page's URL, so it must differ from those of the examples in `folder` too.
 */
export function nameDemos(demos: Demo[], folder: string): Map<string, string> {
  const names = new Map<string, string>();
  if (demos.length === 0) return names;
  const asked = new Set(demos.flatMap(({ files }) => files.map(({ file }) => file)));
  const others = listFolder(folder).filter((file) => !asked.has(realPath(`${folder}/${file}`)));
  const taken = new Set(others.map((file) => slugify(path.parse(file).name)));

  for (const { key, names: wanted } of demos) {
    if (names.has(key)) continue;
    let name = wanted.find((one) => !taken.has(slugify(one)));
    for (let count = 2; !name || taken.has(slugify(name)); count++) name = `${wanted[0]}-${count}`;
    names.set(key, name);
    taken.add(slugify(name));
  }
  return names;
}
