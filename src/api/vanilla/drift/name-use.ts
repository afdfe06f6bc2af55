import type { Place } from '../../../base/errors/author-error.ts';
import type { TaggedList } from '../entry.ts';

/** One place where the code has to do with a class, an attribute, an event or a CSS variable. */
export interface NameUse {
  list: TaggedList;
  /** A part that is computed is `*`. */
  name: string;
  /**
   * The code depends on it or dispatches it, so it has to be documented. What the code only
   * writes may be documented, and need not be.
   */
  needsDocs: boolean;
  place: Place;
}

function fits(name: string, pattern: string): boolean {
  const parts = pattern.split('*').map((part) => part.replace(/[^\w-]/g, '\\$&'));
  return new RegExp(`^${parts.join('.+')}$`).test(name);
}

/** Whether two names can be the same, where either may have a `*`. */
export const mayBeSame = (one: string, other: string): boolean =>
  fits(one, other) || fits(other, one);

/** A name such as `data-*` could be anything, so it neither needs nor proves documentation. */
export const isVague = (name: string): boolean => /^(data-|--)?[*-]*$/.test(name);

export const kebabCase = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();
