/** The parts of the Custom Elements Manifest schema that are read, with some common extensions. */

export interface Reference {
  name: string;
  package?: string;
  module?: string;
}

export interface Described {
  name: string;
  summary?: string;
  description?: string;
  deprecated?: boolean | string;
}

interface TypeText {
  text?: string;
}

/** An entry of any of a class's lists: a field, a method, an attribute, a slot and so on. */
export interface Entry extends Described {
  kind?: string;
  type?: TypeText;
  /** Plugins write an alias out under one of these names. */
  parsedType?: TypeText;
  expandedType?: TypeText;
  default?: string;
  syntax?: string;
  privacy?: string;
  internal?: boolean;
  static?: boolean;
  readonly?: boolean;
  required?: boolean;
  reflects?: boolean;
  attribute?: string;
  fieldName?: string;
  inheritedFrom?: Reference;
  parameters?: Array<Entry & { optional?: boolean; rest?: boolean }>;
  return?: { type?: TypeText };
}

export const entryLists = [
  'members',
  'attributes',
  'events',
  'slots',
  'cssParts',
  'cssProperties',
  'cssStates',
] as const;

export type Entries = Record<(typeof entryLists)[number], Entry[]>;

/** A class or a mixin. */
export interface Declaration extends Described, Entries {
  /** The path of its module, as the manifest gives it. */
  module: string;
  tagName?: string;
  superclass?: Reference;
  mixins: Reference[];
  /** Whatever else the manifest's tool has added. */
  [extension: string]: unknown;
}

export interface Element {
  tagName: string;
  declaration: Declaration;
  /** The path of the module that registers it, if the manifest says. */
  definedIn?: string;
}

export interface Manifest {
  file: string;
  /** The folder of its package, to which module paths should be relative. */
  folder: string;
  declarations: Declaration[];
  elements: Element[];
}
