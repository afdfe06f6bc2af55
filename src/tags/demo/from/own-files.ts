import path from 'node:path';
import { isInside, relativePath } from '../../../base/files/disk.ts';
import { readText } from '../../../base/files/read-text.ts';
import { isScript, isStylesheet } from '../../../base/modules/local-files.ts';
import { localImports } from '../../../base/modules/local-imports.ts';
import { libraryAround } from '../../../base/modules/public-exports.ts';
import type { ExampleFile } from '../../../frameworks/version.ts';
import { isDemoFolder, isMarkedAsDemo, subjectOf } from './demo-names.ts';

/** A file that a demo needs, and that is not part of the library. */
export interface OwnFile {
  file: string;
  /** Its path from the demo. */
  label: string;
  language: string;
  code: string;
}

const isText = (file: string): boolean =>
  isScript(file) || isStylesheet(file) || /\.(json|vue|svelte|html)$/i.test(file);

/** The nearest folder such as `demos` around a file, within its package. */
function demoFolderOf(folder: string, top: string | undefined): string | undefined {
  if (!top || !isInside(top, folder) || folder === top) return undefined;
  return isDemoFolder(path.posix.basename(folder))
    ? folder
    : demoFolderOf(path.posix.dirname(folder), top);
}

/** What a reader must copy besides `code`: the local files that it imports, and that they do. */
export function ownFilesOf({ file: demo, code }: ExampleFile, reading: object): OwnFile[] {
  const folder = path.posix.dirname(demo);
  const imported = localImports(demo, code);
  if (imported.length === 0) return [];
  const library = libraryAround(reading, folder);
  const boundary = demoFolderOf(folder, library?.folder) ?? folder;
  // `Button.demo.tsx` lies beside `Button.tsx`, which it shows.
  const isSubject = (file: string): boolean =>
    isMarkedAsDemo(demo) &&
    !isStylesheet(file) &&
    [subjectOf(demo), 'index'].includes(path.posix.parse(file).name);
  const isOwn = (file: string): boolean =>
    file !== demo &&
    isText(file) &&
    isInside(boundary, file) &&
    !library?.files.has(file) &&
    !isSubject(file);

  const files = new Set(imported.filter(isOwn));
  const shown: OwnFile[] = [];
  for (const file of files) {
    const text = readText(file).trimEnd();
    const language = path.extname(file).slice(1).toLowerCase();
    shown.push({ file, label: relativePath(folder, file), language, code: text });
    if (language !== 'json')
      for (const next of localImports(file, text)) if (isOwn(next)) files.add(next);
  }
  return shown;
}
