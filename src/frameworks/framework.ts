import type { AstroIntegration } from 'astro';
import type { Plugin, PluginOption } from 'vite';
import type { NeededPackage } from '../base/site-packages.ts';
import type { ExportSupport } from './demo-exports.ts';
import type { EditSupport } from './edit-support.ts';
import type { PlaygroundSupport } from './playground-support.ts';
import type { Template } from './template-model.ts';
import type { ExampleFile, ReadContext, Runnable } from './version.ts';

/** How Vite compiles a framework's own kind of file. */
export interface Compiler {
  /** The name of its Vite plugin, or what the names of its plugins start with. */
  pluginName: string;
  /** Astro's integration for it, which brings that plugin. */
  integrationName: string;
  /** Called only for a project that has not set up the plugin itself. */
  plugin(): Promise<PluginOption>;
  /** What examples need besides, whoever set up the plugin. */
  support(root: string): Plugin;
}

/** One way of writing an example. Its modules are given by absolute path, for Vite to load. */
export interface Framework {
  /** The last part of a bare page's URL. */
  name: string;
  /** The text of its code tab. */
  label: string;
  /** In lower case, each with its dot. The first is the one that advice names. */
  extensions: string[];
  /** The language that its code is highlighted as. */
  language: string;
  /** What a site must have installed to use it. */
  packages?: NeededPackage[];
  /** Checks an example's file, and says how it runs. Throws an `AuthorError` for a faulty one. */
  read(file: ExampleFile, context: ReadContext): Runnable;
  /** A module whose default export is a `ServerRender`. */
  server?: string;
  /** Brings its Vite plugin and Astro renderer. Called only for a site that may use them. */
  integration?(): Promise<AstroIntegration>;
  /** In place of `integration`, where no renderer is needed. Only a site with such examples loads it. */
  compiler?: Compiler;
  /** For a framework whose examples can be wrapped in providers. `read` does the wrapping. */
  wrapper?: {
    extensions: string[];
    /** Checks the wrapper's file. Returns whether it uses the `theme` that it is given. */
    check(file: ExampleFile, root: string): boolean;
  };
  exports?: ExportSupport;
  playground?: PlaygroundSupport;
  edit?: EditSupport;
  /** For files that TypeScript cannot read, so that `vitrine check` can check their props. */
  readTemplate?(file: ExampleFile, root: string): Template;
}
