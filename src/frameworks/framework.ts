import type { AstroIntegration } from 'astro';
import type { ExportSupport } from './demo-exports.ts';
import type { EditSupport } from './edit-support.ts';
import type { PlaygroundSupport } from './playground-support.ts';
import type { ExampleFile, ReadContext, Runnable } from './version.ts';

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
  /** Checks an example's file, and says how it runs. Throws an `AuthorError` for a faulty one. */
  read(file: ExampleFile, context: ReadContext): Runnable;
  /** A module whose default export is a `ServerRender`. */
  server?: string;
  /** Brings its Vite plugin and Astro renderer. Called only for a site that may use them. */
  integration?(): Promise<AstroIntegration>;
  /** For a framework whose examples can be wrapped in providers. `read` does the wrapping. */
  wrapper?: {
    extensions: string[];
    /** Checks the wrapper's file. Returns whether it uses the `theme` that it is given. */
    check(file: ExampleFile): boolean;
  };
  exports?: ExportSupport;
  playground?: PlaygroundSupport;
  edit?: EditSupport;
}
