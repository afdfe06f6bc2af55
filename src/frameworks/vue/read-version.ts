import { parseCheckedVue, vuePackage } from '../../base/modules/parse-vue.ts';
import { packagePath } from '../../base/package-paths.ts';
import { rejectMissingPackages, type NeededPackage } from '../../base/site-packages.ts';
import { componentEntries } from '../component-entries.ts';
import type { ExampleFile, ReadContext, Runnable } from '../version.ts';

export const client = packagePath('src/frameworks/vue/mount.client.ts');

export const packages: NeededPackage[] = [
  vuePackage,
  { name: '@vitejs/plugin-vue', range: '>=5', orElse: '@astrojs/vue' },
];

export function readVersion(source: ExampleFile, { wrapper, settings }: ReadContext): Runnable {
  rejectMissingPackages(settings.root, 'A Vue example', packages);
  parseCheckedVue(source.code, source.name, settings.root);
  return { ...componentEntries(source, wrapper, client), root: settings.root };
}
