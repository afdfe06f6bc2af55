import { isDeepStrictEqual } from 'node:util';
import type { ViteDevServer } from 'vite';
import { moduleIdOf } from '../../base/modules/module-ids.ts';
import { mdxPagesOf } from '../../pages/content.ts';
import { allFaults } from '../../site/site-model.ts';
import { frameworksOfExamples } from '../../site/used-frameworks.ts';
import type { Run } from '../run.ts';
import { mdxModuleId } from './author-modules-plugin.ts';
import { pageModulesId } from './page-modules-plugin.ts';
import { servedExamplesId } from './served-examples-plugin.ts';

export interface Changes {
  files: Set<string>;
  /** Whether any file has come or gone. */
  haveFilesMoved: boolean;
}

/** Marks modules and their importers as stale. Vite cannot tell: their code comes from the site. */
function invalidateModules(server: ViteDevServer, isStale: (id: string) => boolean): void {
  for (const { moduleGraph } of Object.values(server.environments)) {
    for (const [id, module] of moduleGraph.idToModuleMap) {
      if (isStale(id)) moduleGraph.invalidateModule(module);
    }
  }
}

export function warnOfFaults({ site, tools }: Run): void {
  for (const { message } of allFaults(site)) tools.reporter.warn(message);
}

const routesOf = (run: Run): string => [...run.site.pages.keys(), ...run.barePages().keys()].join();

/** Reads the site again, and reloads the browser. */
export function refreshSite(run: Run, server: ViteDevServer, changes: Changes): void {
  const { entries, needs } = run.site;
  const routes = routesOf(run);
  run.read();
  const haveFilesMoved = changes.haveFilesMoved || routesOf(run) !== routes;
  const used = frameworksOfExamples(run.site, run.seams.frameworks);
  // A Vite plugin cannot be added to a running server. Astro restarts when this file changes.
  if (used.some((one) => (one.compiler ?? one.integration) && !run.frameworks.includes(one))) {
    server.watcher.emit('change', `${run.settings.root}/package.json`);
    return;
  }
  warnOfFaults(run);
  // Links are resolved when MDX is compiled, so they depend on which files there are.
  // So are the headings that tags bring.
  const relinked = mdxPagesOf(run.site).filter(
    ({ path, source }) =>
      haveFilesMoved ||
      source!.translation?.files.some((file) => changes.files.has(file)) ||
      !isDeepStrictEqual(needs.get(path)?.sections, run.site.needs.get(path)!.sections),
  );
  const stale = [...[...changes.files].map(moduleIdOf), ...relinked.map(mdxModuleId)];
  invalidateModules(
    server,
    (id) =>
      id.endsWith(pageModulesId) ||
      id.endsWith(servedExamplesId) ||
      stale.some((prefix) => id.startsWith(prefix)) ||
      entries.get(id)?.code !== run.site.entries.get(id)?.code,
  );
  // A server's reload runs all of Astro's modules again, which only its list of routes needs.
  const reloaded = haveFilesMoved
    ? Object.values(server.environments)
    : [server.environments.client];
  for (const { hot } of reloaded) hot.send({ type: 'full-reload' });
}
