import type { ApiSources } from '../api/api-sources.ts';
import type { BuildCache } from '../base/build-cache.ts';
import type { AssetsOf, CssOf } from '../base/modules/browser-entry.ts';
import type { Reporter } from '../base/reporter.ts';
import type { RenderExample } from '../tags/rendering.ts';
import type { Seams } from './seams.ts';

/** What the stages after bundling work with. None of it lets one page affect another. */
export interface Tools extends Omit<Seams, 'apiReaders'> {
  api: ApiSources;
  assetsOf: AssetsOf;
  cssOf: CssOf;
  renderExample: RenderExample;
  cache: BuildCache;
  reporter: Reporter;
}
