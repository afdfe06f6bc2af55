import path from 'node:path';
import { isFile, statOf } from '../base/files/disk.ts';
import type { Settings } from '../base/options/settings.ts';

/** What the files around the content folder tell of the tool that it was written for. */
export interface DocsTool {
  /** Only these two read a slug or a link in a way of their own. */
  name: 'docusaurus' | 'starlight' | undefined;
  /** Where its configuration may be, nearest first. `@site/` stands for one of these. */
  folders: string[];
  /** Those whose files it served from the root of the site, apart from the one that Astro serves. */
  staticFolders: string[];
}

const scriptEndings = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.json'];

/** The first script or JSON file that has one of these names, which have no extension. */
export const findScript = (stems: string[]): string | undefined =>
  stems.flatMap((stem) => scriptEndings.map((ending) => stem + ending)).find(isFile);

const isFolder = (folder: string): boolean => statOf(folder)?.isDirectory() ?? false;

export function docsToolOf({ root, content, publicFolder }: Settings): DocsTool {
  const starlight = /^(.*)\/src\/content\/docs$/.exec(content)?.[1];
  // Pages at the root of a project have nothing above them that is theirs.
  const parent = content === root ? root : path.posix.dirname(content);
  const folders = [...new Set([starlight ?? parent, `${parent}/website`, root])].filter(isFolder);
  const isDocusaurus = findScript(folders.map((folder) => `${folder}/docusaurus.config`));
  return {
    name: starlight ? 'starlight' : isDocusaurus ? 'docusaurus' : undefined,
    folders,
    staticFolders: [content, ...folders]
      .flatMap((folder) => [`${folder}/public`, `${folder}/static`])
      .filter((folder) => folder !== publicFolder && isFolder(folder)),
  };
}

/** Where MkDocs's configuration may be in a folder. */
export const mkdocsFilesIn = (folder: string): string[] =>
  ['mkdocs.yml', 'mkdocs.yaml', 'zensical.yml'].map((name) => `${folder}/${name}`);
