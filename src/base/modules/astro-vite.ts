import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

// The Vite that Astro uses. The package that holds the site may have another version of its own.
const astro = createRequire(import.meta.url).resolve('astro/package.json');
const vite = pathToFileURL(createRequire(astro).resolve('vite')).href;

export const {
  build,
  isCSSRequest,
  loadConfigFromFile,
  mergeAlias,
  mergeConfig,
  parseSync,
  searchForWorkspaceRoot,
  transformWithOxc,
  version,
  Visitor,
} = (await import(/* @vite-ignore */ vite)) as typeof import('vite');
