import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { currentRun } from '../astro/current-run.ts';
import type { Run } from '../astro/run.ts';
import { AuthorError, throwFaults } from '../base/errors/author-error.ts';
import { allFaults } from '../site/site-model.ts';
import { usableAstro } from './run-astro.ts';
import { findSite } from './scaffold/find-site.ts';

/** Reads the site as a build would, with its real configuration, and bundles nothing. */
export async function openSite(cwd: string): Promise<Run> {
  const { root } = findSite(cwd);
  usableAstro(root);
  process.chdir(root);
  await import('./astros-vite.ts');
  const astro = createRequire(path.join(root, 'package.json')).resolve('astro');
  const { sync } = (await import(pathToFileURL(astro).href)) as typeof import('astro');
  await sync({ root, logLevel: 'error' });
  const run = currentRun() as Run | undefined;
  if (!run) {
    throw new AuthorError(
      'The Astro configuration here does not use Vitrine.',
      'Add vitrine() to its integrations, or run "vitrine init".',
    );
  }
  throwFaults(allFaults(run.site));
  return run;
}
