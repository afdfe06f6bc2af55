import path from 'node:path';
import { moduleAt } from './module-at.ts';

export const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/i.test(file);
export const isStylesheet = (file: string): boolean => /\.(css|s[ac]ss|less|styl)$/i.test(file);

/** JSX is allowed wherever it cannot be taken for a type assertion. */
export const languageOf = (file: string): 'ts' | 'tsx' => (/\.[cm]?ts$/i.test(file) ? 'ts' : 'tsx');

/** Nothing for a package, an alias, or a file that does not exist. */
export const resolveRelative = (specifier: string, importer: string): string | undefined =>
  /^\.\.?(\/|$)/.test(specifier)
    ? moduleAt(path.posix.join(path.posix.dirname(importer), specifier.replace(/\?.*/, '')))
    : undefined;
