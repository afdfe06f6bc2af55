import { packagesFault } from '../base/site-packages.ts';
import type { Framework } from '../frameworks/framework.ts';
import { mdxPagesOf } from '../pages/content.ts';
import { importsThroughPartials } from '../pages/partials.ts';
import { tagRulesOf, type Seams } from './seams.ts';
import { allExamples, type Site } from './site-model.ts';

const holdsNoComponent = /\.(css|json|svg|png|jpe?g|gif|webp|avif)$|\?(raw|url)$/i;

/** Kept for each reading of the site, as every page asks. */
const namesInUse = new WeakMap<Site['needs'], Set<string>>();

/** The frameworks that the site's examples are written in. */
export function frameworksOfExamples(
  site: Pick<Site, 'needs'>,
  frameworks: Framework[],
): Framework[] {
  const used =
    namesInUse.get(site.needs) ??
    new Set(allExamples(site).flatMap(({ versions }) => versions.map((one) => one.framework)));
  namesInUse.set(site.needs, used);
  return frameworks.filter(({ name }) => used.has(name));
}

/** A framework's integration ships the framework, so it is added only where something may use it. */
export function usedFrameworks(site: Site, seams: Seams): Framework[] {
  const { settings } = site;
  const rules = tagRulesOf(seams);
  const importsComponents = mdxPagesOf(site).some(({ source }) =>
    importsThroughPartials(source!, settings, rules).some((one) => !holdsNoComponent.test(one)),
  );
  // An integration also renders the components that a page imports, or comes to import while served.
  const mayRender = ({ integration, label, packages = [] }: Framework): boolean =>
    (settings.isDev || importsComponents) &&
    Boolean(integration) &&
    !packagesFault(settings.root, label, packages);
  const used = frameworksOfExamples(site, seams.frameworks);
  return seams.frameworks.filter((one) => used.includes(one) || mayRender(one));
}
