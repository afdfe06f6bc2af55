import { isObject, type JsonObject } from '../../../base/files/read-json.ts';
import { modifierOf, type ThemePlan } from './theme-plan.ts';
import { entriesOf } from './token-file.ts';
import { namesIn, treeOf, type TokenNode } from './token-tree.ts';

/** Its top level is sets, whose names are not part of their tokens' names. */
export const isStudioFile = (document: JsonObject): boolean =>
  Array.isArray(document.$themes) || Array.isArray(Object(document.$metadata).tokenSetOrder);

function setsOf(document: JsonObject): Array<[string, TokenNode]> {
  const order: unknown[] = [Object(document.$metadata).tokenSetOrder].flat();
  return entriesOf(document)
    .flatMap(([name, set]): Array<[string, TokenNode]> =>
      isObject(set) && !name.startsWith('$') ? [[name, treeOf(set)]] : [],
    )
    .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
}

/** With no themes to go by, the sets that give values to the same tokens are the themes. */
function planOfSets(sets: Array<[string, TokenNode]>): ThemePlan {
  const names = sets.map(([, tree]) => new Set(namesIn(tree)));
  const rivals = sets.filter((_, at) =>
    names.some((other) => other !== names[at] && [...other].some((name) => names[at]!.has(name))),
  );
  const shared = sets
    .filter((set, at) => at === 0 || !rivals.includes(set))
    .map(([, tree]) => tree);
  if (rivals.length === 0) return shared;
  return [
    ...shared,
    modifierOf(
      'set',
      rivals.map(([name, tree]) => [name, [tree]]),
    ),
  ];
}

/** Reads the single file that Tokens Studio exports. Each group of its themes is one choice. */
export function readStudioFile(document: JsonObject): ThemePlan {
  const sets = setsOf(document);
  const themes = [document.$themes].flat().filter(isObject);
  if (themes.length === 0) return planOfSets(sets);
  const marked = (theme: JsonObject, status: string): TokenNode[] =>
    sets
      .filter(([name]) => Object(theme.selectedTokenSets)[name] === status)
      .map(([, tree]) => tree);
  const groups = Map.groupBy(themes, ({ group }) => String(group ?? 'theme'));
  return [...groups].map(([group, members]) => {
    // A theme names another group's set only to see its tokens, and must not undo that choice.
    const others = themes
      .filter((one) => !members.includes(one))
      .flatMap((one) => marked(one, 'enabled'));
    const treesOf = (theme: JsonObject): TokenNode[] => [
      ...marked(theme, 'source').filter((tree) => !others.includes(tree)),
      ...marked(theme, 'enabled'),
    ];
    return modifierOf(
      group,
      members.map((theme) => [String(theme.name), treesOf(theme)]),
    );
  });
}
