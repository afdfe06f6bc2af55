import { globSync } from 'tinyglobby';

type PackageJson = Partial<
  Record<'dependencies' | 'devDependencies' | 'peerDependencies', Record<string, string>>
>;

/** What each framework's examples need, with what compiles them last. */
export const frameworkPackages = {
  react: ['react', 'react-dom', '@types/react', '@types/react-dom', '@astrojs/react'],
  vue: ['vue', '@vitejs/plugin-vue'],
  svelte: ['svelte', '@sveltejs/vite-plugin-svelte'],
};

export type FrameworkName = keyof typeof frameworkPackages;

const labels = { react: 'React', vue: 'Vue', svelte: 'Svelte' };
const names = Object.keys(labels) as FrameworkName[];
const endings: Record<FrameworkName, RegExp> = {
  react: /\.[jt]sx$/,
  vue: /\.vue$/,
  svelte: /\.svelte$/,
};

export const labelOf = (name: FrameworkName): string => labels[name];

export function listedFrameworks(manifest: PackageJson): FrameworkName[] {
  const { dependencies, devDependencies, peerDependencies } = manifest;
  return names.filter(
    (name) => ({ ...dependencies, ...devDependencies, ...peerDependencies })[name],
  );
}

/** The frameworks that a project lists, or has files of. */
export function findFrameworks(root: string, manifest: PackageJson): FrameworkName[] {
  const files = globSync(
    '{src,lib,app,components,content,docs,stories}/**/*.{tsx,jsx,vue,svelte}',
    {
      cwd: root,
      ignore: ['**/node_modules/**'],
    },
  );
  const listed = listedFrameworks(manifest);
  const found = names.filter(
    (name) => listed.includes(name) || files.some((file) => endings[name].test(file)),
  );
  // Vue, Stencil and others have JSX too. Among a site's examples it is always React's.
  const isOthersJsx =
    found.length > 1 ||
    '@stencil/core' in { ...manifest.dependencies, ...manifest.devDependencies };
  const hasReact =
    listed.includes('react') ||
    !isOthersJsx ||
    files.some((file) => /\/examples\/[^/]+x$/.test(file));
  return found.filter((name) => name !== 'react' || hasReact);
}

/** Leaves out a template's examples in the frameworks that a site does not use. */
export const examplesFor = (
  frameworks: FrameworkName[],
  files: Array<[string, string]>,
): Array<[string, string]> =>
  files.filter(([file]) =>
    names.every((name) => frameworks.includes(name) || !endings[name].test(file)),
  );
