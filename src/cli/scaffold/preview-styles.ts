import { relativePath } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { normalizePath } from '../../base/files/slashes.ts';
import {
  importsOfScript,
  isStylesheet,
  languageOf,
  resolveLocal,
} from '../../base/modules/local-imports.ts';
import { moduleAt } from '../../base/modules/module-at.ts';

/**
 * The stylesheets that Storybook's preview gives to stories, for other demos to have too. They will
 * be loaded before the preview, so the list is empty where that could change their order. Nothing,
 * if the preview has no stylesheets.
 */
export function previewStyles(root: string): string[] | undefined {
  const preview = moduleAt(`${normalizePath(root)}/.storybook/preview`);
  if (!preview) return undefined;
  const imports = importsOfScript(readText(preview), languageOf(preview));
  const upToLast = imports.slice(0, imports.findLastIndex(isStylesheet) + 1);
  if (upToLast.length === 0) return undefined;
  const files = upToLast
    .filter((specifier) => !/^@?storybook\//.test(specifier) || isStylesheet(specifier))
    .map((specifier) => resolveLocal(specifier, preview) ?? '');
  return files.every(isStylesheet) ? files.map((file) => relativePath(root, file)) : [];
}
