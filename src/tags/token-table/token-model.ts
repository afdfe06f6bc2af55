import type { Sample } from './samples/sample-model.ts';

export interface TokenRequest {
  from: string;
  prefix?: string | undefined;
  tokens?: string | undefined;
  against?: string | undefined;
  /** The names of the themes to show, their files, or the files of each by its name. */
  themes?: string | Record<string, string> | undefined;
}

/** A level of WCAG, or the key of the words for a ratio that is below them. */
export type Verdict = 'AAA' | 'AA' | 'contrastLargeText' | 'contrastFails' | 'contrastNotForText';

/** A token in one theme. */
export interface Appearance {
  value: string | undefined;
  /** For an alias: the token that it names, the one that that names, and so on. */
  chain?: string[];
  /** For a composite: the tokens that its parts name. */
  uses?: string[];
  swatch?: { colour: string; background: string | undefined };
  contrasts: { ratio: number; against: string; verdict: Verdict | undefined }[];
  sample?: Sample | undefined;
}

export interface Row {
  name: string;
  /** Markdown, as is the reason for `deprecated`, which may be empty. */
  description: string;
  deprecated?: string;
  /** How a stylesheet declares it: one value, or two if the schemes declare it apart. */
  written: string[];
  /** The groups with a description whose first row this is. */
  groups?: Array<{ name: string; description: string }>;
  /** One for each theme. */
  values: Appearance[];
}

export interface Table {
  /** Shadows are drawn on `canvas`, which is a colour. */
  themes: Array<{ label: string; canvas: string }>;
  rows: Row[];
}

/** Whether a path or a glob names design tokens, and not a stylesheet. */
export const isTokenFile = (name: string): boolean => /[.{,](json[5c]?|tokens)\}?\s*$/i.test(name);
