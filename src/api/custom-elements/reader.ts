import { isJsonName } from '../../base/files/read-json.ts';
import type { ApiReader } from '../api-reader.ts';
import { ElementReader } from './element-reader.ts';
import { locateSource, manifestOfSource } from './find-manifest.ts';

/**
 * A tag name has a hyphen, which an export's name cannot. A class name might be either, as when a
 * package has a React `Button` too, so the export comes first.
 */
export const customElements: ApiReader = {
  accepts: ({ from, name }) => isJsonName(from) || /-/.test(name ?? ''),
  acceptsRefused(request, root) {
    const source = locateSource(request, root);
    return source !== undefined && manifestOfSource(source) !== undefined;
  },
  completes: ({ wraps }) => wraps !== undefined,
  open: async (site) => new ElementReader(site),
};
