import type { Dirent, Stats } from 'node:fs';
import { collectFault, type AuthorError } from '../base/errors/author-error.ts';
import { entriesOf, realPath, relativePath, statOf } from '../base/files/disk.ts';
import type { Settings } from '../base/options/settings.ts';
import { addressPart, joinPath, pageExtension } from './page-address.ts';

export interface FoundPage {
  path: string;
  /** The file's or folder's name, from which a title can be made. */
  name: string;
  /** Absent for a folder without an index. */
  file?: string;
  realFile?: string | undefined;
}

export interface FoundFiles {
  /** Every page, and before its pages each folder that holds any. */
  pages: FoundPage[];
  /** Other tools' files that arrange one folder, each with the folder's path. */
  folderFiles: Array<{ path: string; file: string }>;
  /** Symbolic links to pages that are not there. */
  brokenLinks: string[];
  faults: AuthorError[];
}

const isSkipped = (name: string): boolean => /^(\.|~\$)|^(node_modules|__MACOSX)$/.test(name);
/** A piece for pages to import. */
const isPartial = (name: string): boolean => /^_(?!index\.).*\.mdx$/i.test(name);
const isFolderFile = (name: string): boolean =>
  /^(_category_\.(json|ya?ml)|\.pages|\.nav\.yml)$/.test(name);
const stemOf = (name: string): string => name.replace(pageExtension, '');

export function findPages({ root, content, options }: Settings): FoundFiles {
  const found: Omit<FoundFiles, 'pages'> = { folderFiles: [], brokenLinks: [], faults: [] };

  function pagesIn(folder: string, place: FoundPage, ancestors: string[]): FoundPage[] {
    const realFolder = realPath(folder);
    if (ancestors.includes(realFolder)) return [];
    const entries =
      collectFault(found.faults, () => entriesOf(folder, relativePath(root, folder))) ?? [];
    const hasIndex = entries.some(({ name }) => /^_?index\.mdx?$/i.test(name));
    const indexName = hasIndex ? /^_?index$/i : /^readme$/i;

    const pages = entries.flatMap((entry): FoundPage[] => {
      const { name } = entry;
      const file = `${folder}/${name}`;
      if (isFolderFile(name)) found.folderFiles.push({ path: place.path, file });
      if (isSkipped(name)) return [];
      const kind: Dirent | Stats | undefined = entry.isSymbolicLink() ? statOf(file) : entry;
      if (kind?.isDirectory()) {
        const path = joinPath(place.path, addressPart(name));
        return pagesIn(file, { path, name }, [...ancestors, realFolder]);
      }
      if (!pageExtension.test(name) || isPartial(name)) return [];
      if (!kind) found.brokenLinks.push(file);
      if (!kind?.isFile()) return [];

      const real = entry.isSymbolicLink() ? realPath(file) : `${realFolder}/${name}`;
      const files = { file, realFile: real === file ? undefined : real };
      const stem = stemOf(name);
      if (indexName.test(stem)) return [{ ...place, ...files }];
      return [{ path: joinPath(place.path, addressPart(stem)), name: stem, ...files }];
    });
    return pages.length > 0 || ancestors.length === 0 ? [place, ...pages] : [];
  }

  return { pages: pagesIn(content, { path: '', name: options.title }, []), ...found };
}
