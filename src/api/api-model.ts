/** The field that a playground offers for a prop. */
export type Control =
  | { kind: 'boolean' }
  | { kind: 'text' }
  | { kind: 'number' }
  | { kind: 'choice'; options: Array<string | number | boolean> };

/** A type that a row names, such as `Size`. */
export interface NamedType {
  name: string;
  /** Such as `<Value = string>`, if it is generic. */
  parameters?: string;
  /** What it stands for, as a type expression that TypeScript can parse. */
  definition: string;
}

/** A type that a table is made of, and that leads nowhere. */
export interface Unresolved {
  name: string;
  /** Where it is imported or else used, from the site's root. */
  file: string;
  line: number;
  /** What is missing: the module, its types, that export, or any declaration of the name. */
  cause?: 'module' | 'types' | 'export' | 'name';
  module?: string;
}

/** One row of a table: a prop, an event, a slot and so on. */
export interface Member {
  /** Empty for an element's default slot. */
  name: string;
  /** Without `| undefined`, and with aliases of literal unions written out. Empty if it has none. */
  type: string;
  /** Where one name stands for two types in an API: `type` with the names that `namedTypes` gives. */
  exactType?: string;
  required: boolean;
  /** Source text, such as `'standard'` or `true`. */
  defaultValue?: string;
  /** Markdown. */
  description: string;
  /** The reason as Markdown, or an empty string when none is given. */
  deprecated?: string;
  control?: Control;
  isReadonly?: boolean;
  /** The directive that binds a prop both ways, such as `v-model:open` or `bind:open`. */
  binding?: string;
  /** Of a property: the attribute that sets it, whose row stands for both. */
  attribute?: string;
  /** Of an attribute: the property that it sets, and whether that writes back to it. */
  property?: string;
  reflects?: boolean;
}

/** What has no rows of its own, and is summed up in one sentence. */
export type Inherited =
  /** The DOM attributes of these elements or, with none, those of any element. */
  | { kind: 'attributes'; tags: string[] }
  /** The attributes of the element that a prop such as `as` names. */
  | { kind: 'elementProp'; prop: string; defaultTag?: string }
  /** Base classes that no manifest describes. */
  | { kind: 'unknownBases'; names: string[] };

export const memberLists = [
  'props',
  'classes',
  'attributes',
  'events',
  'slots',
  'methods',
  'cssParts',
  'cssVariables',
  'cssStates',
] as const;
export type MemberList = (typeof memberLists)[number];

/** All that is documented of one export or element, whatever it was read from. */
export interface Api {
  name: string;
  kind: 'component' | 'options' | 'type' | 'element';
  /** The name of the only framework that it is for, where its source leaves no doubt. */
  framework?: string;
  /** What its source says of it as a whole, as Markdown. */
  description?: string;
  /** As for a member. */
  deprecated?: string;
  /** In the order of their declarations, as are the other lists. */
  props: Member[];
  classes?: Member[];
  attributes?: Member[];
  events?: Member[];
  slots?: Member[];
  methods?: Member[];
  cssParts?: Member[];
  cssVariables?: Member[];
  cssStates?: Member[];
  inherited?: Inherited;
  /** The library's types that its rows name, and those that they name in turn. */
  namedTypes?: NamedType[];
  /** Types that could not be resolved, so that rows may be missing or vague. */
  unresolved?: Unresolved[];
  /** Of a component that wraps a custom element: its class, and the props that come from that. */
  wraps?: { file: string; className: string; members: string[] };
}

/** A component that a module exports. */
export interface ListedComponent {
  /** As a table asks for it, such as `Tabs.List`. */
  name: string;
  /** Where it is declared. */
  file: string;
  /** The same for all the names that it is exported under. */
  identity: string;
  /** Markdown. */
  description: string;
}

export interface ModuleRequest {
  /** A path relative to the page or the site, or a package. */
  from: string;
  /** The absolute path of the page. */
  importer: string;
  /** The lists of a vanilla component to read, parted by spaces, or `all`. */
  show?: string | undefined;
}

export interface ApiRequest extends ModuleRequest {
  name: string;
  /** Props to leave out, or the types that declare them, parted by spaces. */
  omit?: string | undefined;
}

/** What is known of a request before its page is rendered. */
export type ExpectedRequest = ModuleRequest & Partial<ApiRequest>;
