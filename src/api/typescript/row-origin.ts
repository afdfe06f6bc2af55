import type ts from '#typescript';
import type { Api, Member } from '../api-model.ts';

/** What a row was made from. */
export interface Origin {
  /** Its declarations, or the type as it was written. */
  nodes: ts.Node[];
  types: ts.Type[];
  /** Its default is one that the code applies, and not only one that a comment claims. */
  hasCodeDefault?: boolean;
}

/** A symbol as the key, so that the origin follows a row through every `{ ...row }`. */
const key = Symbol('origin');
type Traced = Member & { [key]?: Origin };

export const originOf = (row: Traced): Origin => row[key] ?? { nodes: [], types: [] };

export const withOrigin = (row: Member, origin: Partial<Origin>): Traced => ({
  ...row,
  [key]: { ...originOf(row), ...origin },
});

/** An API is plain data, which must not keep a whole program alive. */
export const dropOrigin = (row: Traced): void => void delete row[key];

export const typedRows = (api: Api): Member[] =>
  [api.attributes, api.props, api.events, api.slots, api.methods].flatMap((rows) => rows ?? []);
