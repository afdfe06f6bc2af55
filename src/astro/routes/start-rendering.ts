import type { AstroGlobal } from 'astro';
import { examples, servers } from 'virtual:vitrine/modules';
import { AuthorError, isAuthorError } from '../../base/errors/author-error.ts';
import type { PageData } from '../../site/page-data.ts';
import type { Rendering, ServedModule } from '../../tags/rendering.ts';
import { currentRun } from '../current-run.ts';

const needsBrowser =
  /\b(window|document|self|navigator|location|localStorage|customElements|matchMedia|HTML\w*Element) is not defined|Portals are not/;
const needsBundler = /Unknown file extension|Directory import|Named export .* not found/;

/** An example's HTML, or nothing for one that can only run in a browser. */
async function renderModule(
  { framework, moduleId, name: file }: ServedModule,
  idPrefix: string,
): Promise<string> {
  const { default: render } = await (await servers.get(framework)!()).getMod();
  try {
    return await render(await (await examples.get(moduleId)!()).getMod(), idPrefix);
  } catch (error) {
    if (isAuthorError(error)) throw error;
    const cause = (error as Error).message.split('\n')[0]!.replace(/\.$/, '');
    if (!needsBrowser.test(cause) && !needsBundler.test(cause)) {
      throw new AuthorError(
        `This example failed while it was rendered: ${cause}.`,
        'Fix the example, or the component that it uses.',
        { file },
      );
    }
    const remedy = needsBundler.test(cause)
      ? ' Add the package that it imports to vite.resolve.noExternal in the configuration.'
      : '';
    currentRun().tools.reporter.warn(
      `${file}: This example needs a browser (${cause}), so it is empty without JavaScript.${remedy}`,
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
