import path from 'node:path';
import { isFile } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { dependenciesOf, packageJsonIn } from '../../base/modules/package-json.ts';
import { filesIn } from '../../base/modules/source-package.ts';
import { packageFolder } from '../../base/package-paths.ts';
import type { Compiler } from '../framework.ts';

/** Whether a Vue library ships `.vue` files or imports stylesheets, neither of which Node can load. */
function needsBundling(folder: string): boolean {
  const manifest = packageJsonIn(folder);
  if (!dependenciesOf(manifest).includes('vue')) return false;
  const entries = filesIn([manifest.module, manifest.main, manifest.exports]);
  if (filesIn([entries, manifest.sideEffects]).some((file) => file.endsWith('.vue'))) return true;
  const main = entries.map((file) => path.join(folder, file)).find((file) => /\.m?js$/.test(file));
  return Boolean(
    main && isFile(main) && /^(import|export)\b.*\.(vue|s?css)["']/m.test(readText(main)),
  );
}

export const compiler: Compiler = {
  pluginName: 'vite:vue',
  integrationName: '@astrojs/vue',
  plugin: async () => (await import('@vitejs/plugin-vue')).default(),
  support: (root) => ({
    name: 'vitrine:vue',
    config: () => ({
      // Vite does not look for imports in installed files, such as Vitrine's own.
      optimizeDeps: { include: ['vue'] },
      resolve: {
        // A linked package may have a Vue of its own, and Vue's plugin sees to that only when serving.
        dedupe: ['vue'],
        noExternal: dependenciesOf(packageJsonIn(root)).filter((name) => {
          const folder = name !== 'vitrine' && packageFolder(name, root);
          return folder && needsBundling(folder);
        }),
      },
    }),
    // Vue's plugin compiles TypeScript with these options, and so would add React's refresh code,
    // which fails outside React. Vite's own compiler has taken its copy of them by now.
    configureServer({ config }) {
      const { oxc } = config;
      if (!oxc || typeof oxc.jsx !== 'object') return;
      Object.assign(config, { oxc: { ...oxc, jsx: { ...oxc.jsx, refresh: false } } });
    },
  }),
};
