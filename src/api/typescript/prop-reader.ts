import { AuthorError, collectFault } from '../../base/errors/author-error.ts';
import type { BundlerImports } from '../../base/modules/path-aliases.ts';
import type { OpenReader } from '../api-reader.ts';
import { ComponentFiles } from './component-files.ts';
import type { ComponentFormat, ReadExport } from './component-format.ts';
import { declarationOrder } from './declaration-order.ts';
import { findDefaults } from './default-values.ts';
import { describeProps } from './describe-props.ts';
import { findExport } from './find-export.ts';
import { findImplementation } from './find-implementation.ts';
import { findPropTypes } from './find-prop-types.ts';
import type { ModuleRequest, Api, ApiRequest, ListedComponent, Unresolved } from '../api-model.ts';
import { listComponents } from './list-components.ts';
import { addNamedTypes } from './named-types.ts';
import { dropOrigin, originOf, typedRows } from './row-origin.ts';
import { SourceProgram, type OpenModule } from './source-program.ts';
import { TypeWalk, type Gap } from './type-walk.ts';
import { describeGap, patchesFor, type Whereabouts } from './unresolved-types.ts';
import { withVariant } from './variants.ts';
import { unwrapElement } from './wrapped-element.ts';

type Draft = ReadExport & OpenModule & { walk: TypeWalk; omit: string | undefined };

/** Reads props from types and JSDoc, with one TypeScript program for the whole site. */
export class PropReader implements OpenReader {
  readonly #root: string;
  readonly #sources: SourceProgram;
  readonly #components: ComponentFiles;

  /** `aliases` maps import specifiers to absolute source files. */
  constructor(
    root: string,
    aliases: Record<string, string>,
    formats: ComponentFormat[] = [],
    imports?: BundlerImports,
  ) {
    this.#root = root;
    this.#components = new ComponentFiles(root, formats);
    this.#sources = new SourceProgram(root, aliases, this.#components, imports);
  }

  /** Names the modules to come, so that the program is built once. Faults wait for `read`. */
  expect(requests: ModuleRequest[]): void {
    this.#sources.invalidate();
    for (const request of requests) this.#sources.include(request);
  }

  read(request: ApiRequest): Api {
    const { draft, unresolved } = this.#bestDraft(request);
    const { api, checker, sources, whenEmpty } = draft;
    if (typedRows(api).length === 0 && !api.inherited && unresolved.length === 0) throw whenEmpty;

    api.props = api.props.map((row) => withVariant(checker, row, sources));
    addNamedTypes(checker, api);
    typedRows(api).forEach(dropOrigin);
    const unique = [
      ...Map.groupBy(unresolved, ({ file, name }) => `${file}\n${name}`).values(),
    ].map((same) => same.reduce((first, one) => (one.line < first.line ? one : first)));
    return { ...api, ...(unique.length > 0 && { unresolved: unique }) };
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

  /** Tries again if a type is missing: with more global types, and then without the missing ones. */
  #bestDraft(request: ApiRequest): { draft: Draft; unresolved: Unresolved[] } {
    // `omit` may name a prop that only the last try finds.
    const attempt = (module: OpenModule): Draft =>
      collectFault([], () => this.#draft(module, request)) ??
      this.#draft(module, { ...request, omit: undefined });
    const first = this.#sources.open(request);
    let draft = attempt(first);
    if (draft.walk.gaps.length > 0) draft = attempt(this.#sources.reopen(first.file));
    const patches = patchesFor(draft.walk);
    const patched = patches.length > 0 ? this.#unresolvedIn(draft, 'props') : [];
    if (patches.length > 0) draft = this.#draft(this.#sources.reopen(first.file, patches), request);
    else if (draft.omit !== request.omit) draft = this.#draft(draft, request);
    return { draft, unresolved: [...patched, ...this.#unresolvedIn(draft)] };
  }

  /** Reads the tables, and follows the types that they are made of. */
  #draft({ checker, file }: OpenModule, request: ApiRequest): Draft {
    const read =
      this.#components.read(checker, file, request) ?? this.#readExport({ checker, file }, request);
    const walk = new TypeWalk(checker);
    for (const node of read.sources) walk.props(node);
    for (const row of typedRows(read.api)) for (const node of originOf(row).nodes) walk.row(node);
    return { ...read, checker, file, walk, omit: request.omit };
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
    return {
      api: { name: request.name, kind, props, ...(inherited && { inherited }), ...wrapper },
      sources: kind === 'options' ? parameters : [...(symbol.declarations ?? []), ...parameters],
      whenEmpty: new AuthorError(
        `No props were found for "${request.name}" in "${request.from}".`,
        'Name a component, a function with an options parameter, or an interface. Give its props ' +
          'a type, in TypeScript or JSDoc, and check that the types it imports are installed.',
      ),
    };
  }

  #unresolvedIn({ checker, walk }: Draft, only?: Gap['role']): Unresolved[] {
    const site: Whereabouts = {
      root: this.#root,
      isRewritten: (file) => Boolean(this.#components.formatOf(file)),
      resolves: (module, importer) => this.#sources.resolves(module, importer),
    };
    return walk.gaps
      .filter(({ role }) => !only || role === only)
      .map(({ node }) => describeGap(checker, node, site));
  }
}
