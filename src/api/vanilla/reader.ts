import { isStylesheet } from '../../base/modules/local-files.ts';
import type { ApiReader } from '../api-reader.ts';
import { rejectUnusableCompiler } from '../typescript/reader.ts';

/**
 * Without `show`, an export is left to the TypeScript reader, so that adding a tag to a comment
 * changes no table. It comes first, as the name of a CSS class may have a hyphen, like a tag name.
 */
export const vanilla: ApiReader = {
  accepts: ({ from, show }) => show !== undefined || isStylesheet(from),
  async open(site) {
    rejectUnusableCompiler();
    const { VanillaReader } = await import('./vanilla-reader.ts');
    return new VanillaReader(site);
  },
};
