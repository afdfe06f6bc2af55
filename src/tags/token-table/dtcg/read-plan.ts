import path from 'node:path';
import { AuthorError } from '../../../base/errors/author-error.ts';
import { isObject } from '../../../base/files/read-json.ts';
import { isTokenFile, type TokenRequest } from '../token-model.ts';
import { isResolver, readResolver } from './resolver-document.ts';
import { modifierOf, optionalModifierOf, type ThemePlan } from './theme-plan.ts';
import type { TokenFiles } from './token-files.ts';
import { namesIn, type TokenNode } from './token-tree.ts';
import { isStudioFile, readStudioFile } from './tokens-studio.ts';

const stemOf = (file: string): string =>
  path.basename(file).replace(/(\.tokens)?(\.json[5c]?)?$/i, '');

/** The files of each theme, if `themes` names files. */
function themeFiles({ themes }: TokenRequest, files: TokenFiles): Array<[string, string[]]> {
  if (themes === undefined) return [];
  if (typeof themes === 'string') {
    if (!isTokenFile(themes)) return [];
    // A glob is in alphabetical order, which would put dark before light.
    const rank = (file: string): number => Number(!/^(light|default)$/i.test(stemOf(file)));
    const found = files.find(themes).sort((a, b) => (themes.includes('*') ? rank(a) - rank(b) : 0));
    const isUnique = new Set(found.map(stemOf)).size === found.length;
    return [...Map.groupBy(found, isUnique ? stemOf : (file) => path.basename(path.dirname(file)))];
  }
  if (isObject(themes) && Object.values(themes).every((one) => typeof one === 'string')) {
    return Object.entries(themes).map(([name, written]) => [name, files.find(written)]);
  }
  throw new AuthorError(
    '`themes` is not understood.',
    'Give names, as in themes="light dark", or files, as in themes={{ dark: "./dark.json" }}.',
  );
}

/** Otherwise a glob that takes in two themes would show the values of the last as the only ones. */
function rejectRivals(list: string[], files: TokenFiles): void {
  const owners = new Map<string, string>();
  for (const file of list) {
    for (const name of namesIn(files.treeOf(file))) {
      const other = owners.get(name);
      owners.set(name, file);
      if (!other) continue;
      const [first, second] = [other, file].map((one) => files.nameOf(one));
      throw new AuthorError(
        `"${name}" is in both ${first} and ${second}.`,
        `If they are themes, say so with themes="${first} ${second}". Otherwise name only one, or order them in a resolver document.`,
      );
    }
  }
}

/** The table's files, as the layers of its themes. `unlisted` are there only for aliases to name. */
export function readPlan(
  request: TokenRequest,
  files: TokenFiles,
): { plan: ThemePlan; unlisted: TokenNode[] } {
  const themes = themeFiles(request, files);
  const ofThemes = themes.flatMap(([, list]) => list);
  const named = files.find(request.from);
  const own = named.filter((file) => themes.length === 1 || !ofThemes.includes(file));
  const others = (request.tokens ? files.find(request.tokens) : []).filter(
    (file) => !named.includes(file) && !ofThemes.includes(file),
  );
  const layersOf = (file: string): ThemePlan => {
    const document = files.documentOf(file);
    if (isResolver(document)) return readResolver(document, files);
    return isStudioFile(document) ? readStudioFile(document) : [files.treeOf(file)];
  };
  rejectRivals(own, files);
  rejectRivals(others, files);

  const contexts = themes.map(([name, list]): [string, TokenNode[]] => [
    name,
    list.map((file) => files.treeOf(file)),
  ]);
  const isOptional = contexts.length === 1 && !named.includes(ofThemes[0]!);
  const makeModifier = isOptional ? optionalModifierOf : modifierOf;
  const below = others.flatMap(layersOf);
  return {
    plan: [
      ...below,
      ...own.flatMap(layersOf),
      ...(contexts.length > 0 ? [makeModifier('theme', contexts)] : []),
    ],
    unlisted: below.flatMap((step) =>
      'contexts' in step ? [...step.contexts.values()].flat() : step,
    ),
  };
}
