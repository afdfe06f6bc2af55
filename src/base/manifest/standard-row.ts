import type { PlainWordKey } from '../words/word-model.ts';

/** One of the site's texts, or two in a row. */
export type Sentences = PlainWordKey | readonly [PlainWordKey, PlainWordKey];

export interface StandardRow {
  /** As in left-to-right text, and the widget's usual orientation. */
  keys: readonly string[];
  does: Sentences;
  /** A component may do nothing with these keys, and still pass. */
  isOptional?: boolean;
  /** What a run may find. An optional row without any is `supported` or `unsupported`. */
  behaviours?: Record<string, Sentences>;
}

/** Stands for any letter, in a row about typing. */
export const anyLetter = 'A–Z';

export type Behaviours = Record<string, Sentences>;

export const required = (keys: string, does: Sentences, behaviours?: Behaviours): StandardRow => ({
  keys: keys.split(' '),
  does,
  ...(behaviours && { behaviours }),
});

export const optional = (keys: string, does: Sentences, behaviours?: Behaviours): StandardRow => ({
  ...required(keys, does, behaviours ?? { supported: does, unsupported }),
  isOptional: true,
});

export const unsupported = 'patternUnsupported';
const inapplicable = 'patternInapplicable';

/** For a row that needs something which an example may lack, such as a submenu. */
export const whereItApplies = (row: StandardRow): StandardRow => ({
  ...row,
  behaviours: { ...(row.behaviours ?? { supported: row.does }), inapplicable },
});

/** Left and Right change places in right-to-left text. */
export const mirrored = (key: string): string =>
  ({ ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' })[key] ?? key;
