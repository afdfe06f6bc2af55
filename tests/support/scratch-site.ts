import { mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { writeFiles } from '../../src/base/files/write-files.ts';
import { serveFolder } from '../../src/verify/serve-folder.ts';
import { start } from './start.ts';
import { policyHeaders } from './test.ts';

export const repository = path.resolve(import.meta.dirname, '../..');
export const astro = `${repository}/node_modules/astro/bin/astro.mjs`;

// Each build starts a new Node, which would compile Astro and the generator all over again.
const env = { NODE_COMPILE_CACHE: `${repository}/node_modules/.cache/compiled` };

/** Somebody else's site, in a temporary folder, that uses this checkout's generator. `plugins` is code. */
export function scratchSite(files, { options = {}, config = {}, plugins = '[]' } = {}) {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'vitrine-site-')));
  const cleanUps = [];
  const write = (more) => writeFiles(root, Object.entries(more));
  const runAstro = (...args) => start(process.execPath, [astro, ...args], { cwd: root, env });

  symlinkSync(`${repository}/node_modules`, `${root}/node_modules`, 'junction');
  write({
    'package.json': '{ "type": "module" }',
    'astro.config.mjs': `
      import vitrine from ${JSON.stringify(`${repository}/src/integration.ts`)};
      export default {
        ...${JSON.stringify({ cacheDir: '.cache', ...config })},
        vite: { ...${JSON.stringify({ cacheDir: '.cache/vite', ...config.vite })}, plugins: ${plugins} },
        integrations: [vitrine(${JSON.stringify({ title: 'Harbour', ...options })})],
      };`,
    ...files,
  });

  const site = {
    root,
    write,
    read: (file) => readFileSync(path.join(root, file), 'utf8'),
    delete: (file) => rmSync(path.join(root, file), { recursive: true }),
    startBuild: () => runAstro('build'),
    tryBuild: () => site.startBuild().finished,
    async build() {
      const { status, output } = await site.tryBuild();
      if (status !== 0) throw new Error(output);
      return output;
    },
    /** Resolves to the address of the built site. */
    async serve(headers = policyHeaders) {
      const base = (config.base ?? '').replace(/\/?$/, '/');
      const server = await serveFolder(`${root}/dist`, { base, headers });
      cleanUps.push(server.close);
      return server.url;
    },
    async dev() {
      const { child, output, finished } = runAstro(
        'dev',
        '--ignore-lock',
        '--port',
        '0',
        '--host',
        '127.0.0.1',
      );
      cleanUps.push(() => child.kill() && finished);
      const url = await new Promise((resolve, reject) => {
        finished.then(() => reject(new Error(output())));
        child.stdout.on('data', () => {
          const address = /http:\/\/127\.0\.0\.1:\d+[\w/-]*/.exec(output());
          if (address) resolve(address[0].replace(/\/?$/, '/'));
        });
      });
      return { url, output };
    },
    async [Symbol.asyncDispose]() {
      for (const cleanUp of cleanUps) await cleanUp();
      rmSync(root, { recursive: true, force: true });
    },
  };
  return site;
}
