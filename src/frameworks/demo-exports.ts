import type { ExampleFile } from './version.ts';

/** One of the demos that a file holds. */
export interface DemoExport {
  /** What it is exported as, which may be `default`. */
  name: string;
  line?: number;
  /** If it is not the one that its name gives. */
  title?: string | undefined;
  /** Markdown. */
  description?: string | undefined;
  /** Whether it is shown among all of the file's demos, and not just when asked for by name. */
  isListed: boolean;
}

/** For a framework in whose files several demos can stand. Its `read` is then told the export. */
export interface ExportSupport {
  /** Whether a file holds stories. It may have another ending than the framework's examples. */
  holdsStories(file: ExampleFile): boolean;
  /** What a story file says it is about: names, likeliest first, and Markdown. */
  about(file: ExampleFile): { subjects: string[]; description: string | undefined } | undefined;
  /** Throws an `AuthorError` for a faulty file. */
  list(file: ExampleFile): DemoExport[];
}
