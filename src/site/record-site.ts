import { isAuthorError, throwFaults, type AuthorError } from '../base/errors/author-error.ts';
import { joinDocumented } from '../history/record-api.ts';
import type { Documented, DocumentedPart } from '../history/record-model.ts';
import { mdxPagesOf } from '../pages/content.ts';
import { runTag } from './load-tags.ts';
import type { Site } from './site-model.ts';
import type { Tools } from './tools.ts';

/** All that the site's published pages document. It needs no bundling. */
export async function recordSite(site: Site, tools: Tools): Promise<Documented> {
  const parts: DocumentedPart[] = [];
  const faults: AuthorError[] = [];
  for (const page of mdxPagesOf(site)) {
    for (const use of page.source!.tags) {
      if (!tools.tags.find(({ name }) => name === use.name)!.record) continue;
      if (use.computed.length > 0) {
        tools.reporter.warn(
          `${page.source!.name}:${use.line}: This table is not recorded, as "${use.computed[0]}" is known only when the page runs.\n  Write its value out.`,
        );
        continue;
      }
      try {
        parts.push((await runTag('record', site, page, use, tools)) as DocumentedPart);
      } catch (error) {
        if (!isAuthorError(error)) throw error;
        faults.push(error);
      }
    }
  }
  throwFaults(faults);
  return joinDocumented(parts);
}
