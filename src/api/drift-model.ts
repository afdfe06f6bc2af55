import type { Place } from '../base/errors/author-error.ts';

/** A name that a component's code has and its comments lack, or the reverse. */
export interface Drift {
  component: string;
  kind: 'undocumented' | 'unused';
  list: 'classes' | 'attributes' | 'events' | 'cssVariables';
  name: string;
  /** HTML, ARIA or the DOM defines it, so it may well need no row, or no code. */
  isStandard: boolean;
  place: Place;
  problem: string;
  remedy: string;
}
