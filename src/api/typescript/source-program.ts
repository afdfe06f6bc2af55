import ts from '#typescript';
import { AuthorError } from '../../base/errors/author-error.ts';
import { readText } from '../../base/files/read-text.ts';
import type { BundlerImports } from '../../base/modules/path-aliases.ts';
import { ComponentFiles } from './component-files.ts';
import { ModuleResolver } from './module-resolver.ts';
import type { ModuleRequest } from '../api-model.ts';

/** One TypeScript program over every module asked for, rebuilt only when it must be. */
export class SourceProgram {
  readonly #createResolver: () => ModuleResolver;
  readonly #components: ComponentFiles;
  readonly #requests = new Map<string, ModuleRequest>();
  readonly #parsed = new Map<string, ts.SourceFile>();
  #resolver: ModuleResolver;
  #program: ts.Program | undefined;

  constructor(
    root: string,
    aliases: Record<string, string>,
    components = new ComponentFiles(root, []),
    imports?: BundlerImports,
  ) {
    this.#components = components;
    this.#createResolver = () => new ModuleResolver(root, aliases, components, imports);
    this.#resolver = this.#createResolver();
  }

  include({ from, importer }: ModuleRequest): void {
    if (typeof from === 'string') this.#requests.set(`${importer}\n${from}`, { from, importer });
  }

  open(request: ModuleRequest): { checker: ts.TypeChecker; file: ts.SourceFile } {
    this.include(request);
    const name = this.#resolver.resolveRequest(request);
    if (name && !this.#program?.getSourceFile(name)) this.#program = this.#build();
    const file = name && this.#program?.getSourceFile(name);
    if (!file || !this.#program) {
      throw new AuthorError(
        `No TypeScript or JavaScript module was found at "${request.from}".`,
        'Set `from` to a path relative to the page, such as "./button.tsx", or to an installed package.',
      );
    }
    if (!this.#components.formatOf(name)) this.rejectBrokenSyntax(file);
    return { checker: this.#program.getTypeChecker(), file };
  }

  /** TypeScript parses on past a mistake, which would give a table with rows missing. */
  rejectBrokenSyntax(file: ts.SourceFile): void {
    const [fault] = this.#program?.getSyntacticDiagnostics(file) ?? [];
    if (!fault) return;
    const line = file.getLineAndCharacterOfPosition(fault.start).line + 1;
    const cause = ts.flattenDiagnosticMessageText(fault.messageText, ' ');
    throw new AuthorError(
      `Line ${line} of ${file.fileName} has a syntax error: ${cause}`,
      'Fix that line, so that the props can be read.',
    );
  }

  invalidate(): void {
    this.#resolver = this.#createResolver();
    this.#program = undefined;
  }

  files(): string[] {
    const sources = this.#program?.getSourceFiles().map((file) => file.fileName) ?? [];
    return [...sources, ...this.#resolver.configFiles].filter(
      (name) => !/[\\/]node_modules[\\/]/.test(name),
    );
  }

  #build(): ts.Program {
    const resolver = this.#resolver;
    const host = ts.createCompilerHost(resolver.options);
    host.getSourceFile = (name, version) => this.#parse(name, version);
    host.resolveModuleNameLiterals = (literals, importer) =>
      literals.map(({ text }) => ({ resolvedModule: resolver.resolveImport(text, importer) }));
    const roots = [...this.#requests.values()].flatMap((one) => resolver.resolveRequest(one) ?? []);
    return ts.createProgram([...new Set(roots)], resolver.options, host);
  }

  #parse(
    name: string,
    version: ts.ScriptTarget | ts.CreateSourceFileOptions,
  ): ts.SourceFile | undefined {
    if (!ts.sys.fileExists(name)) return undefined;
    const text = readText(name);
    const script = this.#components.scriptOf(name, text) ?? { code: text, kind: undefined };
    if (this.#parsed.get(name)?.text !== script.code) {
      this.#parsed.set(name, ts.createSourceFile(name, script.code, version, true, script.kind));
    }
    return this.#parsed.get(name);
  }
}
