import type { Documented } from '../../history/record-model.ts';
import { recordSite } from '../../site/record-site.ts';
import { openSite } from '../open-site.ts';

export async function documentedToday(root: string): Promise<Documented> {
  const { site, tools } = await openSite(root);
  // The standard output is for the report alone.
  return recordSite(site, { ...tools, reporter: { ...tools.reporter, warn: console.warn } });
}
