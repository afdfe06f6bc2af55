import {
  isAuthorError,
  throwAt,
  throwFaults,
  type AuthorError,
} from '../base/errors/author-error.ts';
import type { Page, TagUse } from '../pages/page-model.ts';
import type { LoadedTag } from '../tags/rendering.ts';
import type { Site } from './site-model.ts';
import type { Tools } from './tools.ts';

/** Runs one of a tag's steps, and gives its faults the tag's place. */
export async function runTag(
  step: 'load' | 'record',
  { settings, needs, history, navigation }: Site,
  page: Page,
  { name, attributes, line }: Pick<TagUse, 'name' | 'attributes' | 'line'>,
  { tags, frameworks, api, assetsOf, cssOf, renderExample, cache, reporter }: Tools,
): Promise<unknown> {
  const { examples, keyboard } = needs.get(page.path)!;
  const { file: importer, name: file } = page.source!;
  const tag = tags.find((one) => one.name === name)!;
  try {
    return await tag[step]?.(
      attributes,
      {
        settings,
        page,
        tags,
        frameworks,
        examples,
        keyboard,
        history,
        listPages: () =>
          navigation.readingOrder.map((one) => ({
            page: one,
            examples: [],
            ...needs.get(one.path),
          })),
        assetsOf,
        cssOf,
        renderExample,
        warn: reporter.warn,
        cache,
        follow: api.followed.follow,
        readApi: (request) => api.read({ ...request, importer }, reporter.warn),
      },
      line,
    );
  } catch (error) {
    throwAt({ file, line }, error);
  }
}

/** Reads what each of a page's tags shows, and reports all their faults together. */
export async function loadTags(site: Site, page: Page, tools: Tools): Promise<LoadedTag[]> {
  const loaded: LoadedTag[] = [];
  const faults: AuthorError[] = [];
  for (const use of page.source?.tags ?? []) {
    try {
      loaded.push({ ...use, data: await runTag('load', site, page, use, tools) });
    } catch (error) {
      if (!isAuthorError(error)) throw error;
      // With all its attributes, the tag may yet be right. It is loaded again when they are known.
      if (use.computed.length > 0) loaded.push({ ...use, data: undefined });
      else faults.push(error);
    }
  }
  throwFaults(faults);
  return loaded;
}
