// All that Vitrine uses of Astro and its Vite beyond their public API.
// tests/generator/astro-internals.spec.ts fails when one of these stops working.
import type { HastPluginDefinition } from 'satteri';
import type { Plugin, Rolldown } from 'vite';

/** What the default export of `withOwnStyles(id)` is. */
export interface LazyModule<Exports> {
  getMod(): Promise<Exports>;
  collectedLinks: string[];
  /** Filled in by the dev server only. */
  collectedStyles: Array<{ id: string; content: string }>;
}

export const ownStylesFlag = 'astroPropagatedAssets';

/** Keeps a module's styles off the route that imports it, and hands them over apart. */
export const withOwnStyles = (id: string): string => `${id}?${ownStylesFlag}`;

/** Has Astro render a function as compiled MDX, without first trying each framework on it. */
export const asMdxComponent = <Component extends object>(component: Component): Component =>
  Object.assign(component, { [Symbol.for('astro:renderer')]: 'astro:jsx' });

interface MdxData {
  astro: { frontmatter: object; localImagePaths: Set<string> };
}

/** Lets a page's expressions read `frontmatter`. Astro would take `layout` for a file to import. */
export function setFrontmatter(
  data: object,
  { layout, ...frontmatter }: Record<string, unknown>,
): void {
  Object.assign((data as MdxData).astro.frontmatter, frontmatter);
}

/** Astro would import an image that is missing, and fail. The link check reports it better. */
export const keepImagesPlugin: HastPluginDefinition = {
  name: 'vitrine:keep-images',
  element: {
    filter: ['img'],
    visit: (_, { data }) => (data as object as MdxData).astro.localImagePaths.clear(),
  },
};

type Transform = (this: unknown, code: string, id: string, options?: unknown) => unknown;

/** Replaces the `transform` hook of another's Vite plugin, which has no option for what we need. */
export function wrapTransform(plugin: Plugin, wrap: (transform: Transform) => Transform): void {
  const hook = plugin.transform;
  if (typeof hook === 'function') plugin.transform = wrap(hook as Transform) as typeof hook;
  else if (hook) hook.handler = wrap(hook.handler as Transform) as typeof hook.handler;
}

/** Tells of the files that another's plugin reads while it transforms a module. */
export function onWatchedFile(plugin: Plugin, note: (file: string) => void): void {
  wrapTransform(
    plugin,
    (transform) =>
      function (...given) {
        const context = this as Rolldown.PluginContext;
        const add = context.addWatchFile.bind(context);
        context.addWatchFile = (file) => (note(file), add(file));
        return transform.apply(context, given);
      },
  );
}

/** What Astro bundles for the browser when no page has an island or a script. */
export const isRendererOrNothing = (id: string): boolean =>
  /^(@astrojs\/\w+\/client\.js|\0?virtual:astro:noop)$/.test(id);

/** Such as `astro:env/client`, whose code comes from the configuration and the environment. */
export const isAstrosVirtualModule = (id: string): boolean => /^\0?(virtual:)?astro:/.test(id);

/** The Vite plugin with which `@astrojs/mdx` compiles every `.mdx` file. */
export const isMdxCompiler = ({ name }: Plugin): boolean => name === '@mdx-js/rolldown';

/** The Vite plugins that compile stylesheets. */
export const isCssCompiler = ({ name }: Plugin): boolean =>
  name === 'vite:css' || name.startsWith('@tailwindcss/vite:generate');

/** Vite's warning of a `url()` that it leaves as it is. */
export const isUnresolvedUrlWarning = (message: string): boolean =>
  /^\s*\/\S+ referenced in .* didn't resolve at build time/s.test(message);

/** Its warning of any `url()` or `new URL()` that leads to no file. */
export const isMissingFileWarning = (message: string): boolean =>
  /(resolve|exist) at build time/.test(message);

/** The minifier's warning of a hack for Internet Explorer, such as `0\0` or `*zoom`, which it has got past. */
export const isOldHackWarning = (message: string): boolean =>
  message.includes('[lightningcss minify]') &&
  /\\[09]\b|\d\uFFFD|[\s{;]\*[a-z-]+\s*:/.test(message);
