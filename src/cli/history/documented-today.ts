import type { Run } from '../../astro/run.ts';
import type { Documented } from '../../history/record-model.ts';
import { recordSite } from '../../site/record-site.ts';

export function documentedToday({ site, tools }: Run): Promise<Documented> {
  // The standard output is for the report alone.
  return recordSite(site, { ...tools, reporter: { ...tools.reporter, warn: console.warn } });
}
