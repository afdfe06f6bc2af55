import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { publint } from 'publint';
import { globSync } from 'tinyglobby';
import { writeFiles } from '../../src/base/files/write-files.ts';
import { serveFolder } from '../../src/verify/serve-folder.ts';
import { search } from '../support/search.ts';
import { expect, policyHeaders } from '../support/test.ts';
import { test } from './outside.ts';

async function buildSearchAndVerify(page, site, run) {
  await run(site, 'npx vitrine new component "Date picker"');
  expect(await run(site, 'npm run build')).not.toContain('[WARN]');
  const server = await serveFolder(`${site}/dist`, { headers: policyHeaders });
  try {
    await page.goto(server.url);
    await (await search(page, 'date picker')).first().click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Date picker');
  } finally {
    await server.close();
  }
  await run(site, 'npm run verify -- date-picker --browser chromium');
  expect(readFileSync(`${site}/dist/components/date-picker/index.html`, 'utf8')).toMatch(
    /Chromium/,
  );
}

/** Node cannot load such a package, so the manual says to have Vite bundle it. */
function addLibraryThatImportsCss(site) {
  const config = readFileSync(`${site}/astro.config.mjs`, 'utf8');
  const files = {
    'astro.config.mjs': config.replace(
      'integrations',
      "vite: { resolve: { noExternal: ['kit'] } }, $&",
    ),
    '../node_modules/kit/package.json': '{ "name": "kit", "type": "module", "main": "index.js" }',
    '../node_modules/kit/index.js': "import './chip.css'; export const chip = 'chip';",
    '../node_modules/kit/chip.css': '.chip { color: green }',
    'content/chip/index.mdx': '<Example name="basic" />',
    'content/chip/examples/basic.tsx':
      "import { chip } from 'kit'; export default () => <b className={chip}>New</b>;",
  };
  writeFiles(site, Object.entries(files));
}

test('publint finds nothing in the tarball', async ({ world }) => {
  const tarball = new Uint8Array(readFileSync(world.tarball)).buffer;
  expect((await publint({ pack: { tarball }, level: 'warning' })).messages).toEqual([]);
});

test('from the tarball, in a workspace: build, search, verify, and the dev server', async ({
  page,
  world,
}) => {
  const { run } = world;
  const workspace = world.folder('workspace', {
    'package.json': '{ "private": true, "workspaces": ["site"] }',
  });
  const site = `${workspace}/site`;
  await run(workspace, `npx --yes --package="${world.tarball}" vitrine init site`);
  await run(site, 'npm install');
  writeFiles(site, [
    [
      'content/tabs/index.mdx',
      '<Example name="basic" />\n\n<PropTable from="vitrine/react" name="Tabs" />',
    ],
    ['content/tabs/examples/basic.tsx', readFileSync('content/components/tabs/examples/basic.tsx')],
  ]);
  addLibraryThatImportsCss(site);
  await buildSearchAndVerify(page, site, run);
  expect(readFileSync(`${site}/dist/chip/index.html`, 'utf8')).toContain('<b class="chip">');
  expect(await run(site, 'npx vitrine check')).toMatch(/Checked \d+ example files.*Found 0 errors/);

  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await using dev = await world.startDevServer(site, 'npm start');
  await page.goto(`${dev.url}tabs/`);
  await expect(page.getByRole('table')).toContainText('centerHeaders');
  const second = page.locator('.vt-demo[data-ready]').getByRole('tab').nth(1);
  await second.click();
  await expect(second).toHaveAttribute('aria-selected', 'true');
  await expect((await search(page, 'date picker')).first()).toContainText('Date picker');
  expect(errors).toEqual([]);
  expect(dev.output()).not.toMatch(/WARN|ERROR|reloading/);
});

test("the README's commands work as written, from git, on npm 12", async ({ page, world }) => {
  const run = await world.withNewestNpm();
  const site = world.folder('from-git', { 'package.json': '{ "name": "harbour" }' });
  expect(await run(site, 'npm --version')).toMatch(/^12\./);
  const [block] = /(?<=```sh\n)[^`]*VITRINE_GIT_URL[^`]*/.exec(readFileSync('README.md', 'utf8'));
  const commands = block.replaceAll('VITRINE_GIT_URL', world.gitUrl).trim().split('\n');
  for (const command of commands.slice(0, -1)) await run(site, command);
  // The workflow installs from the lock file, which needs git to be allowed again.
  await run(site, 'npm ci');
  await buildSearchAndVerify(page, site, run);

  await using dev = await world.startDevServer(site, commands.at(-1));
  await page.goto(dev.url);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Harbour');
});

test('a Vite app gets no Astro, and compiles every React example and every export', async ({
  world,
}) => {
  const { run } = world;
  const versions = JSON.parse(readFileSync('package.json', 'utf8')).devDependencies;
  const names = [
    'react',
    'react-dom',
    '@types/react',
    '@types/react-dom',
    'typescript',
    'vite',
    'node',
  ];
  const examples = globSync('content/**/examples/**/*.{ts,tsx,css}');
  const components = readdirSync('components').filter((name) =>
    existsSync(`components/${name}/index.ts`),
  );
  const modules = ['react', ...components].map((name) => `vitrine/${name}`);
  const styles = ['styles', 'tokens', ...components].map((name) => `vitrine/${name}.css`);
  const imports = [
    ...modules,
    ...examples.filter((file) => file.endsWith('.tsx')).map((file) => `./${file}`),
  ];
  const app = world.folder('app', {
    ...Object.fromEntries(examples.map((file) => [file, readFileSync(file)])),
    'package.json': JSON.stringify({
      type: 'module',
      scripts: { build: 'tsc && vite build' },
      dependencies: Object.fromEntries(names.map((name) => [name, versions[name]])),
      allowScripts: { node: true },
    }),
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        jsx: 'react-jsx',
        module: 'preserve',
        allowImportingTsExtensions: true,
        types: ['vite/client'],
      },
      files: ['main.ts'],
    }),
    'index.html': '<script type="module" src="./main.ts"></script>',
    'main.ts': [
      ...styles.map((name) => `import '${name}';`),
      ...imports.map(
        (name, index) => `import * as m${index} from '${name}'; console.log(m${index});`,
      ),
      '// @ts-expect-error -- the declarations are real, and not `any`',
      'm0.Tabs({ centerHeaders: 3 });',
    ].join('\n'),
    'server.js': modules.map((name) => `import '${name}';`).join('\n'),
  });

  await run(app, `npm install "${world.tarball}"`);
  expect(readdirSync(`${app}/node_modules`).join(' ')).not.toMatch(
    /astro|pagefind|playwright|shiki/,
  );
  await run(app, 'npm run build');
  expect(await run(app, 'node server.js')).toBe('');
});
