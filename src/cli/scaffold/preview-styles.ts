import { parse } from 'es-module-lexer/js';
import { relativePath } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { normalizePath } from '../../base/files/slashes.ts';
import { isStylesheet, languageOf, resolveRelative } from '../../base/modules/local-files.ts';
import { moduleAt } from '../../base/modules/module-at.ts';
import { transpile } from '../../frameworks/transpile.ts';

/** Vite's parser is not installed yet when `vitrine init` runs. */
function importsOf(file: string): string[] {
  const code = readText(file);
  try {
    const [imports] = parse(
      transpile(code, languageOf(file) === 'ts' ? ['typescript'] : ['typescript', 'jsx']),
    );
    return imports.flatMap((one) => (one.type === 'static' ? one.specifier : []));
  } catch {
    // The build reports what is wrong with it.
    return [];
  }
}

/**
 * The stylesheets that Storybook's preview gives to stories, for other demos to have too. They will
 * be loaded before the preview, so the list is empty where that could change their order. Nothing,
 * if the preview has no stylesheets.
 */
export function previewStyles(root: string): string[] | undefined {
  const preview = moduleAt(`${normalizePath(root)}/.storybook/preview`);
  if (!preview) return undefined;
  const imports = importsOf(preview);
  const upToLast = imports.slice(0, imports.findLastIndex(isStylesheet) + 1);
  if (upToLast.length === 0) return undefined;
  const files = upToLast
    .filter((specifier) => !/^@?storybook\//.test(specifier) || isStylesheet(specifier))
    .map((specifier) => (isStylesheet(specifier) && resolveRelative(specifier, preview)) || '');
  return files.every(Boolean) ? files.map((file) => relativePath(root, file)) : [];
}
