import type ts from '#typescript';
import { AuthorError } from '../../base/errors/author-error.ts';
import { readText } from '../../base/files/read-text.ts';
import { isScript } from '../../base/modules/local-files.ts';
import { localImports } from '../../base/modules/local-imports.ts';
import type { ApiRequest, ModuleRequest } from '../api-model.ts';
import type { ReaderSite } from '../api-reader.ts';
import { findExport } from '../typescript/find-export.ts';
import { findImplementation, type Implementation } from '../typescript/find-implementation.ts';
import { SourceProgram } from '../typescript/source-program.ts';
import type { Docs } from './entry.ts';
import { readScriptDocs } from './script-docs.ts';

export interface Script {
  checker: ts.TypeChecker;
  /** The module that was asked for, which may only pass the export on. */
  file: ts.SourceFile;
  symbol: ts.Symbol;
  implementation: Implementation;
  readDocs(): Docs;
}

const isPublishedScript = (file: string): boolean => /\/node_modules\/.*\.[cm]?jsx?$/.test(file);

/** The scripts of vanilla components, in one TypeScript program. */
export class VanillaSources {
  readonly program: SourceProgram;
  readonly #root: string;
  readonly #included = new Set<string>();

  constructor({ root, aliases, imports }: ReaderSite) {
    this.#root = root;
    this.program = new SourceProgram(root, aliases, undefined, imports);
  }

  open(request: ModuleRequest): { checker: ts.TypeChecker; file: ts.SourceFile } {
    const { file } = this.program.open(request);
    if (!isPublishedScript(file.fileName)) return this.program.open(request);
    // TypeScript does not follow the imports of a package's JavaScript, where its JSDoc is.
    const files = new Set([file.fileName]);
    for (const one of this.#included.has(file.fileName) ? [] : files) {
      for (const next of localImports(one, readText(one)).filter(isScript)) files.add(next);
    }
    const fresh = [...files].filter((one) => !this.#included.has(one));
    for (const from of fresh) {
      this.#included.add(from);
      this.program.include({ from, importer: request.importer });
    }
    if (fresh.length > 0) this.program.invalidate();
    return this.program.open(request);
  }

  script(request: ApiRequest, { checker, file } = this.open(request)): Script {
    if (request.name.includes('-')) {
      throw new AuthorError(
        `"${request.name}" is not the name of an export, which \`show\` needs.`,
        'Name a class or a function. For a custom element, leave `show` out.',
      );
    }
    const symbol = findExport(checker, file, request);
    for (const node of symbol.declarations ?? [])
      this.program.rejectBrokenSyntax(node.getSourceFile());
    const implementation = findImplementation(checker, symbol);
    const readDocs = (): Docs => readScriptDocs(checker, implementation.symbols, this.#root);
    return { checker, file, symbol, implementation, readDocs };
  }
}
