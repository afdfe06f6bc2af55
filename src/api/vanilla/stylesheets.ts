import postcss, { type CssSyntaxError, type Root } from 'postcss';
import parseValue from 'postcss-value-parser';
import { isExternal } from '../../base/addresses.ts';
import { AuthorError, type Place } from '../../base/errors/author-error.ts';
import { relativePath } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { findFile, type Whereabouts } from '../../base/modules/find-file.ts';
import type { ModuleRequest } from '../api-model.ts';

export interface Stylesheet {
  file: string;
  /** From the site's root. */
  name: string;
  root: Root;
}

function parse(file: string, name: string): Root {
  try {
    return postcss.parse(readText(file, name), { map: { prev: false } });
  } catch (error) {
    const { reason, line } = error as CssSyntaxError;
    if (!reason) throw error;
    throw new AuthorError(`This is not valid CSS: ${reason}.`, 'Fix that line.', {
      file: name,
      line,
    });
  }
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
    const file = findFile(from, importer, site);
    if (!file) {
      throw new AuthorError(
        `The stylesheet "${from}" was not found.`,
        "Give a path from this file or from the site's root, or a stylesheet of an installed package.",
        place,
      );
    }
    if (sheets.some((sheet) => sheet.file === file)) return;
    const name = relativePath(site.root, file);
    const root = parse(file, name);
    sheets.push({ file, name, root });
    root.walkAtRules(/^import$/i, ({ params, source }) => {
      const [first] = parseValue(params).nodes;
      const url = (first?.type === 'function' ? first.nodes[0] : first)?.value;
      if (url && !isExternal(url)) read(url, file, { file: name, line: source?.start?.line });
    });
  }
  read(request.from, request.importer);
  return sheets;
}
