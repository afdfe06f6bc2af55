import type { Api } from '../../api/api-model.ts';
import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import type { Framework } from '../../frameworks/framework.ts';

/** Markup, and the scripts that run on it, are what the HTML tab shows. CSS variables serve all. */
function nameFor(api: Api, isVanilla: boolean): string | undefined {
  if (api.kind === 'element') return 'html';
  if (!isVanilla) return api.framework;
  const lists = [api.props, api.classes, api.attributes, api.events, api.methods];
  return lists.some((list) => list?.length) ? 'html' : 'all';
}

/** The label of the framework that a table is for, or `all`. Empty where that is not known. */
export function frameworkOfTable(
  api: Api,
  { asked, isVanilla }: { asked: unknown; isVanilla: boolean },
  frameworks: Framework[],
): string {
  const name = asked === undefined ? nameFor(api, isVanilla) : String(asked).toLowerCase();
  const label = name === 'all' ? name : frameworks.find((one) => one.name === name)?.label;
  if (label || asked === undefined) return label ?? '';
  throw new AuthorError(
    `<PropTable> has no framework "${String(asked)}".`,
    suggest(name!, [...frameworks.map((one) => one.name), 'all']),
  );
}
