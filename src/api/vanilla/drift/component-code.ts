import path from 'node:path';
import type ts from '#typescript';
import { isFile, isInside } from '../../../base/files/disk.ts';
import { readText } from '../../../base/files/read-text.ts';
import { normalizePath } from '../../../base/files/slashes.ts';
import type { Whereabouts } from '../../../base/modules/find-file.ts';
import { isScript, isStylesheet } from '../../../base/modules/local-files.ts';
import { localImports } from '../../../base/modules/local-imports.ts';
import { moduleAt } from '../../../base/modules/module-at.ts';
import type { ApiRequest } from '../../api-model.ts';
import type { Entry } from '../entry.ts';
import { readOptions } from '../options.ts';
import { readStylesheetDocs } from '../stylesheet-docs.ts';
import { readStylesheets, type Stylesheet } from '../stylesheets.ts';
import type { VanillaSources } from '../vanilla-sources.ts';

/** A component whose documentation is to be compared with its code. */
export interface Component {
  name: string;
  /** The file that declares it. */
  home: string;
  /** The file that the page names. */
  entry: string;
  entries: Entry[];
  options: string[];
}

export interface Code {
  checker: ts.TypeChecker | undefined;
  scripts: ts.SourceFile[];
  sheets: Stylesheet[];
}

export function readComponent(
  request: ApiRequest,
  sources: VanillaSources,
  site: Whereabouts,
): Component {
  const { name } = request;
  if (isStylesheet(request.from)) {
    const sheets = readStylesheets(request, site);
    const home = normalizePath(sheets[0]!.file);
    const { entries } = readStylesheetDocs(sheets, request);
    return { name, home, entry: home, entries, options: [] };
  }
  const { checker, file, symbol, implementation, readDocs } = sources.script(request);
  const home = (implementation.code ?? symbol.declarations?.[0] ?? file).getSourceFile().fileName;
  const options = readOptions(checker, symbol, implementation).map((option) => option.name);
  return { name, home, entry: file.fileName, entries: readDocs().entries, options };
}

const stemOf = (file: string): string => file.replace(/\.\w+$/, '');

/**
 * A component's files: the one that declares it, the script or stylesheet of the same name, and
 * what they import, short of another component. Stylesheets outside its folder are shared.
 */
export function codeOf(
  { home, entry }: Component,
  all: Component[],
  sources: VanillaSources,
  site: Whereabouts,
): Code {
  const folder = path.dirname(home);
  const others = all.map((one) => one.home).filter((one) => stemOf(one) !== stemOf(home));
  const isAnothers = (file: string): boolean =>
    others.some(
      (other) =>
        stemOf(other) === stemOf(file) ||
        (path.dirname(other) === path.dirname(file) && !isInside(path.dirname(other), home)),
    );
  // An index that many components share says nothing of this one.
  const hasOwnEntry =
    path.dirname(entry) === folder && !others.some((one) => isInside(folder, one));
  const starts = (hasOwnEntry ? [home, entry] : [home]).flatMap((file) => [
    file,
    moduleAt(stemOf(file)) ?? [],
    `${stemOf(file)}.css`,
  ]);
  const files = new Set(starts.flat().filter(isFile));
  for (const file of files) {
    for (const next of isScript(file) ? localImports(file, readText(file)) : []) {
      if (!isAnothers(next)) files.add(next);
    }
  }

  const requests = [...files].filter(isScript).map((from) => ({ from, importer: home }));
  for (const request of requests) sources.program.include(request);
  // Opening a file may rebuild the program, and all must come from the last one.
  for (const request of requests) sources.open(request);
  const opened = requests.map((request) => sources.open(request));
  const sheets = [...files]
    .filter((file) => file.endsWith('.css'))
    .flatMap((from) => readStylesheets({ from: `./${path.basename(from)}`, importer: from }, site))
    .filter(({ file }) => isInside(folder, file) && !isAnothers(normalizePath(file)));
  return {
    checker: opened[0]?.checker,
    scripts: opened.map(({ file }) => file),
    sheets: [...new Map(sheets.map((sheet) => [sheet.file, sheet])).values()],
  };
}
