import type { Plugin } from 'vite';
import { parseSync, transformWithOxc } from '../../base/modules/astro-vite.ts';

/** Babel, and so Storybook with webpack, takes JSX in a `.js` file. Vite does not. */
export const jsxInJsPlugin: Plugin = {
  name: 'vitrine:jsx-in-js',
  enforce: 'pre',
  config: () => ({ optimizeDeps: { rolldownOptions: { moduleTypes: { '.js': 'jsx' } } } }),
  transform: {
    filter: { id: { include: /^[^?]*\.js$/, exclude: /\/node_modules\// }, code: /<\/|\/>/ },
    async handler(source, id) {
      if (parseSync('module.js', source).errors.length === 0) return undefined;
      const { code, map } = await transformWithOxc(source, id, { lang: 'jsx' });
      return { code, map: map ?? null };
    },
  },
};
