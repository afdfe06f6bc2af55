import type { Place } from '../../base/errors/author-error.ts';
import type { Member } from '../api-model.ts';

/** The lists that types cannot give, and comments therefore do. */
export type TaggedList = 'classes' | 'attributes' | 'events' | 'cssVariables';

export const nouns: Record<TaggedList, string> = {
  classes: 'class',
  attributes: 'attribute',
  events: 'event',
  cssVariables: 'CSS variable',
};

/** A class, an attribute, an event or a CSS variable that a comment documents. */
export interface Entry {
  list: TaggedList;
  member: Member;
  /** It has no row, but the code may use it. */
  isInternal: boolean;
  place: Place;
}

/** All that the comments say of one component. */
export interface Docs {
  description: string;
  deprecated?: string | undefined;
  entries: Entry[];
}

export const keyOf = (list: TaggedList, name: string): string => `${list} ${name}`;
