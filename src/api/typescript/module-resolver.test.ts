import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { bundlerImportsOf, loadProjectConfig } from '../../base/modules/project-config.ts';
import { ComponentFiles } from './component-files.ts';
import { ModuleResolver } from './module-resolver.ts';
import { createSampleSite } from './sample-site.test-support.ts';

const config = (paths: object, rest: object = {}) =>
  JSON.stringify({ compilerOptions: { paths }, ...rest });
const modules = `app/a tools/a common/a vite/a site/a/index private/a packages/ui/src/a
  packages/ui/src/index packages/bare/src/a packages/deep/lib/a app/only-here`.split(/\s+/);

const site = createSampleSite({
  ...Object.fromEntries(modules.map((name) => [`${name}.ts`, ''])),
  'tsconfig.json': '{ "files": [], "references": [{ "path": "./configs" }] }',
  'configs/tsconfig.json':
    '{ "files": [], "references": [{ "path": "./app.json" }, { "path": "./tools.json" }, { "path": ".." }] }',
  'configs/base.json': config({ '@/*': ['../app/*'], 'common/*': ['../common/*'] }),
  'configs/app.json': '{ "extends": "./base.json", "include": ["../app"] }',
  'configs/tools.json': config({ '@/*': ['../tools/*'] }, { include: ['../tools'] }),
  'package.json': '{ "imports": { "#with/*": "./private/*.ts", "#without/*": "./private/*" } }',
  'packages/ui/package.json': '{ "main": "dist/index.js", "source": "src/index.ts" }',
  'packages/ui/tsconfig.json': Buffer.from(`\uFEFF${config({ '@/*': ['./src/*'] })}`, 'utf16le'),
  'packages/bare/tsconfig.json':
    '{\n\t// Generated later.\n\t"extends": "./.kit/tsconfig.json",\n\t"compilerOptions": { "baseUrl": "src", },\n}',
  'packages/deep/tsconfig.json': `\uFEFF${config({ '~/*': ['${configDir}/lib/*'] })}`,
  'node_modules/typed/index.d.ts': '',
  'node_modules/typed/browser.js': '',
  'vite.config.mjs': `export default { resolve: { alias: {
    '@vite': import.meta.dirname + '/vite', both: '/vite', 'slash/': '/vite/', typed: 'typed/browser.js' } } };`,
});
afterAll(site.remove);
mkdirSync(`${site.root}/node_modules/@acme`);
symlinkSync(`${site.root}/packages/ui`, `${site.root}/node_modules/@acme/ui`, 'junction');

const alias = [
  { find: 'both', replacement: `${site.root}/site` },
  { find: /^~(\w+)$/g, replacement: `${site.root}/$1/a` },
];
const project = await loadProjectConfig(site.root, false, expect.unreachable);
const imports = bundlerImportsOf(project, { resolve: { alias } });
const resolver = new ModuleResolver(site.root, {}, new ComponentFiles(site.root, []), imports);

test.each([
  ['@/a', 'app/x.ts', 'app/a.ts'],
  ['@/a', 'tools/x.ts', 'tools/a.ts'],
  ['@/a', 'tools/x.vue', 'tools/a.ts'],
  ['@/a', 'docs/page.mdx', 'app/a.ts'],
  ['@/a', 'packages/ui/src/x.ts', 'packages/ui/src/a.ts'],
  ['@/only-here', 'packages/ui/src/x.ts', undefined],
  ['common/a', 'packages/ui/src/x.ts', 'common/a.ts'],
  ['a', 'packages/bare/src/x.ts', 'packages/bare/src/a.ts'],
  ['~/a', 'packages/deep/x.ts', 'packages/deep/lib/a.ts'],
  ['@vite/a', 'app/x.ts', 'vite/a.ts'],
  ['@vitejs/a', 'app/x.ts', undefined],
  ['slash/a', 'app/x.ts', 'vite/a.ts'],
  ['both/a', 'app/x.ts', 'site/a/index.ts'],
  ['~common', 'app/x.ts', 'common/a.ts'],
  ['typed', 'app/x.ts', 'node_modules/typed/index.d.ts'],
  ['#with/a', 'app/x.ts', 'private/a.ts'],
  ['#without/a', 'app/x.ts', 'private/a.ts'],
  ['@acme/ui', 'app/x.ts', 'packages/ui/src/index.ts'],
])('%s in %s leads to %s', (name, importer, file) => {
  const found = resolver.resolveImport(name, path.join(site.root, importer));
  expect(found?.resolvedFileName).toBe(file && `${site.root}/${file}`);
});

test('lists the configs for the dev server to watch', () => {
  resolver.resolveImport('@/a', `${site.root}/app/x.ts`);
  expect(resolver.configFiles).toContain(`${site.root}/configs/base.json`);
});
