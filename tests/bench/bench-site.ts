import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { writeFiles } from '../../src/base/files/write-files.ts';
import { installedVersion, ownPackage } from '../../src/base/package-paths.ts';
import { serveFolder } from '../../src/verify/serve-folder.ts';
import { weighPage } from '../support/page-weight.ts';
import { repository } from '../support/scratch-site.ts';
import { measure } from './measure.ts';
import { tools } from './tools.ts';

/** A peer's packages are installed once, and kept. */
function install({ packages, isCommonJs }, root) {
  if (existsSync(`${root}/node_modules`)) return;
  mkdirSync(root, { recursive: true });
  writeFiles(root, [['package.json', JSON.stringify({ type: isCommonJs ? undefined : 'module' })]]);
  if (!packages)
    return symlinkSync(`${repository}/node_modules`, `${root}/node_modules`, 'junction');
  execFileSync('npm', ['install', '--loglevel=error', ...packages], {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
}

/** Lays out a site for the tool called `name`, in a temporary folder. */
export function benchSite(name, pages, examples) {
  const tool = tools[name];
  const root = `${tmpdir()}/vitrine-bench/${name.toLowerCase()}`;
  const remove = (folder) => rmSync(`${root}/${folder}`, { recursive: true, force: true });
  install(tool, root);
  remove(tool.content);
  writeFiles(root, Object.entries(tool.files(repository, examples)));
  writeFiles(`${root}/${tool.content}`, pages);
  const main = tool.packages
    ?.find((one) => one.includes(name.toLowerCase()))
    .replace(/@[^@]*$/, '');

  return {
    label: `${name} ${main ? installedVersion(main, root) : ownPackage.version}`,
    output: `${root}/${tool.output}`,
    coldBuild() {
      [tool.output, ...tool.caches].forEach(remove);
      return measure(tool.command, root);
    },
    rebuildAfterEditing(page) {
      appendFileSync(`${root}/${tool.content}/${page}`, '\nOne more sentence.\n');
      return measure(tool.command, root);
    },
  };
}

export async function weigh(browser, folder, address) {
  const server = await serveFolder(folder);
  return weighPage(browser, server.url + address).finally(server.close);
}
