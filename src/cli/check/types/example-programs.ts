import path from 'node:path';
import ts from '#typescript';
import { ComponentFiles } from '../../../api/typescript/component-files.ts';
import type { ComponentFormat } from '../../../api/typescript/component-format.ts';
import { ModuleResolver } from '../../../api/typescript/module-resolver.ts';
import { collectFault } from '../../../base/errors/author-error.ts';
import { isFile, readBytes } from '../../../base/files/disk.ts';
import { decodeText } from '../../../base/files/read-text.ts';
import { componentAliases } from '../../../base/modules/library-entries.ts';
import type { Settings } from '../../../base/options/settings.ts';
import type { Script } from '../example-scripts.ts';
import { bundlerTypes } from './bundler-types.ts';
import type { Project } from './project.ts';
import { withoutGuessedTypes } from './untyped-exports.ts';

export const isJavaScript = (file: string): boolean => /\.[cm]?jsx?$/i.test(file);

/** Whether it is JavaScript that the author has not asked to have checked as TypeScript is. */
export function isLoose({ file, code, source }: Script, { compilerOptions }: Project): boolean {
  const comments = ts.getLeadingCommentRanges(code, 0) ?? [];
  const isAsked =
    comments.some(({ pos, end }) => /^\/\/+\s*@ts-check\b/.test(code.slice(pos, end))) ||
    (source.kind === 'script' && compilerOptions.checkJs === true);
  return isJavaScript(file) && !isAsked;
}

/** TypeScript reports only a call's first wrong argument, and would take a found element for one. */
const looseDocument = '\n/** @type {any} */ var document;';

/** Makes a TypeScript program for each project. They share the files that they have parsed. */
export class ExamplePrograms {
  readonly resolver: ModuleResolver;
  /** Where the imports of the author's files led, if not to an installed package. */
  readonly paths: Record<string, [string]> = {};
  readonly #settings: Settings;
  readonly #components: ComponentFiles;
  readonly #scripts: Map<string, Script>;
  readonly #bundlerFile: string;
  readonly #parsed = new Map<string, ts.SourceFile | undefined>();

  constructor(settings: Settings, scripts: Script[], formats: ComponentFormat[]) {
    const { root, imports } = settings;
    this.#settings = settings;
    this.#components = new ComponentFiles(root, formats);
    this.#scripts = new Map(scripts.map((script) => [script.file, script]));
    this.#bundlerFile = `${root}/vitrine-bundler.d.ts`;
    this.resolver = new ModuleResolver(root, componentAliases(), this.#components, imports);
  }

  create(project: Project, scripts: Script[]): ts.Program {
    const { compilerOptions, ambientFiles } = project;
    const options = {
      ...ts.convertCompilerOptionsFromJson(compilerOptions, this.#settings.root).options,
      // So that JavaScript has diagnostics to choose from.
      checkJs: true,
      allowNonTsExtensions: true,
    };
    const host = ts.createCompilerHost(options);
    // It is quicker, and `readDocComment` parses the comments that it needs by itself.
    host.jsDocParsingMode = ts.JSDocParsingMode?.ParseForTypeErrors;
    host.getSourceFile = (name, version) => {
      // What a file imports for its JSX depends on this option.
      const key = /x$|\.[cm]?js$/i.test(name) ? `${options.jsxImportSource} ${name}` : name;
      if (!this.#parsed.has(key)) this.#parsed.set(key, this.#parse(name, version, project));
      return this.#parsed.get(key);
    };
    host.resolveModuleNameLiterals = (literals, importer) =>
      literals.map(({ text }) => ({ resolvedModule: this.resolve(text, importer) }));
    const roots = [this.#bundlerFile, ...ambientFiles, ...scripts.map(({ file }) => file)];
    return ts.createProgram([...new Set(roots)], options, host);
  }

  resolve(name: string, from: string): ts.ResolvedModuleFull | undefined {
    const importer = this.#scripts.get(from)?.source.file ?? from;
    const found =
      this.resolver.resolveImport(name, importer) ??
      // To Vite, a leading slash is the site's root.
      (name.startsWith('/')
        ? this.resolver.resolveImport(path.posix.join(this.#settings.root, name), importer)
        : undefined);
    if (found && !found.isExternalLibraryImport && !name.startsWith('.'))
      this.paths[name] ??= [found.resolvedFileName];
    return found;
  }

  #parse(
    name: string,
    version: ts.ScriptTarget | ts.CreateSourceFileOptions,
    project: Project,
  ): ts.SourceFile | undefined {
    const create = (code: string, kind?: ts.ScriptKind): ts.SourceFile =>
      ts.createSourceFile(name, code, version, true, kind);
    if (name === this.#bundlerFile) return create(bundlerTypes(this.#settings.defined));
    const own = this.#scripts.get(name);
    if (own) return create(own.code + (isLoose(own, project) ? looseDocument : ''));
    if (!isFile(name)) return undefined;

    const text = decodeText(readBytes(name));
    const format = this.#components.formatOf(name);
    if (format) {
      // Its named exports have types. The component's own are for the checks of templates.
      const source = { text, name, root: this.#settings.root };
      const script = collectFault([], () => format.scriptOf(source));
      const kind = script?.language.endsWith('x') ? ts.ScriptKind.TSX : ts.ScriptKind.TS;
      return create(`${script?.code ?? ''}\n;export default 0 as any;`, kind);
    }
    if (!isJavaScript(name)) return create(text);
    const code = withoutGuessedTypes(name, text);
    return code ? create(code) : create('declare const all: any; export = all;', ts.ScriptKind.TS);
  }
}
