import type { Words } from '../words/word-model.ts';
import type { KeyboardTable } from './keyboard-model.ts';

export const manifestName = 'vitrine-verify.json';

export interface BarePage {
  example: string;
  framework: string;
  /** The framework's name as readers know it. */
  label: string;
  file: string;
  path: string;
  excusedRules: string[];
}

/** The HTML of what a run may put in place of a row's own keys and text. */
export interface RowVariants {
  keys?: Record<string, string> | undefined;
  does?: string | undefined;
  behaviours?: Record<string, string> | undefined;
}

export interface BuiltPage {
  path: string;
  /** Its source, relative to the site's root. A build by version 0.1.0 has none. */
  file?: string;
  table?: KeyboardTable | undefined;
  barePages: BarePage[];
  /** For each row of the table. A build by version 0.1.0 has neither this nor what follows. */
  variants?: RowVariants[] | undefined;
  /** Its Markdown, from the root of the build. A page that has moved has it at both URLs. */
  twins?: string[];
  /** The Markdown of the cells that start its line in a status table. */
  statusCells?: string[];
}

/** What a build holds that can be verified. */
export interface Manifest {
  base: string;
  /** The site's root, relative to the build. */
  root: string;
  pages: BuiltPage[];
  /** The pages that show `<Status />`. */
  statusPages?: Array<{ path: string; twins: string[] }>;
  /** For the results that are written into the pages. A build by version 0.1.0 has none. */
  words?: Partial<Words>;
}
