import type { ParsedAttribute } from './template-tag.ts';

export interface ComponentUse {
  /** As it is written, and as a script would name it. */
  tag: string;
  name: string;
  start: number;
  attributes: ParsedAttribute[];
  /** It is given props that cannot be told from the markup. */
  hasSpread: boolean;
}

/** What `vitrine check` needs of a file that holds scripts and markup. */
export interface Template {
  scripts: Array<{ start: number; end: number }>;
  /** That of its scripts: `js`, `ts`, `jsx` or `tsx`. */
  language: string;
  uses: ComponentUse[];
  /** Whether an attribute that is not one of its props might reach another component. */
  passesOn: boolean;
}
