import type { Plugin } from 'vite';
import { isScript } from '../../base/modules/local-files.ts';
import { withoutQuery } from '../../base/modules/module-ids.ts';

const prefix = '\0vitrine-image:';
const image = /\.(png|jpe?g|gif|webp|avif|svg|tiff)$/i;
const isAstros = (file: string): boolean => /^\0|\/\.astro\/|\/node_modules\/astro\//.test(file);

/**
 * In Astro an imported image is an object with `src`, and in a Vite app it is a URL. A script may
 * have been written for either, so it gets a string that has the object's properties too.
 */
export const imageImportsPlugin: Plugin = {
  name: 'vitrine:image-imports',
  enforce: 'pre',
  resolveId: {
    order: 'pre',
    filter: { id: [image, /vitrine-image:/] },
    async handler(source, importer = '', options) {
      if (source.startsWith(prefix)) return source;
      const file = withoutQuery(importer);
      const isTemplate = /\.(vue|svelte)$/.test(file);
      if (!image.test(source) || isAstros(file) || !(isTemplate || isScript(file))) return;
      if ('scan' in options && options.scan) return;
      const found = await this.resolve(source, importer, { ...options, skipSelf: true });
      if (!found || found.external || !image.test(found.id)) return found;
      // Vue leaves out an attribute that is not a plain string, and templates import what `src` names.
      return `${prefix}${found.id}.${isTemplate ? 'plain' : 'both'}.js`;
    },
  },
  load(id) {
    if (!id.startsWith(prefix)) return undefined;
    const file = id.slice(prefix.length).replace(/\.\w+\.js$/, '');
    const url = id.endsWith('.plain.js')
      ? 'image.src'
      : 'Object.assign(new String(image.src), image)';
    // A plugin of the project's may have made a component of it.
    return `import image from ${JSON.stringify(file)}; export * from ${JSON.stringify(file)};
      export default typeof image?.src === 'string' ? ${url} : image;`;
  },
};
