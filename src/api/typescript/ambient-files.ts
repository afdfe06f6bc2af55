import path from 'node:path';
import ts from '#typescript';
import { readText } from '../../base/files/read-text.ts';
import type { Tsconfig } from '../../base/modules/tsconfigs.ts';

/** What a tsconfig gives to every one of its files, with no import. */
export interface Ambient {
  /** Declaration files that declare globals, or add to a module. */
  declarations: string[];
  /** The other files that do so, and packages of types. These may bring in very much more. */
  rest(): string[];
}

/** An ordinary module can add to another's types too, as a theme does to MUI's. */
export const augments = (text: string): boolean => /^\s*declare\s+(global|module)\b/m.test(text);
const isScript = (text: string): boolean => !/^(import|export)\b/m.test(text);
const declares = (text: string): boolean => /^(declare|interface|type)\b/m.test(text);

export function ambientOf({ path: file, config }: Tsconfig): Ambient {
  const folder = path.dirname(file);
  const { files = [], include = config.files ? [] : ['**/*'], exclude = [] } = config;
  const { types, typeRoots } = config.compilerOptions ?? {};
  const included = [
    ...files.map((one) => path.resolve(folder, one)).filter(ts.sys.fileExists),
    ...(include.length > 0 ? ts.sys.readDirectory(folder, ['.ts', '.tsx'], exclude, include) : []),
  ];
  const declarationFiles = included.filter((one) => one.endsWith('.d.ts'));
  return {
    declarations: declarationFiles.filter((one) => {
      const text = readText(one);
      const isLight = !/^\/\/\/\s*<reference\s+types/m.test(text);
      return isLight && (augments(text) || (isScript(text) && declares(text)));
    }),
    rest: () => [
      ...included.filter((one) => {
        const text = readText(one);
        return augments(text) || (isScript(text) && (one.endsWith('.d.ts') || declares(text)));
      }),
      ...typePackages(
        {
          ...(types && { types }),
          ...(typeRoots && { typeRoots: typeRoots.map((one) => path.resolve(folder, one)) }),
        },
        folder,
      ),
    ],
  };
}

/** The files for `types`. Without that option, all that are installed, as before TypeScript 6. */
export function typePackages(options: ts.CompilerOptions, folder: string): string[] {
  const host = { ...ts.sys, getCurrentDirectory: () => folder };
  const all = ts.versionMajorMinor.startsWith('5.') ? undefined : ['*'];
  const given = {
    ...options,
    types: options.types ?? all,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  return ts.getAutomaticTypeDirectiveNames(given, host).flatMap(
    (name) =>
      // TypeScript looks in `node_modules` only for a file of this name.
      ts.resolveTypeReferenceDirective(name, `${folder}/__inferred type names__.ts`, given, host)
        .resolvedTypeReferenceDirective?.resolvedFileName ?? [],
  );
}
