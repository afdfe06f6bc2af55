import type { Api, MemberList } from './api-model.ts';

/** The keys of the words for a row, and for its table, by the kind of list. */
const nouns = {
  component: ['prop', 'propsOf'],
  options: ['option', 'optionsOf'],
  type: ['property', 'propertiesOf'],
  element: ['property', 'propertiesOf'],
  classes: ['cssClass', 'cssClassesOf'],
  attributes: ['attribute', 'attributesOf'],
  events: ['event', 'eventsOf'],
  slots: ['slot', 'slotsOf'],
  methods: ['method', 'methodsOf'],
  cssParts: ['cssPart', 'cssPartsOf'],
  cssVariables: ['cssVariable', 'cssVariablesOf'],
  cssStates: ['cssState', 'cssStatesOf'],
} as const;

export type Nouns = (typeof nouns)[keyof typeof nouns];

export const nounsOf = (kind: Api['kind'], list: MemberList): Nouns =>
  nouns[list === 'props' ? kind : list] ?? nouns.component;
