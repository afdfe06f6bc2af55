import { AuthorError } from '../../../base/errors/author-error.ts';
import { suggest } from '../../../base/errors/suggest.ts';
import { merge, type TokenNode } from './token-tree.ts';

/** A choice between themes, such as light or dark. */
export interface Modifier {
  name: string;
  contexts: Map<string, TokenNode[]>;
  default: string;
  /** The tokens give the default no name, so a table has its own word for it. */
  isDefaultUnnamed?: boolean;
}

/** Trees and choices of trees, of which the later are laid over the earlier. */
export type ThemePlan = Array<TokenNode | Modifier>;

/** The context of each modifier that is not at its default. */
export type Choice = Map<Modifier, string>;

const isModifier = (step: TokenNode | Modifier): step is Modifier => 'contexts' in step;

export const modifiersOf = (plan: ThemePlan): Modifier[] => plan.filter(isModifier);

export function modifierOf(name: string, contexts: Array<[string, TokenNode[]]>): Modifier {
  return { name, contexts: new Map(contexts), default: contexts[0]![0] };
}

/** What `themes` calls the tokens as they are with no theme, in every language. */
export const unnamedContext = 'default';

/** A modifier whose default is to change nothing. */
export const optionalModifierOf = (
  name: string,
  contexts: Array<[string, TokenNode[]]>,
): Modifier => ({
  ...modifierOf(name, [[unnamedContext, []], ...contexts]),
  isDefaultUnnamed: contexts.every(([context]) => context !== unnamedContext),
});

export const contextOf = (modifier: Modifier, choice: Choice): string =>
  choice.get(modifier) ?? modifier.default;

export function treeFor(plan: ThemePlan, choice: Choice): TokenNode | undefined {
  const trees = plan.flatMap((step) =>
    isModifier(step) ? step.contexts.get(contextOf(step, choice))! : step,
  );
  return trees.length > 0 ? trees.reduce(merge) : undefined;
}

/** A context's name, with its modifier's where it would not be clear alone. */
export function labelOf(modifier: Modifier, context: string, all: Modifier[]): string {
  const isShared = all.some((other) => other !== modifier && other.contexts.has(context));
  return isShared || /^(true|false|on|off)$/.test(context)
    ? `${modifier.name}:${context}`
    : context;
}

/** Reads `themes="light dark+compact"`. A hyphen may stand for a space in a name. */
export function readChoices(written: string, all: Modifier[]): Array<[string, Choice]> {
  const known = all.flatMap((modifier) =>
    [...modifier.contexts.keys()].map((context) => ({
      modifier,
      context,
      label: labelOf(modifier, context, all).replace(/\s+/g, '-'),
    })),
  );
  return written
    .trim()
    .split(/[\s,]+/)
    .map((theme) => {
      const parts = theme.split('+').map((part): [Modifier, string] => {
        const found = known.find(({ label }) => label.toLowerCase() === part.toLowerCase());
        if (found) return [found.modifier, found.context];
        throw new AuthorError(
          `These tokens have no theme named "${part}".`,
          suggest(
            part,
            known.map(({ label }) => label),
          ) ||
            'They have no themes at all. To add a file for each, write themes={{ dark: "./dark.json" }}.',
        );
      });
      return [theme, new Map(parts)];
    });
}
