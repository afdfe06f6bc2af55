import type { Root } from 'postcss';
import { isExternal } from '../../base/addresses.ts';
import { AuthorError, type Place } from '../../base/errors/author-error.ts';
import { relativePath } from '../../base/files/disk.ts';
import { readImport } from '../../base/modules/css-imports.ts';
import type { Whereabouts } from '../../base/modules/find-file.ts';
import { findStylesheet, parseStylesheet } from '../../base/modules/read-stylesheet.ts';
import type { ModuleRequest } from '../api-model.ts';

export interface Stylesheet {
  file: string;
  /** From the site's root. */
  name: string;
  root: Root;
}

/** A stylesheet, and then those that it imports, each once. */
export function readStylesheets(request: ModuleRequest, site: Whereabouts): Stylesheet[] {
  if (!/\.css$/i.test(request.from)) {
    throw new AuthorError(
      `"${request.from}" is not plain CSS.`,
      'Set `from` to the CSS that it compiles to, with its comments kept, or move the tags to a script.',
    );
  }
  const sheets: Stylesheet[] = [];
  function read(from: string, importer: string, place?: Place): void {
    const file = findStylesheet(from, importer, site, place);
    if (sheets.some((sheet) => sheet.file === file)) return;
    const name = relativePath(site.root, file);
    const root = parseStylesheet(file, name);
    sheets.push({ file, name, root });
    root.walkAtRules(/^import$/i, ({ params, source }) => {
      const { url } = readImport(params);
      if (url && !isExternal(url)) read(url, file, { file: name, line: source?.start?.line });
    });
  }
  read(request.from, request.importer);
  return sheets;
}
