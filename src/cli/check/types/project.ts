import path from 'node:path';
import { globSync } from 'tinyglobby';
import ts from '#typescript';
import { augments, typePackages } from '../../../api/typescript/ambient-files.ts';
import { isFile, realPath, relativePath } from '../../../base/files/disk.ts';
import { normalizePath } from '../../../base/files/slashes.ts';
import type { Tsconfig } from '../../../base/modules/tsconfigs.ts';
import type { Settings } from '../../../base/options/settings.ts';
import { installedVersion, packageFolder } from '../../../base/package-paths.ts';
import type { Finding } from '../finding.ts';

/** How the examples that one tsconfig owns are checked. */
export interface Project {
  /** As a tsconfig has them. Imports are resolved apart, so `paths` is not here. */
  compilerOptions: Record<string, unknown>;
  vueCompilerOptions: unknown;
  /** The files that declare globals and modules. */
  ambientFiles: string[];
  findings: Finding[];
}

/** The options that say how strict to be. Those about output, or unused code, show no drift. */
const strictness =
  /^(strict|noImplicit|noUncheckedIndexedAccess|exactOptional|useUnknownIn|noPropertyAccess|noFallthrough|verbatimModule|isolatedModules|erasableSyntax|experimentalDecorators|useDefineFor|allowUmd|checkJs)/;

/** What Vite does, whatever a tsconfig says. */
const asVite = {
  target: 'esnext',
  lib: ['esnext', 'dom', 'dom.iterable', 'dom.asynciterable'],
  module: 'preserve',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  jsx: 'react-jsx',
  allowJs: true,
  allowImportingTsExtensions: true,
  allowArbitraryExtensions: true,
  resolveJsonModule: true,
  noUncheckedSideEffectImports: false,
  skipLibCheck: true,
  noEmit: true,
  types: [],
};

/** Vite's templates have a config that holds no file, and only refers to others. */
export function ownerAmong(configs: Tsconfig[]): Tsconfig | undefined {
  const isEmpty = ({ config }: Tsconfig): boolean =>
    config.files?.length === 0 && !config.include?.length;
  const [nearest] = configs;
  if (!nearest || !isEmpty(nearest) || !nearest.config.references?.length) return nearest;
  const referred = configs.slice(1, 1 + nearest.config.references.length);
  const isForBrowser = ({ config: { compilerOptions: options } }: Tsconfig): boolean =>
    Boolean(options?.jsx ?? options?.lib?.some((name) => /^dom$/i.test(name)));
  return referred.find(isForBrowser) ?? referred[0] ?? nearest;
}

function viteTypes(root: string): string[] {
  const astro = packageFolder('astro', root) ?? packageFolder('astro');
  const vite = astro && packageFolder('vite', realPath(astro));
  return vite ? [`${realPath(vite)}/client.d.ts`] : [];
}

const isAmbient = (file: string): boolean =>
  /\.d\.[cm]?ts$/.test(file) ||
  (/\.[cm]?tsx?$/.test(file) && augments(ts.sys.readFile(file) ?? ''));

/** TypeScript's codes for a config that includes no file, and for an option that it does not know. */
const harmless = new Set([18002, 18003, 5023, 5025, 6046]);

export function projectOf(
  owner: Tsconfig | undefined,
  { root, content, options: site }: Settings,
): Project {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const parsed = owner && ts.getParsedCommandLineOfConfigFile(owner.path, {}, host);
  const { options = {}, errors = [] } = parsed ?? {};
  const folder = owner ? path.posix.dirname(normalizePath(owner.path)) : root;
  const search = (cwd: string, ...patterns: string[]): string[] =>
    globSync(patterns, { cwd, absolute: true, ignore: ['**/node_modules/**'] }).sort();
  const included = parsed?.fileNames ?? search(root, '*.d.ts', '{src,types}/**/*.{ts,tsx}');
  // Version 6 made it the default.
  const strict =
    Boolean(owner) && Number.parseInt(installedVersion('typescript', folder) ?? '6') >= 6;
  return {
    compilerOptions: {
      strict,
      // With no config, nothing says that every parameter must have a type.
      ...(!owner && { strictNullChecks: true }),
      ...Object.fromEntries(Object.entries(options).filter(([name]) => strictness.test(name))),
      // React compiles the JSX of examples, in a project for another framework too.
      ...(/react|emotion|theme-ui/.test(options.jsxImportSource?.replace('preact', '') ?? '') && {
        jsxImportSource: options.jsxImportSource,
      }),
      ...asVite,
    },
    vueCompilerOptions: parsed?.raw?.vueCompilerOptions,
    ambientFiles: [
      ...included.filter(isAmbient),
      ...search(content, '**/*.d.ts'),
      // Custom elements declare their tags where they are defined.
      ...site.examples.scripts
        .map((file) => normalizePath(path.resolve(root, file)))
        .filter((file) => /\.tsx?$/.test(file) && isFile(file)),
      ...typePackages(options, folder),
      ...viteTypes(root),
    ],
    findings: errors
      .filter(({ code }) => !harmless.has(code))
      .map(({ messageText }) => ({
        file: relativePath(root, owner!.path),
        severity: 'warning',
        message:
          `Some of its options are not used. ${ts.flattenDiagnosticMessageText(messageText, ' ')}`.replaceAll(
            `${root}/`,
            '',
          ),
      })),
  };
}
