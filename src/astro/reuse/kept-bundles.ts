import type { Plugin, Rolldown } from 'vite';
import { stillHold, type FileFact } from '../../base/cache/file-facts.ts';
import { digestOfValue } from '../../base/cache/value-digest.ts';
import { isCssCompiler, isMissingFileWarning, onWatchedFile } from '../internals.ts';
import type { Run } from '../run.ts';
import { modulesReachedFrom } from '../vite/bundle-graph.ts';
import { bundleFacts } from './bundle-facts.ts';
import type { Fingerprint } from './project-fingerprint.ts';

type Side = 'browser' | 'server';

interface Kept<Bundle> {
  key: string;
  facts: FileFact[];
  bundle: Bundle;
}

/** The last build's two bundles of the examples, for a build in which only pages have changed. */
export class KeptBundles {
  readonly #run: Run;
  readonly #fingerprint: Fingerprint | undefined;
  /** The files that stylesheets import. They are not modules. */
  readonly #stylesheets = new Set<string>();
  #mode: unknown;
  /** A URL led to no file, which may be there next time. */
  #lacksFile = false;
  /** Of the pass that is running. */
  #pass = { key: '', reports: 0 };

  /** Without a fingerprint, nothing is kept. */
  constructor(run: Run, fingerprint: Fingerprint | undefined) {
    this.#run = run;
    this.#fingerprint = fingerprint;
  }

  readonly plugin: Plugin = {
    name: 'vitrine:kept-bundles',
    apply: 'build',
    configResolved: ({ mode, env, isProduction, plugins, logger }) => {
      this.#mode = [mode, env, isProduction];
      const { warnOnce } = logger;
      logger.warnOnce = (message, options) => {
        this.#lacksFile ||= isMissingFileWarning(message);
        warnOnce(message, options);
      };
      for (const plugin of plugins.filter(isCssCompiler))
        onWatchedFile(plugin, (file) => this.#stylesheets.add(file));
    },
  };

  /** Starts a pass. `inputs` says what it is to bundle. */
  find<Bundle>(side: Side, inputs: unknown): Bundle | undefined {
    if (!this.#fingerprint) return undefined;
    const { site, reports, cacheFolder } = this.#run;
    const key = digestOfValue([this.#fingerprint.digest, this.#mode, site.entries, inputs]);
    this.#pass = { key, reports };
    const kept = cacheFolder.read<Kept<Bundle>>(side);
    return kept?.key === key && stillHold(kept.facts) ? kept.bundle : undefined;
  }

  /** Ends a pass that was not found. `roots` are the ids of the modules and assets that it began with. */
  keep(side: Side, bundle: unknown, context: Rolldown.PluginContext, roots: string[]): void {
    const { settings, reports, cacheFolder } = this.#run;
    // A warning, or a file that a stylesheet has had published, would be missing next time.
    if (!this.#fingerprint || this.#lacksFile || reports > this.#pass.reports) return;
    const ids = [...modulesReachedFrom(context, roots), ...this.#stylesheets];
    const facts = bundleFacts(ids, settings.root, this.#fingerprint);
    if (facts) cacheFolder.write(side, { key: this.#pass.key, facts, bundle });
  }
}
