import { packagePath } from '../../base/package-paths.ts';
import type { Framework } from '../framework.ts';
import { compiler } from './compiler.ts';
import { playground } from './playground.ts';
import { readTemplate } from './read-template.ts';
import { packages, readVersion } from './read-version.ts';
import { checkWrapper } from './wrapper.ts';

export const vue: Framework = {
  name: 'vue',
  label: 'Vue',
  extensions: ['.vue'],
  language: 'vue',
  packages,
  read: readVersion,
  server: packagePath('src/frameworks/vue/server.ts'),
  compiler,
  wrapper: { extensions: ['.vue'], check: checkWrapper },
  playground,
  readTemplate,
};
