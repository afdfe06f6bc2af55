import path from 'node:path';
import { optionFault } from '../base/options/option-fault.ts';
import type { AuthorError } from '../base/errors/author-error.ts';
import { suggest } from '../base/errors/suggest.ts';
import { relativePath } from '../base/files/disk.ts';
import type { Settings } from '../base/options/settings.ts';
import { addressOf, filePathOf, pageExtension } from './page-address.ts';
import type { Page } from './page-model.ts';

/** Applies the `navigation` option to the pages, and returns what is wrong with it. */
export function configureNavigation(
  { options, root, content }: Settings,
  {
    pages,
    pagesByFile,
    drafts,
  }: { pages: Map<string, Page>; pagesByFile: Map<string, Page>; drafts: Page[] },
): AuthorError[] {
  const { order, labels } = options.navigation;
  const faults: AuthorError[] = [];

  const adapt = (name: string, change: Partial<Page>): void => {
    const address = addressOf(path.posix.join('/', name.replace(pageExtension, '')));
    const file = path.posix.join(content, name).normalize();
    const page =
      pagesByFile.get(file) ??
      pages.get(address) ??
      [...pages.values()].find(({ movedFrom }) => movedFrom === address);
    if (page) return void Object.assign(page, change);
    const isDraft = (draft: Page): boolean =>
      draft.source!.file.normalize() === file || `${filePathOf(draft)}/`.startsWith(`${address}/`);
    if (drafts.some(isDraft)) return;
    const names = [...pages.values()].map(({ path, source }) =>
      source ? relativePath(content, source.file) : path,
    );
    const problem = `The navigation names "${name}", which is no page or folder in ${options.content}.`;
    faults.push(optionFault(root, name, problem, suggest(name, names.filter(Boolean))));
  };

  // Far below any order in frontmatter.
  order.forEach((name, index) => adapt(name, { order: index - 1e9 }));
  for (const [name, label] of Object.entries(labels)) adapt(name, { label });
  return faults;
}
