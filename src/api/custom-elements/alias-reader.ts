import path from 'node:path';
import ts from '#typescript';
import { isAuthorError } from '../../base/errors/author-error.ts';
import type { BundlerImports } from '../../base/modules/path-aliases.ts';
import type { Api, Member, ModuleRequest } from '../api-model.ts';
import { exportedSymbols, followAlias } from '../typescript/find-export.ts';
import { addNamedTypes } from '../typescript/named-types.ts';
import { dropOrigin, typedRows, withOrigin } from '../typescript/row-origin.ts';
import { SourceProgram } from '../typescript/source-program.ts';
import { unionMembers } from '../typescript/type-shapes.ts';
import { alternativesOf, joinAlternatives } from '../typescript/type-text.ts';
import type { Declaration, Manifest } from './manifest-model.ts';

const plain =
  ts.TypeFlags.Literal |
  ts.TypeFlags.Null |
  ts.TypeFlags.String |
  ts.TypeFlags.Number |
  ts.TypeFlags.Boolean;

/** By the name of a field: its type written out, or `null` for one that no text can stand for. */
type FieldTypes = Map<string, string | null>;

interface FoundClass {
  checker: ts.TypeChecker;
  instance: ts.Type;
}

/** Where a class's module may be. With `.js`, TypeScript finds its source or its declarations. */
function requestsFor({ file, folder }: Manifest, { module }: Declaration): ModuleRequest[] {
  const script = module.replace(/\.tsx?$/, '.js');
  const built = script.replace(/^\.?\/?src\//, '');
  return [
    path.join(folder, script),
    path.join(path.dirname(file), script),
    ...['dist', 'dist/types', 'lib', 'es'].flatMap((one) =>
      [built, script].map((rest) => path.join(folder, one, rest)),
    ),
  ].map((from) => ({ from, importer: file }));
}

/** Most manifests give a type such as `ButtonSize` by name alone. Its values are in the package's types. */
export class AliasReader {
  readonly sources: SourceProgram;

  constructor(root: string, imports: BundlerImports) {
    this.sources = new SourceProgram(root, {}, undefined, imports);
  }

  /** Lists the types that an element's rows name, as the module of its class knows them. */
  addNamedTypes(api: Api, manifest: Manifest, declaration: Declaration): void {
    const found = this.#classOf(manifest, declaration);
    if (!found) return;
    const { checker, instance } = found;
    const traced = (rows: Member[] = []): Member[] =>
      rows.map((row) => {
        const member = instance.getProperty(row.property ?? row.name);
        const types = member ? [checker.getTypeOfSymbol(member)] : [];
        return withOrigin(row, { nodes: member?.declarations ?? [], types });
      });
    for (const list of ['attributes', 'props', 'methods'] as const) api[list] = traced(api[list]);
    addNamedTypes(checker, api, instance.symbol.valueDeclaration!.getSourceFile());
    typedRows(api).forEach(dropOrigin);
  }

  #classOf(manifest: Manifest, declaration: Declaration): FoundClass | undefined {
    // All at once, so that the program is built once.
    for (const element of manifest.elements) {
      for (const request of requestsFor(manifest, element.declaration))
        this.sources.include(request);
    }
    for (const request of requestsFor(manifest, declaration)) {
      try {
        const found = this.#classIn(request, declaration.name);
        if (found) return found;
      } catch (error) {
        // The manifest's own word for the type is still right.
        if (!isAuthorError(error)) throw error;
      }
    }
    return undefined;
  }

  #classIn(request: ModuleRequest, className: string): FoundClass | undefined {
    const { checker, file } = this.sources.open(request);
    const classes = exportedSymbols(checker, file)
      .map((one) => followAlias(checker, one))
      .filter(({ flags }) => flags & ts.SymbolFlags.Class);
    // The older format of manifest knows a class only by its tag.
    const symbol =
      classes.length === 1 && className.includes('-')
        ? classes[0]
        : classes.find(
            ({ valueDeclaration }) =>
              ts.getNameOfDeclaration(valueDeclaration)?.getText() === className,
          );
    return symbol && { checker, instance: checker.getDeclaredTypeOfSymbol(symbol) };
  }

  /** Leaves out a field that is not found, or whose type mixes objects with plain values. */
  plainTypes(manifest: Manifest, declaration: Declaration, names: string[]): FieldTypes {
    const types: FieldTypes = new Map();
    const found = this.#classOf(manifest, declaration);
    if (!found) return types;
    const { checker, instance } = found;
    for (const field of names.flatMap((name) => instance.getProperty(name) ?? [])) {
      const type = checker.getTypeOfSymbol(field);
      const members = unionMembers(type);
      if (members.every(({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Null))) {
        types.set(field.name, null);
        continue;
      }
      if (!members.every(({ flags }) => flags & plain)) continue;
      const node = (field.valueDeclaration as ts.PropertyDeclaration | undefined)?.type;
      // An enum's members are written as their values, which is what an attribute takes.
      const alternatives = alternativesOf(checker, type, node).map((one) =>
        one.type.flags & ts.TypeFlags.EnumLiteral && one.type.isLiteral()
          ? {
              ...one,
              text: one.type.isStringLiteral() ? `'${one.type.value}'` : `${one.type.value}`,
            }
          : one,
      );
      types.set(field.name, joinAlternatives(alternatives));
    }
    return types;
  }
}
