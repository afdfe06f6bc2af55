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

const augments = (text: string): boolean => /^\s*declare\s+(global|module)\b/m.test(text);
const isScript = (text: string): boolean => !/^(import|export)\b/m.test(text);
const declares = (text: string): boolean => /^(declare|interface|type)\b/m.test(text);

export function ambientOf({ path: file, config }: Tsconfig): Ambient {
  const folder = path.dirname(file);
  const { files = [], include = config.files ? [] : ['**/*'], exclude = [] } = config;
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
      ...typesOf(file, config.compilerOptions),
    ],
  };
}

/** The entry files of the packages in `types`, or else of all those in `typeRoots`. */
function typesOf(file: string, given: Tsconfig['config']['compilerOptions'] = {}): string[] {
  const typeRoots = given.typeRoots?.map((one) => path.resolve(file, '..', one));
  const options = {
    configFilePath: file,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    ...(typeRoots && { typeRoots }),
  };
  const installed = (ts.getEffectiveTypeRoots(options, ts.sys) ?? [])
    .filter(ts.sys.directoryExists)
    .flatMap((root) => ts.sys.getDirectories(root));
  return (given.types ?? ['*'])
    .flatMap((name) => (name === '*' ? installed : name))
    .map((name) => ts.resolveTypeReferenceDirective(name, file, options, ts.sys))
    .flatMap((found) => found.resolvedTypeReferenceDirective?.resolvedFileName ?? []);
}
