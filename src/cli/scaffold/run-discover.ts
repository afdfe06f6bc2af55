import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { installedVersion, packageFolder } from '../../base/package-paths.ts';
import type { PackageManager } from './package-manager.ts';

const canReadTypes = (): boolean =>
  Boolean(installedVersion('astro')) &&
  /^[56]\./.test(
    installedVersion('@typescript/typescript6') ?? installedVersion('typescript') ?? '',
  );

/** Runs `vitrine discover` for a new site, and returns what to tell the user. */
export function runDiscover(root: string, { name, install, exec }: PackageManager): string[] {
  const later = `Then run "${exec} vitrine discover" to get a page for each component.`;
  let main = fileURLToPath(new URL(`../main${path.extname(import.meta.url)}`, import.meta.url));
  if (!canReadTypes()) {
    console.error(`Running "${install}", as reading your components needs the new packages…`);
    // In CI, pnpm and Yarn would refuse to add them to the lock file.
    const env = { ...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' };
    const command = name === 'pnpm' ? `${install} --no-frozen-lockfile` : install;
    const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: ['ignore', 2, 2] });
    const installed = packageFolder('vitrine', root);
    if (status !== 0 || !installed) return [`"${install}" failed. Run it again. ${later}`];
    // Only this copy can see the new packages.
    main = path.join(installed, 'build/src/cli/main.js');
  }
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, 'discover'], {
    cwd: root,
    encoding: 'utf8',
  });
  return status === 0 ? [stdout.trimEnd()] : [stderr.trimEnd(), later];
}
