import path from 'node:path';
import type { Plugin } from 'vite';
import { withoutQuery } from '../../base/modules/module-ids.ts';
import { aliasedPaths } from '../../base/modules/path-aliases.ts';
import { isInstalled } from '../../base/package-paths.ts';

/**
 * Vite applies a tsconfig's `paths` only to the files that it includes. Pages, examples and the
 * modules that Vitrine makes of them are often not among those, and use the same aliases.
 */
export const pathAliasesPlugin: Plugin = {
  name: 'vitrine:path-aliases',
  enforce: 'post',
  async resolveId(source, importer, options) {
    if (!importer || !path.isAbsolute(importer) || isInstalled(importer)) return;
    if (/^[./\0]/.test(source) || path.isAbsolute(source)) return;
    for (const target of aliasedPaths(source, withoutQuery(importer))) {
      const found = await this.resolve(target, importer, { ...options, skipSelf: true });
      if (found) return found;
    }
    return undefined;
  },
};
