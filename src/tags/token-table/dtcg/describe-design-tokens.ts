import { AuthorError, collectFault, throwFaults } from '../../../base/errors/author-error.ts';
import { suggest } from '../../../base/errors/suggest.ts';
import type { Words } from '../../../base/words/word-model.ts';
import { canvasOf, rejectNonColour } from '../colour-appearance.ts';
import type { Row, Table, TokenRequest } from '../token-model.ts';
import { chooseThemes, type Column } from './choose-themes.ts';
import { readPlan } from './read-plan.ts';
import type { Theme } from './theme.ts';
import { appearanceIn, paletteOf } from './theme-appearance.ts';
import { originOf } from './token-file.ts';
import { TokenFiles, type TokenSite } from './token-files.ts';
import { namesIn } from './token-tree.ts';

/** One missing file breaks hundreds of aliases, and the first few say as much as all. */
const mostFaults = 5;

function rejectEmpty({ from, prefix }: TokenRequest, names: string[]): never {
  if (names.length === 0) {
    throw new AuthorError(
      `"${from}" has no design tokens.`,
      'Name a file in the DTCG format, in which each token is an object with a "$value", such as { "gap": { "$type": "dimension", "$value": "8px" } }. For bare values, as in a Tailwind theme, name the stylesheet that is built from them.',
    );
  }
  const depth = prefix!.split('.').length;
  const starts = new Set(names.map((name) => name.split('.').slice(0, depth).join('.')));
  throw new AuthorError(
    `"${from}" has no token that starts with "${prefix}".`,
    suggest(prefix!, [...starts]),
  );
}

/** What is said of a token and of the groups that begin with it, in the first theme that says it. */
function wordsOf(name: string, themes: Theme[], begun: Set<string>): Omit<Row, 'values'> {
  const found = themes.flatMap(({ tokens }) => tokens.get(name) ?? []);
  const deprecated = found.find((one) => one.deprecated)?.deprecated;
  const { path } = found[0]!;
  const groups = path.slice(1).flatMap((_, at) => {
    const group = path.slice(0, at + 1).join('.');
    const description = themes
      .map(({ groups }) => groups.get(group)?.node.description)
      .find(Boolean);
    if (!description || begun.has(group)) return [];
    begun.add(group);
    return { name: group, description };
  });
  return {
    name,
    description: found.map(({ node }) => node.description).find(Boolean) ?? '',
    ...(deprecated && { deprecated: deprecated === true ? '' : deprecated }),
    written: [],
    groups,
  };
}

/** Makes a table from design tokens in the DTCG format. */
export function describeDesignTokens(site: TokenSite, request: TokenRequest, words: Words): Table {
  const { prefix = '', against } = request;
  const files = new TokenFiles(site);
  const { plan, unlisted } = readPlan(request, files);
  const unlistedNames = new Set(unlisted.flatMap((tree) => namesIn(tree)));
  const unlistedFiles = new Set(unlisted.map(({ source }) => originOf(source).file));
  const listedIn = ({ tokens }: Theme): string[] =>
    [...tokens].flatMap(([name, { node }]) =>
      unlistedNames.has(name) && unlistedFiles.has(originOf(node.source).file) ? [] : name,
    );
  const prefixes = [prefix.trim(), ...prefix.trim().split(/\s+/)];
  const rowsIn = (theme: Theme): string[] => {
    const names = listedIn(theme).filter((name) => prefixes.some((one) => name.startsWith(one)));
    const faults: AuthorError[] = [];
    for (const name of names) {
      if (faults.length < mostFaults) collectFault(faults, () => theme.resolve(name));
    }
    throwFaults([...new Map(faults.map((fault) => [fault.message, fault])).values()]);
    return names;
  };

  const columns: Column[] = chooseThemes(plan, request, files, rowsIn, words);
  const themes = columns.map(([, theme]) => theme);
  const names = [...new Set(themes.flatMap(rowsIn))];
  if (names.length === 0) rejectEmpty(request, themes.flatMap(listedIn));
  const palettes = themes.map(paletteOf);
  if (against) rejectNonColour(against, palettes, [...themes[0]!.tokens.keys()]);

  const begun = new Set<string>();
  return {
    themes: columns.map(([label], at) => ({ label, canvas: canvasOf(palettes[at]!, label) })),
    rows: names.map((name) => ({
      ...wordsOf(name, themes, begun),
      values: themes.map((theme, at) => appearanceIn(theme, palettes[at]!, name, against)),
    })),
  };
}
