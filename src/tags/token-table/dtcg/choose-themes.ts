import { say } from '../../../base/words/say.ts';
import type { Words } from '../../../base/words/word-model.ts';
import { isTokenFile, type TokenRequest } from '../token-model.ts';
import { Theme } from './theme.ts';
import {
  labelOf,
  modifierOf,
  modifiersOf,
  optionalModifierOf,
  readChoices,
  unnamedContext,
  type Modifier,
  type ThemePlan,
} from './theme-plan.ts';
import type { TokenFiles } from './token-files.ts';

export type Column = [label: string, theme: Theme];

/** The names of the table's rows in a theme. */
type RowsIn = (theme: Theme) => string[];

function isSame(one: Theme, other: Theme, rowsIn: RowsIn): boolean {
  const shown = (theme: Theme, name: string): string => {
    const { value, chain, uses } = theme.resolve(name) ?? {};
    return JSON.stringify([value, chain, uses]);
  };
  return [...rowsIn(one), ...rowsIn(other)].every(
    (name) => shown(one, name) === shown(other, name),
  );
}

/** Modes make themes only where nothing else does, and only those that the rows depend on. */
function withModes(
  plan: ThemePlan,
  files: TokenFiles,
  rowsIn: RowsIn,
  wantsAll: boolean,
): ThemePlan {
  if (modifiersOf(plan).length > 0) return plan;
  const usual = new Theme(plan, new Map(), files);
  const found = wantsAll
    ? [...usual.tokens.values()].flatMap(({ node }) => [...node.token!.modes.keys()])
    : rowsIn(usual).flatMap((name) => usual.resolve(name)!.modes);
  if (found.length === 0) return plan;
  const planOf = (modes: string[], makeModifier = modifierOf): ThemePlan => [
    ...plan,
    makeModifier(
      'mode',
      modes.map((mode) => [mode, []]),
    ),
  ];
  // `$value` is often a copy of one mode.
  const hasCopy = [...new Set(found)].some((mode) =>
    isSame(usual, new Theme(planOf([mode]), new Map(), files), rowsIn),
  );
  return planOf(found, hasCopy && !wantsAll ? modifierOf : optionalModifierOf);
}

/**
 * The themes that a table asks for. Otherwise the default, and beside it each context of each
 * modifier that changes a row.
 */
export function chooseThemes(
  written: ThemePlan,
  { themes }: TokenRequest,
  files: TokenFiles,
  rowsIn: RowsIn,
  words: Words,
): Column[] {
  const names = typeof themes === 'string' && !isTokenFile(themes) ? themes.trim() : '';
  const plan = withModes(written, files, rowsIn, names !== '');
  const all = modifiersOf(plan);
  const inWords = (label: string, modifiers: Modifier[]): string =>
    label === unnamedContext && modifiers.some(({ isDefaultUnnamed }) => isDefaultUnnamed)
      ? say(words, 'defaultTheme')
      : label;
  if (names) {
    return readChoices(names, all).map(([label, choice]) => [
      inWords(label, [...choice.keys()]),
      new Theme(plan, choice, files),
    ]);
  }

  const usual = new Theme(plan, new Map(), files);
  const varied = all
    .map((modifier) =>
      [...modifier.contexts.keys()].map((context): Column => [
        context,
        context === modifier.default
          ? usual
          : new Theme(plan, new Map([[modifier, context]]), files),
      ]),
    )
    .map((columns, at) => ({ modifier: all[at]!, columns }))
    .filter(({ columns }) => columns.some(([, theme]) => !isSame(usual, theme, rowsIn)));
  const active = varied.map(({ modifier }) => modifier);
  const labelled = varied.flatMap(({ modifier, columns }) =>
    columns.map(([context, theme]): Column => [
      inWords(labelOf(modifier, context, active), [modifier]),
      theme,
    ]),
  );
  if (varied.length === 1) return labelled;
  const defaults = labelled.filter(([, theme]) => theme === usual).map(([label]) => label);
  return [
    [defaults.join(', ') || say(words, 'valueColumn'), usual],
    ...labelled.filter(([, theme]) => theme !== usual),
  ];
}
