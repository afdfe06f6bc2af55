import path from 'node:path';

/**
 * Here an image is both a URL and Astro's object, or a plugin's component, and a CSS Module has
 * named exports. Neither Vite's types nor Astro's say so, and the first declaration wins.
 */
const looseEndings = [
  ...['png', 'jpg', 'jpeg', 'gif', 'webp', 'avif', 'svg', 'tiff'],
  ...['css', 'scss', 'sass', 'less', 'styl'].map((language) => `module.${language}`),
];

/** Declarations for what the bundler provides. `defined` are the keys of Vite's `define`. */
export function bundlerTypes(defined: string[] = []): string {
  const names = defined.filter((name) => /^[\w$]+$/.test(name));
  return [
    ...looseEndings.map((ending) => `declare module '*.${ending}';`),
    ...names.map((name) => `declare const ${name}: any;`),
  ].join('\n');
}

const assetEnding =
  /^\.(css|s[ac]ss|less|styl|png|jpe?g|gif|webp|avif|svg|tiff|mdx?|html|astro|ya?ml|toml|csv|g(raph)?ql|glsl|wasm|glb|gltf|xml)$/i;

/** Whether an import is the business of a plugin or of the browser, so that only a build can judge it. */
export const isForBundler = (specifier: string): boolean =>
  /\?|^(?!node:)[a-z][\w-]*:|^~icons\/|^\/\/|^\$(app|env)\//.test(specifier) ||
  assetEnding.test(path.extname(specifier));
