import { rejectUnusableCompiler } from '../../api/typescript/reader.ts';
import type { Site } from '../../site/site-model.ts';
import type { Tools } from '../../site/tools.ts';
import { checkDocumentation, tablesOf } from './documentation.ts';
import { checkElements } from './elements/check-elements.ts';
import { scriptsOf } from './example-scripts.ts';
import { exampleSources } from './example-sources.ts';
import type { Outcome } from './finding.ts';
import { report } from './report.ts';
import { checkProps } from './templates/check-props.ts';

/** Checks a site's examples against its library, and lists what is undocumented. */
export async function check(
  site: Site,
  { api, frameworks }: Pick<Tools, 'api' | 'frameworks'>,
): Promise<{ text: string; passed: boolean }> {
  const { settings } = site;
  const { root, content } = settings;
  const sources = exampleSources(site);
  const outcomes: Outcome[] = [await checkElements(sources, site, api)];

  const search = { root, api, frameworks, importer: `${content}/index.mdx`, notes: [] };
  const findings = await checkDocumentation(site, sources, search);

  const scripts = sources.flatMap((source) => scriptsOf(source, root));
  if (scripts.length > 0) {
    rejectUnusableCompiler();
    const { checkTypes } = await import('./types/check-types.ts');
    const { typedTemplates, ...types } = await checkTypes(scripts, settings);
    outcomes.push(types);
    const context = { apis: api, root, tables: tablesOf(site), typedTemplates };
    findings.push(...(await checkProps(sources, context)));
  }
  return report(sources, [...outcomes, { findings, checked: [], partly: [] }]);
}
