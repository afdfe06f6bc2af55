declare module 'virtual:vitrine/modules' {
  type Bundled = import('astro').MDXInstance<Record<string, unknown>>;

  /** By the page's path: the page itself if it needs the bundler, or else the components of its tags. */
  export const pageModules: Map<
    string,
    () => Promise<import('./internals.ts').LazyModule<Bundled | { tags: Record<string, unknown> }>>
  >;
}

declare module 'virtual:vitrine/examples' {
  type Modules<Exports> = Map<string, () => Promise<Exports>>;

  /** By the module's id. */
  export const examples: Modules<Record<string, unknown>>;
  /** By the framework's name. */
  export const servers: Modules<{ default: import('../frameworks/version.ts').ServerRender }>;
}
