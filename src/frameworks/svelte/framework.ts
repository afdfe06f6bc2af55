import { packagePath } from '../../base/package-paths.ts';
import type { Framework } from '../framework.ts';
import { compiler } from './compiler.ts';
import { playground } from './playground.ts';
import { readTemplate } from './read-template.ts';
import { checkWrapper, packages, readVersion } from './read-version.ts';

export const svelte: Framework = {
  name: 'svelte',
  label: 'Svelte',
  extensions: ['.svelte'],
  language: 'svelte',
  packages,
  read: readVersion,
  server: packagePath('src/frameworks/svelte/server.ts'),
  compiler,
  wrapper: { extensions: ['.svelte'], check: checkWrapper },
  playground,
  readTemplate,
};
