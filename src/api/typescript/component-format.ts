import type ts from '#typescript';
import type { AuthorError } from '../../base/errors/author-error.ts';
import type { Api } from '../api-model.ts';

export type Tables = Omit<Api, 'name' | 'kind' | 'wraps'>;

export interface ComponentSource {
  text: string;
  /** Relative to the site's root, for messages. */
  name: string;
  root: string;
}

export interface Reading {
  checker: ts.TypeChecker;
  root: string;
  omit: string | undefined;
  /** A format adds to this the code that declares the component's props, events and slots. */
  sources: ts.Node[];
}

export interface ReadExport {
  api: Api;
  /** The code that decides which rows there are. */
  sources: ts.Node[];
  /** The fault to report if there is nothing to show, and no missing type explains that. */
  whenEmpty?: AuthorError;
}

/** A framework whose components have files of their own, which TypeScript cannot read by itself. */
export interface ComponentFormat {
  /** Its name among the frameworks of examples. */
  framework: string;
  extension: string;
  /** Folders, from the site's root, that its imports can name even if no tsconfig says so. */
  aliases?: Record<string, string>;
  /** The code that stands for a file in the program, with no default export. Throws for a faulty file. */
  scriptOf(source: ComponentSource): { code: string; language: string };
  /** `script` is what became of `scriptOf`. */
  readFile(source: ComponentSource, script: ts.SourceFile, reading: Reading): Tables;
  /** Whether this is the type of one of its components, as a declaration file gives it. */
  isComponent(checker: ts.TypeChecker, type: ts.Type): boolean;
  readType(symbol: ts.Symbol, name: string, reading: Reading): Tables;
}
