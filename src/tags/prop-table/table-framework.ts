import type { Api } from '../../api/api-model.ts';
import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import type { Framework } from '../../frameworks/framework.ts';

/** A custom element is what the HTML tab shows. A table of CSS variables alone serves all. */
function nameFor(api: Api): string | undefined {
  if (api.kind === 'element') return 'html';
  if (api.framework !== 'html') return api.framework;
  const lists = [api.props, api.classes, api.attributes, api.events, api.methods];
  return lists.some((list) => list?.length) ? 'html' : 'all';
}

/** The label of the framework that a table is for, or `all`. Empty where that is not known. */
export function frameworkOfTable(api: Api, asked: unknown, frameworks: Framework[]): string {
  const name = asked === undefined ? nameFor(api) : String(asked).toLowerCase();
  const label = name === 'all' ? name : frameworks.find((one) => one.name === name)?.label;
  if (label || asked === undefined) return label ?? '';
  throw new AuthorError(
    `<PropTable> has no framework "${String(asked)}".`,
    suggest(name!, [...frameworks.map((one) => one.name), 'all']),
  );
}
