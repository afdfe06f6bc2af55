import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import type { ListedPage } from '../tag.ts';

const usualFolder = 'components';

const hasExamples = ({ examples }: ListedPage): boolean => examples.length > 0;

/** In a folder of components, one with only a prop table is listed too, as a gap to be seen. */
function componentsIn(folder: string, pages: ListedPage[]): ListedPage[] {
  return pages
    .filter(({ page }) => `${page.path}/`.startsWith(`${folder}/`))
    .filter(
      (one) => hasExamples(one) || one.page.source?.tags.some(({ name }) => name === 'PropTable'),
    );
}

/** The pages under `folder`, or else under `components`, or else all that have examples. */
export function listComponents(pages: ListedPage[], folder: string | undefined): ListedPage[] {
  if (folder === undefined) {
    const usual = componentsIn(usualFolder, pages);
    return usual.length > 0 ? usual : pages.filter(hasExamples);
  }
  const path = folder.toLowerCase().replace(/^\.?\/+|\/+$/g, '');
  const found = path ? componentsIn(path, pages) : pages.filter(hasExamples);
  if (found.length > 0) return found;
  const folders = pages.filter(hasExamples).map(({ page }) => page.path.replace(/\/[^/]*$/, ''));
  throw new AuthorError(
    `No page under "${folder}" has an example or a prop table.`,
    `Give the folder as it is in the pages' URLs. ${suggest(path, [...new Set(folders)].filter(Boolean))}`.trim(),
  );
}
