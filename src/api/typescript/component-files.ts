import path from 'node:path';
import ts from '#typescript';
import { AuthorError, isAuthorError } from '../../base/errors/author-error.ts';
import { isFile, realPath, relativePath } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { isInstalled } from '../../base/package-paths.ts';
import { lettersOf } from '../../pages/page-address.ts';
import type { ApiRequest } from '../api-model.ts';
import type { ComponentFormat, ComponentSource, ReadExport } from './component-format.ts';
import { exportedSymbols, findExport } from './find-export.ts';

/** The default export of every component's script. Its type leads back to the file. */
const marker = 'VitrineComponent';

const scriptKinds: Record<string, ts.ScriptKind> = {
  js: ts.ScriptKind.JS,
  jsx: ts.ScriptKind.JSX,
  tsx: ts.ScriptKind.TSX,
};

type Resolve = (name: string, host: ts.ModuleResolutionHost) => ts.ResolvedModuleFull | undefined;
type Found = { format: ComponentFormat; symbol: ts.Symbol; script?: ts.SourceFile };

/** `DatePicker` for `date-picker.vue`, and for `date-picker/index.vue`. */
function nameOfFile(file: string): string {
  const { dir, name } = path.parse(file);
  return (name.toLowerCase() === 'index' ? path.basename(dir) : name).replace(
    /(?:^|[^\p{L}\p{N}]+)(.?)/gu,
    (_, letter: string) => letter.toUpperCase(),
  );
}

/** Brings the files of Vue and Svelte components into a TypeScript program. */
export class ComponentFiles {
  readonly #root: string;
  readonly #formats: ComponentFormat[];
  readonly #scripts = new Map<string, { text: string; code: string; kind: ts.ScriptKind }>();
  readonly #host: ts.ModuleResolutionHost = {
    ...ts.sys,
    fileExists: (name) => ts.sys.fileExists(name) || Boolean(this.#sourceDeclaredBy(name)),
  };

  constructor(root: string, formats: ComponentFormat[]) {
    this.#root = root;
    this.#formats = formats;
  }

  formatOf(file: string): ComponentFormat | undefined {
    return this.#formats.find(({ extension }) => file.endsWith(extension));
  }

  /** Resolves an import as TypeScript does, except that it may lead to a component's own file. */
  resolve(name: string, resolve: Resolve): ts.ResolvedModuleFull | undefined {
    const [first = '', ...rest] = name.split('/');
    const folder = this.#formats.map(({ aliases }) => aliases?.[first]).find(Boolean);
    const found =
      resolve(name, this.#host) ??
      (folder ? resolve(path.join(this.#root, folder, ...rest), this.#host) : undefined);
    const source = found && this.#sourceDeclaredBy(found.resolvedFileName);
    if (source) return { resolvedFileName: realPath(source), extension: ts.Extension.Ts };
    // TypeScript would not follow the index files of a package that has no declarations.
    return found && name.startsWith('.') ? { ...found, isExternalLibraryImport: false } : found;
  }

  /** A faulty file is empty here, so that it stops only its own table. */
  scriptOf(file: string, text: string): { code: string; kind: ts.ScriptKind } | undefined {
    const format = this.formatOf(file);
    if (!format || this.#scripts.get(file)?.text === text) return this.#scripts.get(file);
    let script = { code: '', language: 'ts' };
    try {
      script = format.scriptOf(this.#sourceOf(file, text));
    } catch (error) {
      if (!isAuthorError(error)) throw error;
    }
    const code = `${script.code}\n;export default class ${marker} {}\n`;
    this.#scripts.set(file, { text, code, kind: scriptKinds[script.language] ?? ts.ScriptKind.TS });
    return this.#scripts.get(file);
  }

  /** Nothing, for an export that is not one of these components. */
  read(
    checker: ts.TypeChecker,
    module: ts.SourceFile,
    request: ApiRequest,
  ): ReadExport | undefined {
    const found = this.#find(checker, module, request);
    if (!found) return undefined;
    const { format, symbol, script } = found;
    const sources: ts.Node[] = script ? [] : [...(symbol.declarations ?? [])];
    const reading = { checker, root: this.#root, omit: request.omit, sources };
    const tables = script
      ? format.readFile(this.#sourceOf(script.fileName), script, reading)
      : format.readType(symbol, request.name, reading);
    const filled = Object.entries(tables).filter(([, value]) =>
      Array.isArray(value) ? value.length > 0 : value,
    );
    for (const row of [...tables.props, ...(tables.events ?? [])]) {
      if (row.defaultValue === 'undefined') delete row.defaultValue;
    }
    return {
      api: {
        name: request.name,
        kind: 'component',
        framework: format.framework,
        props: [],
        ...Object.fromEntries(filled),
      },
      sources,
      whenEmpty: new AuthorError(
        `No props, events or slots were found for "${request.name}" in "${request.from}".`,
        'Remove this table, or declare them in the component.',
      ),
    };
  }

  /** The name of the component that a module is, if it is a component's own file. */
  nameOf({ fileName }: ts.SourceFile): string | undefined {
    return this.formatOf(fileName) && nameOfFile(fileName);
  }

  /** The file of the component that an export leads to, or else the one that declares its type. */
  fileOf(checker: ts.TypeChecker, module: ts.SourceFile, request: ApiRequest): string | undefined {
    const found = this.#find(checker, module, request);
    if (!found) return undefined;
    const { fileName } = found.script ?? found.symbol.declarations?.[0]?.getSourceFile() ?? module;
    const beside = fileName.replace(/\.d\.ts$/, '');
    return isFile(beside) ? beside : fileName;
  }

  #find(checker: ts.TypeChecker, module: ts.SourceFile, request: ApiRequest): Found | undefined {
    const symbol = findExport(checker, module, this.#asExported(checker, module, request));
    if (!(symbol.flags & ts.SymbolFlags.Value)) return undefined;
    const type = checker.getTypeOfSymbol(symbol);
    // A function such as `withInstall` makes an intersection of it.
    const marked = (type.isIntersection() ? type.types : [type])
      .map((part) => part.getSymbol()?.valueDeclaration)
      .find((node) => node && ts.isClassDeclaration(node) && node.name?.text === marker);
    const script = marked?.getSourceFile();
    if (script) return { format: this.formatOf(script.fileName)!, symbol, script };
    const format = this.#formats.find((one) => one.isComponent(checker, type));
    return format && { format, symbol };
  }

  /** A component's own file has it as the default export, which goes by the name of the file. */
  #asExported(checker: ts.TypeChecker, module: ts.SourceFile, request: ApiRequest): ApiRequest {
    const file = module.fileName.replace(/\.d\.ts$/, '');
    if (!this.formatOf(file)) return request;
    const own = nameOfFile(file);
    const [asked, known] = [lettersOf(request.name), lettersOf(own)];
    const others = exportedSymbols(checker, module).map(({ name }) => name);
    if (request.name !== own && others.includes(request.name)) return request;
    // A prefix or a namespace may be in one name and not in the other.
    if (asked.endsWith(known) || known.endsWith(asked)) return { ...request, name: 'default' };
    throw new AuthorError(
      `"${request.from}" has no export named "${request.name}".`,
      `Choose from: ${[own, ...others].join(', ')}.`,
    );
  }

  #sourceOf(file: string, text = readText(file)): ComponentSource {
    return { text, name: relativePath(this.#root, file), root: this.#root };
  }

  /** For `a.vue`, TypeScript first looks for `a.d.vue.ts`. A package's own declarations win. */
  #sourceDeclaredBy(name: string): string | undefined {
    const file = name.replace(/\.d(\.\w+)\.ts$/, '$1');
    if (file === name || !this.formatOf(file) || !isFile(file)) return undefined;
    const isDeclared = isInstalled(file) && [name, `${file}.d.ts`].some(isFile);
    return isDeclared && isInstalled(realPath(file)) ? undefined : file;
  }
}
