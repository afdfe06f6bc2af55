import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parse } from 'yaml';
import { writeFiles } from '../../base/files/write-files.ts';
import { initSite } from './init-site.ts';

vi.mock('../../base/modules/astro-vite.ts', () => {
  throw new Error('vitrine init runs before Astro is installed, so it cannot import Vite.');
});

const devDependencies = { vitrine: 'file:vitrine.tgz' };
const manifest = (fields, indent = 2) =>
  JSON.stringify({ ...fields, devDependencies }, null, indent);

function folderWith(files) {
  const root = mkdtempSync(path.join(tmpdir(), 'vitrine-init-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFiles(root, Object.entries(files));
  return root;
}

const contents = (root) =>
  Object.fromEntries(
    globSync('**', { cwd: root, dot: true }).map((file) => [
      file,
      readFileSync(`${root}/${file}`, 'utf8'),
    ]),
  );

test('a package keeps its scripts, versions, layout, build and configuration', async () => {
  const theirs = { 'dist/index.js': 'built', 'astro.config.ts': '// ours' };
  const fields = { scripts: { build: 'tsc', start: 'node .' }, dependencies: { react: '^18.2.0' } };
  const root = folderWith({
    ...theirs,
    'package.json': manifest(fields, '\t').replaceAll('\n', '\r\n'),
  });

  expect(await initSite(root)).toMatch(/In astro.config.ts, import vitrine.*outDir: 'dist-docs'/s);
  const after = contents(root);
  expect(after).toMatchObject(theirs);
  expect(after['package.json']).toMatch(/^\{\r\n\t"scripts"/);
  const { scripts, devDependencies } = JSON.parse(after['package.json']);
  expect(scripts).toEqual({
    ...fields.scripts,
    'docs:start': 'vitrine dev',
    'docs:build': 'vitrine build',
    verify: 'vitrine verify --dist dist-docs',
  });
  expect(devDependencies).toHaveProperty('astro');
  expect(devDependencies).not.toHaveProperty('react');
  expect(devDependencies['react-dom']).toBe('^18.2.0');
});

test('a docs folder becomes the content, and a second run changes nothing', async () => {
  const root = folderWith({
    'docs/README.md': '# Hello',
    'dist/index.js': 'built',
    'package.json': manifest({ name: '@acme/ui', repository: 'acme/ui' }),
  });
  await initSite(root);
  const first = contents(root);
  expect(first['astro.config.mjs']).toMatch(/content: 'docs'.*github.com\/acme\/ui\/edit/s);
  expect(first['astro.config.mjs']).toContain("title: '@acme/ui'");
  expect(Object.keys(first).join()).not.toContain('content/');
  await initSite(root);
  expect(contents(root)).toEqual(first);
});

test('with docs and components, init ends with the step for components, and only warns of links', async () => {
  const root = folderWith({
    'docs/faq.md': '[Gone](gone.md)',
    'src/chip.tsx': '',
    'package.json': manifest({}),
  });
  expect(await initSite(root)).toMatch(/Found pages in docs\/.*Next, in .* vitrine discover$/s);
  expect(contents(root)['astro.config.mjs']).toContain("links: 'warn'");
});

test('a new site stops at broken links', async () => {
  const root = folderWith({ 'package.json': manifest({}) });
  await initSite(root);
  expect(contents(root)['astro.config.mjs']).not.toContain('links:');
});

test.each([
  [undefined, 'node_modules/\n.astro/\ndist/\n'],
  ['/node_modules\r\n# Ours\r\n*.log', '/node_modules\r\n# Ours\r\n*.log\r\n.astro/\r\ndist/\r\n'],
  ['node_modules\n.astro\n/dist/\n', 'node_modules\n.astro\n/dist/\n'],
])('a .gitignore of %j gets only what it lacks, once', async (before, after) => {
  const root = folderWith({
    'package.json': manifest({}),
    ...(before && { '.gitignore': before }),
  });
  await initSite(root);
  await initSite(root);
  expect(contents(root)['.gitignore']).toBe(after);
});

test.each([
  [
    "import '@storybook/react'; import '../src/reset.css'; import './page.css';",
    "styles: [ './src/reset.css', './.storybook/page.css', ],",
  ],
  ["import '../src/reset.css'; import '../src/chip.tsx';", "styles: ['./src/reset.css'],"],
  ["if (isOld as boolean) import('../src/reset.css');", "styles: ['./src/index.css'],"],
  ["// import '../src/reset.css';", "styles: ['./src/index.css'],"],
  ["import '../src/chip.tsx'; import '../src/reset.css';", 'frame: true,'],
  ["import 'kit/all.css'; import '../src/reset.css';", 'frame: true,'],
  ["import dark from './page.css?inline'; import '../src/reset.css'; use(dark);", 'frame: true,'],
  ["import '../dist/unbuilt.css';", 'frame: true,'],
])('with a preview of %s, demos get %s', async (preview, option) => {
  const root = folderWith({
    'package.json': manifest({ dependencies: { react: '^19' } }),
    'docs/index.md': '# Kit',
    '.storybook/preview.ts': preview,
    '.storybook/page.css': '',
    'src/chip.tsx': '',
    'src/index.css': '',
    'src/reset.css': '',
  });
  await initSite(root);
  expect(contents(root)['astro.config.mjs'].replace(/\s+/g, ' ')).toContain(
    `examples: { ${option} vitrine`,
  );
});

test('what the repository ignores from above is not listed again', async () => {
  const top = folderWith({
    '.gitignore': 'node_modules\ndist*\n',
    'kit/package.json': manifest({}),
  });
  spawnSync('git', ['init'], { cwd: top });
  await initSite(`${top}/kit`);
  expect(contents(`${top}/kit`)['.gitignore']).toBe('.astro/\n');
});

test.each([
  ['*.tgz', true],
  ['*.log', false],
])('with %s in .gitignore, a warning about the tarball is %s', async (pattern, isWarned) => {
  const root = folderWith({ '.gitignore': pattern, 'package.json': manifest({}) });
  spawnSync('git', ['init'], { cwd: root });
  expect((await initSite(root)).includes('Git ignores vitrine.tgz')).toBe(isWarned);
});

test.each([
  ['{\n  "name": "a",\n}', /package.json:3/],
  ['[]', /package.json:1/],
  ['null', /package.json:1/],
])('a package.json of %j is reported, and nothing is written', async (text, place) => {
  const root = folderWith({ 'package.json': text });
  await expect(initSite(root)).rejects.toThrow(place);
  expect(contents(root)).toEqual({ 'package.json': text });
});

test.each([
  [
    { 'package.json': '{ "workspaces": ["packages/*"] }', 'package-lock.json': '{}' },
    'npm ci',
    'npm run build',
  ],
  [
    { 'package.json': '{}', 'pnpm-workspace.yaml': 'packages:\n  - packages/*' },
    'pnpm install --frozen-lockfile',
    'pnpm run build',
  ],
  [
    { 'package.json': '{ "workspaces": ["packages/*"], "packageManager": "yarn@4.9.0" }' },
    'yarn install --immutable',
    'yarn run build',
  ],
  [
    { 'package.json': '{ "workspaces": ["packages/*"] }', 'bun.lock': '' },
    'bun install --frozen-lockfile',
    'bun run build',
  ],
])(
  'in the workspace %j, the root gets a workflow for its own package manager and branch',
  async (files, install, advice) => {
    const root = folderWith({ ...files, 'packages/ui/package.json': manifest({}) });
    spawnSync('git', ['init', '--initial-branch=trunk'], { cwd: root });
    expect(await initSite(`${root}/packages/ui`)).toContain(`  ${advice} `);

    const after = contents(root);
    expect(after).toMatchObject(files);
    const { on, jobs, permissions } = parse(after['.github/workflows/pages.yml']);
    expect(on.push.branches).toEqual(['trunk']);
    expect(jobs.build.steps).toContainEqual({ run: install, 'working-directory': '.' });
    expect(jobs.build.steps.at(-1).with.path).toBe('packages/ui/dist');
    expect([permissions, jobs.build.permissions]).toEqual([
      undefined,
      { contents: 'read', pages: 'read' },
    ]);
    expect(JSON.parse(after['packages/ui/package.json']).devDependencies).not.toHaveProperty(
      'node',
    );
  },
);

test.each([
  [
    { 'src/index.css': '', 'src/components/chip/index.css': '', 'src/chip.module.css': '' },
    {},
    "styles: ['./src/index.css']",
  ],
  [
    { 'src/reset.css': '', 'src/look.css': "@import 'tailwindcss';" },
    {},
    /tailwindcss\(\).*'.\/src\/look.css'/s,
  ],
  [
    {
      'components.json': '{ "tailwind": { "css": "app/a.css" } }',
      'app/a.css': '',
      'app/index.css': '',
    },
    {},
    "'./app/a.css'",
  ],
  [{ 'scss/_base.scss': '', 'scss/kit.scss': '' }, {}, "styles: ['./scss/kit.scss']"],
  [
    { 'out/kit.css': '' },
    { exports: { './styles': { default: './out/kit.css' } } },
    "'./out/kit.css'",
  ],
  [{ 'src/index.js': "customElements.define('x-chip', Chip);" }, {}, "scripts: ['./src/index.js']"],
  [
    { 'src/chip.tsx': '', 'src/main.ts': "import './mount-app.ts';" },
    {},
    /examples: \{\s+frame: true,\s+vitrine: false/,
  ],
])('with %j, the configuration has what the demos need', async (files, fields, expected) => {
  const root = folderWith({ ...files, 'package.json': manifest(fields) });
  await initSite(root);
  expect(contents(root)['astro.config.mjs']).toMatch(expected);
});

test('Tailwind that PostCSS compiles gets no second compiler', async () => {
  const root = folderWith({
    'src/app.css': '@tailwind utilities;',
    'postcss.config.js': 'export default { plugins: { tailwindcss: {} } }',
    'package.json': manifest({}),
  });
  expect(await initSite(root)).toContain('your PostCSS configuration');
  expect(Object.values(contents(root)).join()).not.toContain('@tailwindcss/vite');
});

test('the command needs no terminal', () => {
  const cwd = folderWith({ 'package.json': manifest({}) });
  const args = [path.resolve('src/cli/main.ts'), 'init'];
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  expect([status, String(stdout)]).toEqual([
    0,
    expect.stringContaining('Created content/index.md'),
  ]);
});
