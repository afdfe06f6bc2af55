export const stepKinds = ['focus', 'click', 'press'] as const;
export const states = [
  'focused',
  'selected',
  'expanded',
  'collapsed',
  'visible',
  'hidden',
] as const;
export type State = (typeof states)[number];

export interface Target {
  /** An ARIA role, or `text`. */
  role: string;
  name?: string | undefined;
}

export type Step = { kind: 'focus' | 'click'; target: Target } | { kind: 'press'; key: string };

export interface Expectation {
  state: State;
  target: Target;
}

export interface Row {
  line: number;
  /** Alternatives: each is run on its own. */
  keys: string[];
  /** Inline Markdown. */
  does: string;
  example: string;
  exampleLine: number;
  given: Step[];
  expect: Expectation[];
  unchanged: boolean;
  /** Of a standard row: its pattern, and its name there. Neither changes with the language. */
  pattern?: { name: string; row: string };
  /** Of a standard row: which widget it is about, if not the first that fits. */
  widget?: Target;
  /** Keys that a run may press instead, if the widget is vertical or runs the other way. */
  otherKeys?: string[];
  /** For a key that is optional, or may do several things: the Markdown for each, by its name. */
  behaviours?: Record<string, string>;
  /** Why the author has it left out of runs. */
  skipped?: string;
  /** The release that brought its keys, if that came after the table's first. */
  since?: string | undefined;
}

/** How one key of a row did, on one version of its example. */
export interface RowResult {
  problems: string[];
  /** Which of the row's `behaviours` the component showed. */
  behaviour?: string;
  /** Which of the row's `otherKeys`, or which other of its keys, was pressed in place of this one. */
  key?: string;
  /** No row of this pattern can run on this version of the example, so it is reported once. */
  isPatternUnfit?: boolean;
}

export interface KeyboardTable {
  /** Relative to the site's root. */
  file: string;
  /** Of the file's text, to tell whether a build is out of date. */
  digest: string;
  rows: Row[];
}

export const describeTarget = ({ role, name }: Target): string =>
  name === undefined ? role : `${role} "${name}"`;
