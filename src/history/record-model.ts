import type { Api, MemberList, NamedType } from '../api/api-model.ts';

export const formatVersion = 1;

/** The folder of the records, in the site's root. */
export const recordsFolder = 'api';

/** Descriptions are not recorded: rewording one is no change to the API. */
export interface RecordedMember {
  name: string;
  type?: string;
  required?: boolean;
  readOnly?: boolean;
  default?: string;
  /** Of an attribute: the property that it sets. */
  property?: string;
  /** The reason, which may be empty. */
  deprecated?: string;
}

/** It does not say which file it is from, so that files can be moved. */
export interface RecordedComponent extends Partial<Record<MemberList, RecordedMember[]>> {
  name: string;
  kind: Api['kind'];
  /** The path of its page. */
  page: string;
  deprecated?: string;
  /** The elements whose attributes it takes too. `*` stands for those that all elements have. */
  attributesOf?: string[];
  types?: NamedType[];
}

export interface RecordedToken {
  name: string;
  page: string;
  /** One for each theme, or one for all. */
  values: string[];
  deprecated?: string;
}

export interface RecordedKey {
  key: string;
  does: string;
  /** Such as `tabs/next`. A pattern's row is known by this, as its words are not the author's. */
  pattern?: string;
}

export interface RecordedKeyboard {
  /** The title of its page. */
  name: string;
  page: string;
  /** A row with several keys is recorded once for each. */
  rows: RecordedKey[];
}

/** What a site documents. */
export interface Documented {
  components: RecordedComponent[];
  tokens: RecordedToken[];
  keyboard: RecordedKeyboard[];
}

export interface ApiRecord extends Documented {
  formatVersion: number;
  version: string;
}

/** What one tag documents. Tables with the same `source` and name are of one component. */
export interface DocumentedPart extends Partial<Omit<Documented, 'components'>> {
  component?: RecordedComponent & { source: string };
}
