import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { digestOf } from '../../src/base/manifest/digest.ts';

/** The digest of each file in a folder, by its path. */
export const digestsIn = (folder) =>
  Object.fromEntries(
    globSync('**', { cwd: folder, dot: true }).map((file) => [
      file,
      digestOf(readFileSync(`${folder}/${file}`)),
    ]),
  );
