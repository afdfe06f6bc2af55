/** An element that a pattern may care about, as it was at one moment. */
export interface Part {
  /** The same for as long as the page lasts, even if a render replaces the element. */
  id: number;
  /** Innermost first, through slots, shadow roots and `aria-owns`. */
  ancestors: number[];
  /** Empty for an element with none that matters here. */
  role: string;
  tag: string;
  name: string;
  /** Laid out, though perhaps transparent, as a styled checkbox's input is. */
  isRendered: boolean;
  isVisible: boolean;
  /** Under `aria-hidden`, or inert. */
  isConcealed: boolean;
  isDisabled: boolean;
  isTabbable: boolean;
  isEditable: boolean;
  isMultiple: boolean;
  isRightToLeft: boolean;
  /** Selected, or checked. */
  isSelected: boolean;
  checked: string | undefined;
  expanded: boolean | undefined;
  /** The role that `aria-haspopup` names. */
  popup: string | undefined;
  controls: number[];
  orientation: string | undefined;
  /** What native radio buttons of one group share. */
  group: string | undefined;
  /** What a combobox holds, and where its text cursor is. */
  text: string | undefined;
  caret: number | undefined;
  range: { value: number | undefined; min: number; max: number } | undefined;
}

export interface Reading {
  parts: Part[];
  /** Absent when focus is on the body, or has left the page. */
  focus: number | undefined;
  activeDescendant: number | undefined;
  /** Changes when content is shown or hidden. */
  extent: string;
  /** How many times a link or a form was kept from leaving the page. */
  departures: number;
}

export type ReadWindow = Window & {
  vitrineParts?: {
    ids: WeakMap<Element, number>;
    elements: Element[];
    /** The id that each role and name, and each role and position, last had. */
    places: Map<string, number>;
  };
  vitrineDepartures?: number;
};
