import path from 'node:path';
import { isFile, isInside, listFolder, relativePath } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { normalizePath } from '../../base/files/slashes.ts';
import { isScript } from '../../base/modules/local-files.ts';
import { localImports } from '../../base/modules/local-imports.ts';
import { compareText } from '../../base/text.ts';
import type { Framework } from '../../frameworks/framework.ts';
import type { Template } from '../../frameworks/template-model.ts';
import type { ExampleFile, Version } from '../../frameworks/version.ts';
import type { Page } from '../../pages/page-model.ts';
import { allExamples, examplesOf, type Site } from '../../site/site-model.ts';
import { examplesFolderOf } from '../../tags/demo/read-example.ts';

/** A file that is an example, or a part of one. */
export interface Source {
  /** Absolute, with forward slashes. */
  file: string;
  /** Relative to the site's root. */
  name: string;
  /** The whole file, of which a page may show only one export. */
  code: string;
  kind: 'script' | 'html' | 'vue' | 'svelte';
  /** Of a Vue or Svelte file. */
  template: Template | undefined;
  /** Whether only examples that are marked as bad show this line. */
  isBadLine(text: string): boolean;
}

function kindOf(file: string): Source['kind'] | undefined {
  if (isScript(file)) return /\.d\.[cm]?ts$/i.test(file) ? undefined : 'script';
  const extension = path.extname(file).slice(1).toLowerCase().replace(/^htm$/, 'html');
  return (['html', 'vue', 'svelte'] as const).find((kind) => kind === extension);
}

export const templateOf = (
  source: ExampleFile,
  frameworks: Framework[],
  root: string,
): Template | undefined =>
  frameworks.find(({ name }) => name === kindOf(source.file))?.readTemplate?.(source, root);

/** What a page takes from its `examples` folder besides examples: `_setup.ts`, and listings. */
function othersBeside(page: Page, site: Site): string[] {
  const folder = examplesFolderOf(page);
  const listed = page
    .source!.tags.filter(({ name }) => name === 'SourceFile')
    .map(({ attributes }) => path.resolve(page.source!.file, '..', String(attributes.from)))
    .map(normalizePath)
    .filter((file) => isInside(folder, file) && isFile(file));
  const hasSetup = examplesOf(site, page).some(({ setup }) => setup.length > 0);
  const setup = hasSetup ? listFolder(folder).filter((name) => /^_setup\./.test(name)) : [];
  return [...listed, ...setup.map((name) => `${folder}/${name}`)];
}

/** The files of the examples that the site shows, with their wrappers and their own imports. */
export function exampleSources(site: Site, frameworks: Framework[]): Source[] {
  const pages = [...site.pages.values()].filter(({ source }) => source);
  const shown = allExamples(site).flatMap(({ versions, flaw }) =>
    versions.map((version) => ({ ...version, isBad: Boolean(flaw) })),
  );
  const filesOf = ({ file, codeFile = file }: Version): string[] => [file, codeFile];
  const files = new Set([
    ...shown.flatMap(filesOf),
    ...shown.flatMap(({ ownFiles = [] }) => ownFiles.map(({ file }) => file)),
    ...shown.flatMap(({ wrapper }) => wrapper?.file ?? []),
    ...pages.flatMap((page) => othersBeside(page, site)),
  ]);
  const folders = [...new Set(pages.map(examplesFolderOf))];

  const sources: Source[] = [];
  for (const file of files) {
    const kind = kindOf(file);
    if (!kind) continue;
    const name = relativePath(site.settings.root, file);
    const code = readText(file, name);
    for (const imported of localImports(file, code)) {
      if (folders.some((folder) => isInside(folder, imported))) files.add(imported);
    }
    const isBadLine = (text: string): boolean => {
      const showing = shown.filter(
        (one) =>
          filesOf(one).includes(file) && (one.story?.source ?? one.code).includes(text.trim()),
      );
      return showing.length > 0 && showing.every(({ isBad }) => isBad);
    };
    const template = templateOf({ file, name, code }, frameworks, site.settings.root);
    sources.push({ file, name, code, kind, template, isBadLine });
  }
  return sources.sort((a, b) => compareText(a.name, b.name));
}
