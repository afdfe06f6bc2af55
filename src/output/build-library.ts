import type { BuildOptions, Rolldown } from 'vite';
import { build, version as viteVersion } from '../base/modules/astro-vite.ts';
import type { BuildCache } from '../base/build-cache.ts';
import { browserTargets, libraryEntries } from '../base/modules/library-entries.ts';

/** Each entry is bundled alone, so that one file can be copied without the others. */
export async function bundleEntry(name: string, source: string): Promise<Array<[string, string]>> {
  const options: BuildOptions = name.endsWith('.css')
    ? { rolldownOptions: { input: source, output: { assetFileNames: name } } }
    : {
        // Library mode leaves out Vite's preloading code, which only an app needs.
        lib: { entry: source, formats: ['es'], fileName: () => name },
        rolldownOptions: {
          external: /^react/,
          output: { chunkFileNames: '[name].js', minify: true, comments: { annotation: false } },
        },
      };
  const result = await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: { write: false, target: browserTargets, ...options },
  });
  return ([result].flat() as Rolldown.RolldownOutput[])
    .flatMap(({ output }) => output)
    .map((file) => [file.fileName, String('code' in file ? file.code : file.source)]);
}

/** The files of `lib/`, by name. */
export async function bundleLibrary(cache: BuildCache): Promise<Map<string, string>> {
  const files = await cache.remember(['library', viteVersion], async () => {
    const bundles = [...libraryEntries()].map(([name, source]) => bundleEntry(name, source));
    return (await Promise.all(bundles)).flat();
  });
  return new Map(files);
}
