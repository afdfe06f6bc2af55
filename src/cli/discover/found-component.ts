/** A component, or a part of one, that a page can document. */
export interface Found {
  /** What a table's `name` and `from` are. */
  name: string;
  from: string;
  /** The words that it goes by: `Icon Button` for `acme-icon-button`, and `Menu.Sub Item` for a part. */
  label: string;
  file: string | undefined;
  description: string;
  /** The name of what it is a part of, if its source says so. */
  parent?: string | undefined;
  /** For a custom element: the elements that go inside it. */
  children?: string[];
}

/** A component with its parts, which share one page. */
export interface Family {
  label: string;
  members: Found[];
}
