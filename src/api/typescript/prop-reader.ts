import { AuthorError } from '../../base/errors/author-error.ts';
import type { BundlerImports } from '../../base/modules/path-aliases.ts';
import type { OpenReader } from '../api-reader.ts';
import { completeTables } from './complete-tables.ts';
import { ComponentFiles } from './component-files.ts';
import type { ComponentFormat, ReadExport } from './component-format.ts';
import { declarationOrder } from './declaration-order.ts';
import { findDefaults } from './default-values.ts';
import { describeProps } from './describe-props.ts';
import { findExport } from './find-export.ts';
import { findImplementation } from './find-implementation.ts';
import { findPropTypes } from './find-prop-types.ts';
import type { ModuleRequest, Api, ApiRequest, ListedComponent } from '../api-model.ts';
import { listComponents } from './list-components.ts';
import { isWrittenForReact } from './written-for-react.ts';
import { SourceProgram, type OpenModule } from './source-program.ts';
import { unwrapElement } from './wrapped-element.ts';

/** Reads props from types and JSDoc, with one TypeScript program for the whole site. */
export class PropReader implements OpenReader {
  readonly #sources: SourceProgram;
  readonly #components: ComponentFiles;

  /** `aliases` maps import specifiers to absolute source files. */
  constructor(
    root: string,
    aliases: Record<string, string>,
    formats: ComponentFormat[] = [],
    imports?: BundlerImports,
  ) {
    this.#components = new ComponentFiles(root, formats);
    this.#sources = new SourceProgram(root, aliases, this.#components, imports);
  }

  /** Names the modules to come, so that the program is built once. Faults wait for `read`. */
  expect(requests: ModuleRequest[]): void {
    this.#sources.invalidate();
    for (const request of requests) this.#sources.include(request);
  }

  read(request: ApiRequest): Api {
    return completeTables(
      this.#sources,
      request,
      (module, asked) =>
        this.#components.read(module.checker, module.file, asked) ??
        this.#readExport(module, asked),
    );
  }

  components(request: ModuleRequest): ListedComponent[] {
    const { checker, file } = this.#sources.open(request);
    const own = this.#components.nameOf(file);
    const templateOf = (name: string): string | undefined =>
      this.#components.fileOf(checker, file, { ...request, name });
    return own
      ? [{ name: own, file: file.fileName, identity: file.fileName, description: '' }]
      : listComponents(checker, file, templateOf);
  }

  files(): string[] {
    return this.#sources.files();
  }

  #readExport({ checker, file }: OpenModule, request: ApiRequest): ReadExport {
    const symbol = findExport(checker, file, request);
    for (const declaration of symbol.declarations ?? []) {
      this.#sources.rejectBrokenSyntax(declaration.getSourceFile());
    }
    const implementation = findImplementation(checker, symbol);
    const { kind, types, parameters } = findPropTypes(
      checker,
      symbol,
      implementation,
      request.name,
    );
    const defaults = findDefaults(checker, implementation, kind);
    const order = declarationOrder(checker, implementation.symbols);
    const { props, inherited } = describeProps(checker, types, defaults, order, request.omit);
    const wrapper = kind === 'component' && unwrapElement(checker, types, props);
    const declarations = [...(symbol.declarations ?? []), ...parameters];
    const isReact = kind === 'component' && isWrittenForReact(declarations);
    return {
      api: {
        name: request.name,
        kind,
        ...(isReact && { framework: 'react' }),
        props,
        ...(inherited && { inherited }),
        ...wrapper,
      },
      // Of a function, only the options count. What has no type at all may be anything.
      sources: [
        ...(kind === 'options' && types.length > 0 ? [] : (symbol.declarations ?? [])),
        ...parameters,
      ],
      whenEmpty: new AuthorError(
        `No props were found for "${request.name}" in "${request.from}".`,
        'Name a component, a function with an options parameter, or an interface. Give its props ' +
          'a type, in TypeScript or JSDoc, and check that the types it imports are installed. ' +
          'If it takes none, remove this table.',
      ),
    };
  }
}
