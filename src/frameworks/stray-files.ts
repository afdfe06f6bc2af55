import path from 'node:path';
import { isFile, listFolder, relativePath } from '../base/files/disk.ts';
import { readText } from '../base/files/read-text.ts';
import type { Reporter } from '../base/reporter.ts';
import { packagesFault } from '../base/site-packages.ts';
import type { Framework } from './framework.ts';

/** One pattern serves for scripts, markup and MDX, some of which may not parse. */
const importedPath = /(?:\b(?:from|import)\s*\(?|<script\b[^>]*\bsrc=)\s*["'`](\.[^"'`?\n]+)["'`]/g;

/** Whether a script or example beside the file, or the page above it, imports it. */
function isImported(file: string): boolean {
  const folder = path.dirname(file);
  return [folder, path.dirname(folder)]
    .flatMap((one) => listFolder(one).map((name) => path.join(one, name)))
    .filter((one) => /(?<!\.(test|spec|stories))\.(html|mdx|m?[jt]sx?)$/i.test(one) && isFile(one))
    .some((importer) =>
      [...readText(importer).matchAll(importedPath)].some(
        ([, written]) => path.resolve(path.dirname(importer), written!) === path.resolve(file),
      ),
    );
}

/**
 * Whether a file such as `chip.vue` only shares its name with `chip.html`, and is no version of that
 * example: it is a component that the example imports, or one that this site has no means to run.
 */
export function isStrayFile(
  file: string,
  { compiler, label, packages = [] }: Framework,
  { frameworks, reporter, root }: { frameworks: Framework[]; reporter: Reporter; root: string },
): boolean {
  if (!compiler) return false;
  const { dir, name: stem } = path.parse(file);
  const others = frameworks.flatMap((one) => (one.compiler ? [] : one.extensions));
  const hasOtherVersion = listFolder(dir)
    .map((name) => path.parse(name))
    .some(({ name, ext }) => name === stem && others.includes(ext.toLowerCase()));
  if (!hasOtherVersion) return false;
  if (isImported(file)) return true;
  const fault = packagesFault(root, `A ${label} example`, packages);
  if (fault) reporter.warn(`${relativePath(root, file)}: This file is not shown. ${fault.message}`);
  return Boolean(fault);
}
