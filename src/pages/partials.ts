import path from 'node:path';
import { isFile } from '../base/files/disk.ts';
import { normalizePath } from '../base/files/slashes.ts';
import { parseSync } from '../base/modules/astro-vite.ts';
import type { Settings } from '../base/options/settings.ts';
import { parseMarkdown, walk } from './markdown/parse.ts';
import type { Page, PageSource, TagRule } from './page-model.ts';
import { readPage } from './read-page.ts';

/** A partial that cannot be written into its page is a module of its own, and is read like a page. */
export const readPartial = (file: string, settings: Settings, rules: TagRule[]): Page => ({
  ...readPage({ path: '', name: '', file }, settings, rules),
  title: '',
});

function partialAt(specifier: string, importer: string, { root }: Settings): string | undefined {
  const file = normalizePath(
    path.join(specifier.startsWith('/') ? root : path.dirname(importer), specifier),
  );
  return specifier.endsWith('.mdx') && isFile(file) ? file : undefined;
}

/** The file of the partial that a page has imported as the component `name`. */
export function partialImportedAs(
  name: string,
  page: PageSource,
  settings: Settings,
): string | undefined {
  if (!page.imports.some((specifier) => specifier.endsWith('.mdx'))) return undefined;
  const found = [...walk(parseMarkdown(page))]
    .flatMap((node) =>
      node.type === 'mdxjsEsm' ? parseSync('page.jsx', node.value).module.staticImports : [],
    )
    .find(({ entries }) =>
      entries.some(
        ({ localName, importName }) =>
          localName.value === name && /^(default|Content)$/.test(importName.name ?? 'default'),
      ),
    );
  return found && partialAt(found.moduleRequest.value, page.file, settings);
}

/** All that a page imports, through its partials too. A partial that is found is itself left out. */
export function importsThroughPartials(
  page: PageSource,
  settings: Settings,
  rules: TagRule[],
): string[] {
  const seen = new Set([page.file]);
  const importsOf = ({ file, imports }: PageSource): string[] =>
    imports.flatMap((specifier) => {
      const partial = partialAt(specifier, file, settings);
      if (!partial) return specifier;
      if (seen.has(partial)) return [];
      seen.add(partial);
      return importsOf(readPartial(partial, settings, rules).source!);
    });
  return importsOf(page);
}
