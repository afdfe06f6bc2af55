import type { Framework } from '../frameworks/framework.ts';
import { mdxPagesOf } from '../pages/content.ts';
import { importsThroughPartials } from '../pages/partials.ts';
import { tagRulesOf, type Seams } from './seams.ts';
import { allExamples, type Site } from './site-model.ts';

const holdsNoComponent = /\.(css|json|svg|png|jpe?g|gif|webp|avif)$|\?(raw|url)$/i;

/** A framework's integration ships the framework, so it is added only where something may use it. */
export function usedFrameworks(site: Site, seams: Seams): Framework[] {
  const { settings } = site;
  const rules = tagRulesOf(seams);
  const importsComponents = mdxPagesOf(site).some(({ source }) =>
    importsThroughPartials(source!, settings, rules).some((one) => !holdsNoComponent.test(one)),
  );
  // The dev server cannot add an integration later, when a first example appears.
  if (settings.isDev || importsComponents) return seams.frameworks;
  const used = new Set(
    allExamples(site).flatMap(({ versions }) => versions.map((one) => one.framework)),
  );
  return seams.frameworks.filter(({ name }) => used.has(name));
}
