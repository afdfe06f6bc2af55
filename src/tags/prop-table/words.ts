/** All the text that the tables add to what their source says. */
export const words = {
  /** By kind of list: one row, and the table. */
  lists: {
    component: ['Prop', 'Props'],
    options: ['Option', 'Options'],
    type: ['Property', 'Properties'],
    element: ['Property', 'Properties'],
    attributes: ['Attribute', 'Attributes'],
    events: ['Event', 'Events'],
    slots: ['Slot', 'Slots'],
    methods: ['Method', 'Methods'],
    cssParts: ['CSS part', 'CSS parts'],
    cssVariables: ['CSS variable', 'CSS variables'],
    cssStates: ['CSS state', 'CSS states'],
  },
  of: (what: string, owner: string): string => `${what} of ${owner}`,
  name: 'Name',
  type: 'Type',
  description: 'Description',
  typeAndDescription: 'Type and description',
  default: 'Default',
  defaultSlot: '(default)',
  required: 'Required',
  deprecated: 'Deprecated',
  readonly: 'Read-only',
  property: 'Property',
  reflects: 'Reflected',
  noMembers: (name: string): string =>
    `\`<${name}>\` has no attributes, properties, events or slots of its own.`,
} as const;
