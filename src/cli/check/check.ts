import { componentFormats } from '../../api/readers.ts';
import { rejectUnusableCompiler } from '../../api/typescript/reader.ts';
import type { Site } from '../../site/site-model.ts';
import type { Tools } from '../../site/tools.ts';
import { documentedIn } from '../discover/documented.ts';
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
  { api, frameworks, tags }: Pick<Tools, 'api' | 'frameworks' | 'tags'>,
): Promise<{ text: string; passed: boolean }> {
  const { settings } = site;
  const { root, content } = settings;
  const sources = exampleSources(site, frameworks);
  const outcomes: Outcome[] = [await checkElements(sources, site, api)];

  const search = { root, api, frameworks, importer: `${content}/index.mdx`, notes: [] };
  const documented = documentedIn(settings, { tags, frameworks });
  const findings = await checkDocumentation(site, sources, documented, search);

  const scripts = sources.flatMap(scriptsOf);
  if (scripts.length > 0) {
    rejectUnusableCompiler();
    const { checkTypes } = await import('./types/check-types.ts');
    const { typedTemplates, ...types } = await checkTypes(
      scripts,
      settings,
      await componentFormats(),
    );
    outcomes.push(types);
    const context = { apis: api, frameworks, root, tables: tablesOf(site), typedTemplates };
    findings.push(...(await checkProps(scripts, context)));
  }
  return report(sources, [...outcomes, { findings, checked: [], partly: [] }]);
}
