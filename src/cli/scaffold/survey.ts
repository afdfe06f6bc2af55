import path from 'node:path';
import { globSync } from 'tinyglobby';
import { listElements } from '../../api/custom-elements/list-elements.ts';
import { collectFault } from '../../base/errors/author-error.ts';
import { isFile, relativePath } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { filesIn } from '../../base/modules/source-package.ts';
import { findFrameworks, labelOf, type FrameworkName } from './framework-packages.ts';
import type { PackageJson } from './own-package.ts';
import { previewStyles } from './preview-styles.ts';

/** What a package has already, that its demos will need. Paths start from the package. */
export interface Survey {
  /** Whether it has components of its own, or uses a library's. */
  hasComponents: boolean;
  /** Those whose packages the site gets. */
  frameworks: FrameworkName[];
  stylesheets: string[];
  scripts: string[];
  /** Whether it has component files or a Custom Elements Manifest, for `vitrine discover` to read. */
  isDiscoverable: boolean;
  /** How Tailwind is compiled. `vite` must be added to Astro's configuration; PostCSS is found by itself. */
  tailwind?: 'vite' | 'postcss' | undefined;
  /** The files that define import aliases. They are read at each build, so nothing is copied from them. */
  aliasFiles: string[];
  /** An installed library whose components need a provider. */
  needsProvider?: string | undefined;
}

const sourceFolders = '{src,lib,app,styles,scss,sass,css,components}';
const mainNames = [
  'globals',
  'global',
  'index',
  'main',
  'styles',
  'style',
  'app',
  'all',
  'tailwind',
  'theme',
];
const providerLibraries = [
  '@mui/material',
  '@mantine/core',
  '@chakra-ui/react',
  '@radix-ui/themes',
  'antd',
  'styled-components',
  'primevue',
  'vuetify',
  'quasar',
];
const importsTailwind = /@import\s+(url\()?["']tailwindcss|@tailwind\s/;

function findStylesheet(
  root: string,
  manifest: PackageJson,
  textOf: (file: string) => string,
): string | undefined {
  const found = globSync([`${sourceFolders}/**/*.{css,scss,sass,less}`, '*.{css,scss}'], {
    cwd: root,
    ignore: ['**/node_modules/**', '**/*.module.*', '**/*.min.*', '**/_*'],
  });
  const depthOf = (file: string): number => file.split('/').length;
  const rankOf = (file: string): number => mainNames.indexOf(path.parse(file).name);
  // A component's own `index.css` lies deeper than the library's.
  const byName = found
    .filter(
      (file) => rankOf(file) >= 0 && depthOf(file) <= 3 && !/(^|\/)components\/.+\//.test(file),
    )
    .sort((a, b) => depthOf(a) - depthOf(b) || rankOf(a) - rankOf(b));
  // shadcn's components.json names it.
  const named = /"css"\s*:\s*"(.+?)"/.exec(textOf('components.json'))?.slice(1) ?? [];
  const offered = filesIn([manifest.style, manifest.sass, manifest.exports])
    .map((file) => path.posix.normalize(file))
    .filter((file) => /\.(css|s[ac]ss)$/.test(file));
  const isSource = (file: string): boolean => found.includes(file);
  return [
    ...named,
    ...found.filter((file) => importsTailwind.test(textOf(file))),
    ...offered.filter(isSource),
    ...byName,
    ...offered,
    ...globSync('{src,dist}/{themes,styles/themes}/{default,light}.css', { cwd: root })
      .sort()
      .reverse(),
    ...(found.length === 1 ? found : []),
  ].find((file) => isFile(path.join(root, file)));
}

export function survey(root: string, manifest: PackageJson): Survey {
  const textOf = (file: string): string =>
    isFile(path.join(root, file)) ? readText(path.join(root, file)) : '';
  const filesWith = (pattern: string, text: RegExp): string[] =>
    globSync(pattern, { cwd: root, dot: true })
      .filter((file) => text.test(textOf(file)))
      .sort();
  const packages = {
    ...manifest.peerDependencies,
    ...manifest.dependencies,
    ...manifest.devDependencies,
  };

  const stylesheet = findStylesheet(root, manifest, textOf);
  const usesPostcss = filesWith('{postcss.config.*,.postcssrc*}', /tailwindcss/).length > 0;
  const usesTailwind = stylesheet && importsTailwind.test(textOf(stylesheet));
  // The entry of a package with no components to import starts its markup, or defines its elements.
  const hasJsx =
    globSync(`${sourceFolders}/**/*.{tsx,jsx}`, { cwd: root, ignore: ['**/node_modules/**'] })
      .length > 0;
  const startsPage = /customElements\.define|\binitAll\(|^import\s+['"][^'"]+(?<!css)['"]/m;
  const frameworks = findFrameworks(root, manifest);
  const hasTemplates = frameworks.some((name) => name !== 'react');
  const [script] =
    hasJsx || hasTemplates ? [] : filesWith('{src,lib}/{index,main}.{js,mjs,ts}', startsPage);
  // `vitrine discover` says what is wrong with a manifest.
  const elements = collectFault([], () => listElements(root)) ?? [];
  // Stencil's sources need its own compiler.
  const definitions = elements.flatMap(({ file }) =>
    file && !file.endsWith('x') ? relativePath(root, file) : [],
  );
  const scripts = script ? [script] : [...new Set(definitions)];
  const ofPreview = frameworks.includes('react') ? previewStyles(root) : undefined;
  const needsProvider = providerLibraries.find((name) => packages[name]);

  const isDiscoverable =
    hasJsx || hasTemplates || elements.length > 0 || Boolean(manifest.customElements);

  // A project that has chosen nothing yet gets the starter page's example in React too.
  const hasChosen =
    frameworks.length > 0 ||
    script ||
    manifest.customElements ||
    elements.length > 0 ||
    packages.lit ||
    packages['@stencil/core'];

  return {
    hasComponents: Boolean(stylesheet || script || isDiscoverable || needsProvider),
    isDiscoverable,
    frameworks: hasChosen ? frameworks : ['react'],
    stylesheets: ofPreview ?? (stylesheet ? [stylesheet] : []),
    scripts,
    tailwind: usesTailwind ? (usesPostcss ? 'postcss' : 'vite') : undefined,
    aliasFiles: [
      ...filesWith('{ts,js}config*.json', /"paths"\s*:/),
      ...filesWith('vite.config.*', /\balias\b/),
    ],
    needsProvider,
  };
}

/** What was found, and what is done about it. */
export function describeSurvey({
  frameworks,
  stylesheets,
  scripts,
  tailwind,
  aliasFiles,
  needsProvider,
}: Survey): string[] {
  return [
    ...frameworks.map(
      (name) => name !== 'react' && `Found ${labelOf(name)}: examples can be .${name} files`,
    ),
    ...stylesheets.map((file) => `Found the stylesheet ${file}: every demo loads it`),
    scripts.length === 1 && `Found the script ${scripts[0]}: it runs before every demo`,
    scripts.length > 1 &&
      `Found ${scripts.length} scripts that define elements: they run before every demo`,
    tailwind &&
      `Found Tailwind: ${tailwind === 'vite' ? 'its Vite plugin' : 'your PostCSS configuration'} compiles it`,
    aliasFiles.length > 0 &&
      `Found import aliases in ${aliasFiles.join(' and ')}: examples can use them`,
    needsProvider &&
      `Found ${needsProvider}: if your components need its provider, name a file for that in examples.wrapper`,
  ].filter((line) => typeof line === 'string');
}
