import type { Api, Control, Member } from '../api/api-model.ts';
import type { Settings } from '../base/options/settings.ts';
import type { Edit } from './snippet-edits.ts';
import type { Runnable, Version } from './version.ts';

export type Value = string | number | boolean | undefined;
/** By the key of each field. */
export type Values = Record<string, Value>;

/** One control of a playground. */
export interface Field {
  /** Its name in the form and in the URL. */
  key: string;
  label: string;
  prop: string;
  /** The index of its component, among those that the playground names. */
  component: number;
  control: Control;
  required: boolean;
  defaultValue: Value;
  /** What the example's own code gives it. */
  initial: Value;
}

/** Each prop that an example sets; `null` for one set by an expression, which no control can. */
export type GivenProps = Record<string, Value | null>;

export interface PlaygroundRequest {
  /** The components that the playground controls. */
  names: string[];
  attributes: Record<string, unknown>;
  /** For each component that is a custom element, its tag name. */
  tagNames?: Array<string | undefined>;
}

/** How a framework's examples follow a playground's controls. */
export interface PlaygroundSupport {
  /** Attributes of the playground's tag that are for this framework. */
  attributes?: string[];
  /** A module whose default export is a `PlaygroundClient`. */
  client: string;
  /** Runs before bundling, and makes a copy of the example that takes props from the controls. */
  adapt?(version: Version, names: string[], settings: Settings): Runnable;
  /** For each component, whose props are in `props`. */
  given(version: Version, request: PlaygroundRequest, props: Member[][]): GivenProps[];
  /** For a playground with no types to read: the props that the tag's attributes imply. */
  implied?(version: Version, attributes: PlaygroundRequest['attributes']): Member[];
  /** What the controls can set on the custom element at `index`, if not simply its attributes. */
  elementProps?(version: Version, request: PlaygroundRequest, api: Api, index: number): Member[];
  /** The props that the tag's attributes mention. If there are any, only those are offered. */
  mentioned?(attributes: PlaygroundRequest['attributes']): string[];
  /** What its client needs, as JSON, and the fields that this version cannot show. */
  plan(
    version: Version,
    fields: Field[],
    request: PlaygroundRequest,
  ): { plan: unknown; unsupported: Field[] };
}

/** What a playground's controls make of an example. */
export interface Variation {
  markup?: string;
  /** For each of the playground's components. */
  props?: object[];
}

export interface PlaygroundClient<Plan> {
  /** The changes that make the snippet show these values. */
  edits(plan: Plan, fields: Field[], values: Values): Edit[];
  variation(plan: Plan, fields: Field[], values: Values): Variation;
}

export const isDefault = (field: Field, value: Value): boolean =>
  value === undefined || (value === field.defaultValue && !field.required);
