import MagicString from 'magic-string';
import ts from '#typescript';
import { AuthorError } from '../../base/errors/author-error.ts';
import { readText } from '../../base/files/read-text.ts';
import type { BundlerImports } from '../../base/modules/path-aliases.ts';
import type { Tsconfig } from '../../base/modules/tsconfigs.ts';
import { isInstalled } from '../../base/package-paths.ts';
import { ambientOf, type Ambient } from './ambient-files.ts';
import { ComponentFiles } from './component-files.ts';
import { ModuleResolver } from './module-resolver.ts';
import type { ModuleRequest } from '../api-model.ts';

/** An edit to the text that the program has for a file. */
export interface Patch {
  file: string;
  start: number;
  end: number;
  text: string;
}

export interface OpenModule {
  checker: ts.TypeChecker;
  file: ts.SourceFile;
}

/** Shared by all programs, as each has the DOM's types, which take a second to parse. */
const parsed = new Map<string, ts.SourceFile>();

/** One TypeScript program over every module asked for, rebuilt only when it must be. */
export class SourceProgram {
  readonly root: string;
  readonly #createResolver: () => ModuleResolver;
  readonly #components: ComponentFiles;
  readonly #requests = new Map<string, ModuleRequest>();
  readonly #ambient = new Map<Tsconfig, Ambient>();
  /** What `reopen` built with no patches, and with the last ones. */
  readonly #variants = new Map<string, ts.Program>();
  #resolver: ModuleResolver;
  #program: ts.Program | undefined;

  constructor(
    root: string,
    aliases: Record<string, string>,
    components = new ComponentFiles(root, []),
    imports?: BundlerImports,
  ) {
    this.root = root;
    this.#components = components;
    this.#createResolver = () => new ModuleResolver(root, aliases, components, imports);
    this.#resolver = this.#createResolver();
  }

  include({ from, importer }: ModuleRequest): void {
    if (typeof from === 'string') this.#requests.set(`${importer}\n${from}`, { from, importer });
  }

  open(request: ModuleRequest): OpenModule {
    this.include(request);
    const name = this.#resolver.resolveRequest(request);
    if (name && !this.#program?.getSourceFile(name)) {
      this.#program = this.#build(this.#roots());
      this.#variants.clear();
    }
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

  /**
   * A second try at an open module, for when a type is missing: in a program that has every global
   * type which its tsconfig allows, and with `patches` made.
   */
  reopen({ fileName }: ts.SourceFile, patches: Patch[] = []): OpenModule {
    const key = JSON.stringify(patches);
    const roots = (): readonly string[] =>
      this.#variants.get('[]')?.getRootFileNames() ?? this.#roots(true);
    const program = this.#variants.get(key) ?? this.#build(roots(), patches);
    for (const old of this.#variants.keys()) if (old !== '[]') this.#variants.delete(old);
    this.#variants.set(key, program);
    return { checker: program.getTypeChecker(), file: program.getSourceFile(fileName)! };
  }

  /** Whether the program holds a script that was made from the file, and not the file itself. */
  isRewritten(file: string): boolean {
    return Boolean(this.#components.formatOf(file));
  }

  resolves(name: string, importer: string): boolean {
    return this.#resolver.resolveImport(name, importer) !== undefined;
  }

  /** TypeScript parses on past a mistake, which would give a table with rows missing. */
  rejectBrokenSyntax(file: ts.SourceFile): void {
    if (this.#program?.getSourceFile(file.fileName) !== file) return;
    const [fault] = this.#program.getSyntacticDiagnostics(file);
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
    this.#ambient.clear();
    this.#variants.clear();
  }

  files(): string[] {
    const sources = [this.#program, this.#variants.get('[]')].flatMap(
      (program) => program?.getSourceFiles().map((file) => file.fileName) ?? [],
    );
    return [...new Set([...sources, ...this.#resolver.configFiles])].filter(
      (name) => !isInstalled(name),
    );
  }

  #roots(withEveryGlobal = false): string[] {
    const resolver = this.#resolver;
    const modules = [...this.#requests.values()].flatMap(
      (one) => resolver.resolveRequest(one) ?? [],
    );
    const owners = new Set(modules.flatMap((file) => resolver.configsOf(file).slice(0, 1)));
    const ambient = [...owners].flatMap((config) => {
      if (!this.#ambient.has(config)) this.#ambient.set(config, ambientOf(config));
      const { declarations, rest } = this.#ambient.get(config)!;
      return withEveryGlobal ? rest() : declarations;
    });
    return [...new Set([...modules, ...ambient])];
  }

  #build(roots: readonly string[], patches: Patch[] = []): ts.Program {
    const resolver = this.#resolver;
    const host = ts.createCompilerHost(resolver.options);
    host.getSourceFile = (name, version) => {
      const file = this.#parse(name, version);
      const own = patches.filter((patch) => patch.file === name);
      if (!file || own.length === 0) return file;
      const code = new MagicString(file.text);
      // The outer of two goes last, and so wins.
      for (const { start, end, text } of own.toSorted(
        (a, b) => a.end - a.start - (b.end - b.start),
      ))
        code.overwrite(start, end, text);
      const { kind } = this.#components.scriptOf(name, readText(name)) ?? {};
      return ts.createSourceFile(name, code.toString(), version, true, kind);
    };
    host.resolveModuleNameLiterals = (literals, importer) =>
      literals.map(({ text }) => ({ resolvedModule: resolver.resolveImport(text, importer) }));
    return ts.createProgram(roots, resolver.options, host);
  }

  #parse(
    name: string,
    version: ts.ScriptTarget | ts.CreateSourceFileOptions,
  ): ts.SourceFile | undefined {
    if (!ts.sys.fileExists(name)) return undefined;
    const text = readText(name);
    const script = this.#components.scriptOf(name, text) ?? { code: text, kind: undefined };
    if (parsed.get(name)?.text !== script.code) {
      parsed.set(name, ts.createSourceFile(name, script.code, version, true, script.kind));
    }
    return parsed.get(name);
  }
}
