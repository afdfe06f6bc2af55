import type { AstroGlobal } from 'astro';
import { AuthorError, isAuthorError } from '../../base/errors/author-error.ts';
import { causeOf, needsBrowser, needsBundler } from '../../frameworks/server-errors.ts';
import type { PageData } from '../../site/page-data.ts';
import type { Rendering, ServedModule } from '../../tags/rendering.ts';
import { currentRun } from '../current-run.ts';

/** An example's HTML, or nothing for one that can only run in a browser. */
async function renderModule(served: ServedModule, idPrefix: string): Promise<string> {
  try {
    return await currentRun().tools.renderExample(served, idPrefix);
  } catch (error) {
    // The page that shows a story says what is wrong with it.
    if (served.isStory) return '';
    if (isAuthorError(error)) throw error;
    if (!needsBrowser(error)) {
      throw new AuthorError(
        `This example failed while it was rendered: ${causeOf(error)}.`,
        'Fix the example, or the component that it uses.',
        { file: served.name },
      );
    }
    const remedy = needsBundler(error)
      ? ' Add the package that it imports to vite.resolve.noExternal in the configuration.'
      : '';
    currentRun().tools.reporter.warn(
      `${served.name}: This example needs a browser (${causeOf(error)}), so it is empty without JavaScript.${remedy}`,
    );
    return '';
  }
}

/** Gives the components of one page what they may use. A bare page has no `page`. */
export function startRendering({ locals }: Pick<AstroGlobal, 'locals'>, page?: PageData): void {
  const vitrine: Rendering = {
    file: page?.file,
    tags: page?.tags ?? [],
    words: currentRun().settings.words,
    loadTag: (name, attributes, line) =>
      currentRun().loadTag(page!.path, { name, attributes, line }),
    renderModule,
    ids: new Map(),
  };
  Object.assign(locals, { vitrine });
}
