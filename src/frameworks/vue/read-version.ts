import type { SFCDescriptor } from 'vue/compiler-sfc';
import { checkScript } from '../../base/modules/check-script.ts';
import { parseVue, vuePackage } from '../../base/modules/parse-vue.ts';
import { packagePath } from '../../base/package-paths.ts';
import { rejectMissingPackages, type NeededPackage } from '../../base/site-packages.ts';
import { componentEntries } from '../component-entries.ts';
import type { ExampleFile, ReadContext, Runnable } from '../version.ts';

export const client = packagePath('src/frameworks/vue/mount.client.ts');

export const packages: NeededPackage[] = [
  vuePackage,
  { name: '@vitejs/plugin-vue', range: '>=5', orElse: '@astrojs/vue' },
];

/** Vue's parser does not look into scripts. */
export function checkComponent({ code, name }: ExampleFile, root: string): SFCDescriptor {
  const descriptor = parseVue(code, name, root);
  for (const script of [descriptor.script, descriptor.scriptSetup]) {
    const language = script?.lang ?? 'js';
    if (!script || !/^[jt]sx?$/.test(language)) continue;
    const place = { file: name, line: script.loc.start.line };
    checkScript(script.content, language.endsWith('x') ? 'tsx' : 'ts', place);
  }
  return descriptor;
}

export function readVersion(source: ExampleFile, { wrapper, settings }: ReadContext): Runnable {
  rejectMissingPackages(settings.root, 'A Vue example', packages);
  checkComponent(source, settings.root);
  return { ...componentEntries(source, wrapper, client), root: settings.root };
}
