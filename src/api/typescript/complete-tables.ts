import { collectFault } from '../../base/errors/author-error.ts';
import type { Api, ApiRequest, Unresolved } from '../api-model.ts';
import type { ReadExport } from './component-format.ts';
import { addNamedTypes } from './named-types.ts';
import { dropOrigin, originOf, typedRows } from './row-origin.ts';
import type { OpenModule, SourceProgram } from './source-program.ts';
import { TypeWalk, type Gap } from './type-walk.ts';
import { describeGap, patchesFor } from './unresolved-types.ts';
import { withVariant } from './variants.ts';

type Read = (module: OpenModule, request: ApiRequest) => ReadExport;
type Draft = ReadExport & OpenModule & { walk: TypeWalk; omit: string | undefined };

/** Reads the tables, and follows the types that they are made of. */
function draftOf(read: Read, { checker, file }: OpenModule, request: ApiRequest): Draft {
  const found = read({ checker, file }, request);
  const walk = new TypeWalk(checker);
  for (const node of found.sources) walk.props(node);
  for (const row of typedRows(found.api)) for (const node of originOf(row).nodes) walk.row(node);
  return { ...found, checker, file, walk, omit: request.omit };
}

/** Tries again if a type is missing: with more global types, and then without the missing ones. */
function bestDraft(
  program: SourceProgram,
  request: ApiRequest,
  read: Read,
): { draft: Draft; unresolved: Unresolved[] } {
  // `omit` may name a prop that only the last try finds.
  const attempt = (module: OpenModule): Draft =>
    collectFault([], () => draftOf(read, module, request)) ??
    draftOf(read, module, { ...request, omit: undefined });
  const describe = ({ checker, walk }: Draft, only?: Gap['role']): Unresolved[] =>
    walk.gaps
      .filter(({ role }) => !only || role === only)
      .map(({ node }) => describeGap(checker, node, program));

  const first = program.open(request);
  let draft = attempt(first);
  if (draft.walk.gaps.length > 0) draft = attempt(program.reopen(first.file));
  const patches = patchesFor(draft.walk);
  const patched = patches.length > 0 ? describe(draft, 'props') : [];
  if (patches.length > 0) draft = draftOf(read, program.reopen(first.file, patches), request);
  else if (draft.omit !== request.omit) draft = draftOf(read, draft, request);
  return { draft, unresolved: [...patched, ...describe(draft)] };
}

/** One for each name in a file. */
const distinct = (types: Unresolved[]): Unresolved[] =>
  [...Map.groupBy(types, ({ file, name }) => `${file}\n${name}`).values()].map((same) =>
    same.reduce((first, one) => (one.line < first.line ? one : first)),
  );

/** What `read` gives, with its variants, its named types, and the types that it is missing. */
export function completeTables(program: SourceProgram, request: ApiRequest, read: Read): Api {
  const { draft, unresolved } = bestDraft(program, request, read);
  const { api, checker, sources, whenEmpty } = draft;
  const isEmpty = typedRows(api).length === 0 && !api.inherited && unresolved.length === 0;
  if (isEmpty && whenEmpty) throw whenEmpty;

  api.props = api.props.map((row) => withVariant(checker, row, sources));
  addNamedTypes(checker, api, draft.file);
  typedRows(api).forEach(dropOrigin);
  return { ...api, ...(unresolved.length > 0 && { unresolved: distinct(unresolved) }) };
}
