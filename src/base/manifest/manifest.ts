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

export interface BuiltPage {
  path: string;
  table?: KeyboardTable | undefined;
  barePages: BarePage[];
}

/** What a build holds that can be verified. */
export interface Manifest {
  base: string;
  /** The site's root, relative to the build. */
  root: string;
  pages: BuiltPage[];
  /** For the results that are written into the pages. A build by version 0.1.0 has none. */
  words?: Partial<Words>;
}
